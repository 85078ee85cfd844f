import type { Track } from '../../player/player.js';
import { parentPath } from '../../system/files/paths.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { FilePicker } from '../media/file-picker.js';
import type { MediaContext } from '../media/context.js';
import { Form, SETTING_TEMPLATES, type FormRow } from '../windows/form.js';
import type { WindowSpec } from '../windows/window.js';

const IDS = { heading: 2, list: 5, firstRow: 200 };
const AUDIO_DELAY_STEP = 0.025;
const SUBTITLE_DELAY_STEP = 0.1;
const SUBTITLE_FILES = /\.(srt|ass|ssa|vtt|sub|idx|sup|smi|txt)$/i;

function languageName(code: string): string {
  try {
    return code && (new Intl.DisplayNames('en', { type: 'language' }).of(code) ?? code);
  } catch {
    return code;
  }
}

function trackName({ index, name, language, codec, channels }: Track): Message | string {
  const format = channels
    ? `${codec.toUpperCase()} ${channels > 5 ? `${channels - 1}.1` : `${channels}.0`}`
    : '';
  return (
    [...new Set([languageName(language), name, format])].filter(Boolean).join(' · ') ||
    msg('Track {0}', index + 1)
  );
}

/** The audio, subtitle and video options of the file that is playing. */
export function optionDialogs(
  { core: { builtins, info, strings }, dialogs, files, player }: MediaContext,
  picker: FilePicker,
): WindowSpec[] {
  const { options } = player;

  function choiceRow(
    label: Message,
    names: () => (Message | string)[],
    chosen: () => number,
    choose: (index: number) => Promise<void>,
  ): FormRow {
    return {
      label: strings.say(label),
      value: () => strings.say(names()[chosen()] ?? (names().length > 0 ? '' : msg('None'))),
      enabled: () => names().length > 0,
      activate: async () => {
        const index = await dialogs.choose(label, names(), chosen());
        if (index !== undefined) await choose(index);
      },
    };
  }

  const trackRow = (
    label: Message,
    tracks: { value: readonly Track[] },
    choose: (index: number) => Promise<void>,
  ) =>
    choiceRow(
      label,
      () => tracks.value.map(trackName),
      () => tracks.value.findIndex(({ selected }) => selected),
      choose,
    );

  const delayRow = (
    delay: { value: number },
    step: number,
    set: (seconds: number) => Promise<void>,
  ): FormRow => ({
    label: strings.say(msg('Offset')),
    value: () =>
      strings.say(msg('{0} s', `${delay.value > 0 ? '+' : ''}${delay.value.toFixed(step < 0.1 ? 3 : 1)}`)),
    step: (direction) => set(Math.round(delay.value / step + direction) * step),
    activate: () => set(0),
  });

  async function loadSubtitle(): Promise<void> {
    const playing = player.current.value?.item.path;
    const start = playing !== undefined && files.reaches(playing) ? parentPath(playing) : undefined;
    const path = await picker.pick({
      heading: msg('Choose a subtitle file'),
      start,
      pattern: SUBTITLE_FILES,
    });
    if (path !== undefined) await options.addSubtitle(path);
  }

  const chapterNumber = info.labels.compile('Player.Chapter');
  const dialog = (id: number, name: string, title: Message, rows: () => FormRow[]): WindowSpec => ({
    id,
    name,
    title,
    file: 'DialogSettings.xml',
    kind: 'dialog',
    behaviour(window) {
      window.bind(IDS.heading, { label: strings.say(title) });
      new Form(window, IDS.list, SETTING_TEMPLATES, IDS.firstRow).fill(rows());
      return {};
    },
  });

  return [
    dialog(10124, 'osdaudiosettings', msg('Audio'), () => [
      trackRow(msg('Track'), options.audioTracks, (index) => options.selectAudio(index)),
      delayRow(options.audioDelay, AUDIO_DELAY_STEP, (seconds) => options.setAudioDelay(seconds)),
    ]),
    dialog(10159, 'osdsubtitlesettings', msg('Subtitles'), () => [
      {
        label: strings.say(msg('Show subtitles')),
        on: () => options.subtitlesShown.value,
        enabled: () => options.subtitleTracks.value.length > 0,
        activate: () => options.showSubtitles(!options.subtitlesShown.value),
      },
      trackRow(msg('Track'), options.subtitleTracks, (index) =>
        options.selectSubtitle(index).then(() => options.showSubtitles(true)),
      ),
      delayRow(options.subtitleDelay, SUBTITLE_DELAY_STEP, (seconds) => options.setSubtitleDelay(seconds)),
      {
        label: strings.say(msg('Find subtitles')),
        activate: () => builtins.call('ActivateWindow', 'subtitlesearch'),
      },
      { label: strings.say(msg('Load a subtitle file')), activate: loadSubtitle },
    ]),
    dialog(10123, 'osdvideosettings', msg('Video'), () => [
      choiceRow(
        msg('View mode'),
        () => options.viewModes.map(({ label }) => label),
        () => options.viewModes.findIndex(({ id }) => id === options.viewMode.value),
        (index) => options.setViewMode(options.viewModes[index]?.id ?? options.viewMode.value),
      ),
      choiceRow(
        msg('Chapters'),
        () => options.chapters.value.map(({ title, start }) => `${formatDuration(start)}   ${title}`),
        () => Number(chapterNumber?.({})) - 1,
        (index) => player.seekTo(options.chapters.value[index]?.start ?? 0),
      ),
    ]),
  ];
}
