import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { logged } from '../player/playing.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder({ 'both.m3u': 'a, (1).flac\nb.flac\n' });
const at = (name) => join(folder, name);

/** Each step builds on those before it. */
const STEPS = [
  [`PlayMedia(${at('both.m3u')},playoffset=2)`, 'MusicPlayer.Title', 'b.flac'],
  [`QueueMedia("${at('a, (1).flac')}",playnext)`, 'MusicPlayer.offset(1).Title', 'a, (1).flac'],
  ['Playlist.PlayOffset(-1)', 'Playlist.Position', '1'],
  ['PlayerControl(SeekPercentage(50))', 'Player.Time(mm)', '05'],
  ['Seek(-110)', 'Player.Time(mm)', '03'],
  ['PlayerControl(TempoUp)', 'Player.PlaySpeed', '1.10'],
  ['PlayerControl(Repeat)', 'Playlist.Repeat', 'All'],
  ['PlayerControl(Random)', 'Playlist.Random', 'On'],
  ['SetVolume(50)', 'Player.Volume', '-30.0 dB'],
  ['Playlist.Clear', 'Playlist.Length(music)', '0'],
  [`SlideShow(${folder},pause,beginslide=${at('2.png')})`, 'Slideshow.SlideIndex', '2/2'],
  [`ShowPicture(${at('1.png')})`, 'Slideshow.SlideIndex', '1/1'],
  ['PlayerControl(Stop)', 'Player.Title', ''],
];
const COMMANDS = [...STEPS.map(([command]) => command), 'Seek(far)'];
const KEYS = [...'abcdefghijklmnopqrstuvwxyz'];

let box;
before(async () => {
  for (const name of ['a, (1).flac', 'b.flac']) ffmpeg('-f lavfi -i anullsrc=r=8000:cl=mono:d=600', at(name));
  for (const name of ['1.png', '2.png']) ffmpeg('-f lavfi -i color=s=32x32 -frames:v 1', at(name));
  const bindings = COMMANDS.map((command, index) => `<${KEYS[index]}>${command}</${KEYS[index]}>`).join('');
  const sections = ['global', 'visualisation', 'slideshow'].map(
    (name) => `<${name}><keyboard>${bindings}</keyboard></${name}>`,
  );
  box = await startBox({
    home: scratchFolder({ 'userdata/keymaps/test.xml': `<keymap>${sections.join('')}</keymap>` }),
  });
});
after(() => box.stop());

const run = (command) =>
  box.call('Input.ButtonEvent', { button: KEYS[COMMANDS.indexOf(command)], keymap: 'KB' });

for (const [command, label, value] of STEPS) {
  test(command.replaceAll(folder, ''), async () => {
    await run(command);
    await box.untilLabel(label, value);
    await box.until('!Hearth.PlayerOpening');
  });
}

test('a bad argument is named', async () => {
  await run('Seek(far)');
  await logged(box, /Seek needs a number, and got \\"far/);
  assert.equal(await box.call('JSONRPC.Ping'), 'pong');
});
