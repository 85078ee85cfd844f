import { msg } from '../../system/locale/message.js';
import type { SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';
import type { Options } from '../mpv/options.js';

export const SUBTITLES: SettingCategory = { section: 'player', id: 'subtitles', label: msg('Subtitles') };

const STYLE = { bold: 1, italic: 2 };
const ALIGN = { bottomOfVideo: 1, bottomOfScreen: 2, topOfVideo: 3, topOfScreen: 4 };

/** Defines how plain-text subtitles look, and returns the reader of mpv's options for that. */
export function defineSubtitleStyle(settings: Settings): () => Options {
  const size = settings.define({
    id: 'subtitles.fontsize',
    category: SUBTITLES,
    label: msg('Size'),
    help: msg('The size of subtitles that bring no style of their own.'),
    default: 42,
    range: { minimum: 12, maximum: 74, step: 2 },
  });
  const style = settings.define({
    id: 'subtitles.style',
    category: SUBTITLES,
    label: msg('Style'),
    help: msg('The lettering of subtitles that bring no style of their own.'),
    default: 0,
    options: () => [
      { value: 0, label: msg('Normal') },
      { value: STYLE.bold, label: msg('Bold') },
      { value: STYLE.italic, label: msg('Italic') },
      { value: STYLE.bold | STYLE.italic, label: msg('Bold and italic') },
    ],
  });
  const colour = settings.define({
    id: 'subtitles.colorpick',
    category: SUBTITLES,
    label: msg('Colour'),
    help: msg('The colour of subtitles that bring no style of their own.'),
    default: 'FFFFFFFF',
    open: true,
    options: () => [
      { value: 'FFFFFFFF', label: msg('White') },
      { value: 'FFC0C0C0', label: msg('Grey') },
      { value: 'FFFFFF00', label: msg('Yellow') },
      { value: 'FF00FFFF', label: msg('Cyan') },
    ],
    refuse: (value) => (/^[\da-f]{8}$/i.test(value) ? undefined : msg('A colour is written as AARRGGBB.')),
  });
  const align = settings.define({
    id: 'subtitles.align',
    category: SUBTITLES,
    level: 'advanced',
    label: msg('Position'),
    help: msg('Where subtitles stand, and whether they may use the black bars.'),
    default: ALIGN.bottomOfScreen,
    options: () => [
      { value: ALIGN.bottomOfVideo, label: msg('Low in the picture') },
      { value: ALIGN.bottomOfScreen, label: msg('Low on the screen') },
      { value: ALIGN.topOfVideo, label: msg('High in the picture') },
      { value: ALIGN.topOfScreen, label: msg('High on the screen') },
    ],
  });
  return () => ({
    'sub-font-size': size.value,
    'sub-bold': (style.value & STYLE.bold) !== 0,
    'sub-italic': (style.value & STYLE.italic) !== 0,
    'sub-color': `#${colour.value}`,
    'sub-align-y': align.value >= ALIGN.topOfVideo ? 'top' : 'bottom',
    'sub-use-margins': align.value === ALIGN.bottomOfScreen || align.value === ALIGN.topOfScreen,
    // 5% of mpv's 720 lines, which keeps them clear of a TV's overscan.
    'sub-margin-y': 36,
  });
}
