import { definePlugin, localize, settings } from 'hearth-tv/sdk';

// Put your own media here.
const CLIPS = [
  { title: 'First clip', url: 'https://example.com/first.mp4' },
  { title: 'Second clip', url: 'https://example.com/second.mp4' },
];

// Each action, with the types of its parameters.
const plugin = definePlugin({ root: {}, clips: {}, play: { index: 'number' } });

await plugin.run({
  async root() {
    const greeting = await localize(30002, await settings.string('name'));
    return [{ label: greeting, url: plugin.url('clips') }];
  },

  *clips() {
    for (const [index, { title }] of CLIPS.entries()) {
      yield {
        label: title,
        info: { video: { title } },
        url: plugin.url('play', { index }),
        isPlayable: true,
      };
    }
  },

  play({ index }) {
    const clip = CLIPS[index];
    if (!clip) throw new Error(`There is no clip ${index}`);
    return { play: { url: clip.url } };
  },
});
