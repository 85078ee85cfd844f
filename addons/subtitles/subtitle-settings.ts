import { SUBTITLES } from '../../player/settings/subtitle-style.js';
import { languageNames } from '../../player/tracks/languages.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Settings } from '../../system/settings/settings.js';
import type { Addon } from '../store/store.js';

export const STORAGE = { besideVideo: 0, extraFolder: 1 };

/** Providers tell it from Portuguese, by this name. */
export const BRAZILIAN = 'Portuguese (Brazil)';

export function defineSubtitleSettings(settings: Settings, providers: () => Addon[]) {
  const provider = (id: string, label: Message) =>
    settings.define({
      id,
      category: SUBTITLES,
      level: 'standard',
      label,
      help: msg('The add-on that is asked first when you look for subtitles.'),
      default: '',
      open: true,
      options: () => [
        { value: '', label: msg('The first in the list') },
        ...providers().map((addon) => ({ value: addon.id, label: addon.manifest.name })),
      ],
    });
  return {
    languages: settings.define<readonly string[]>({
      id: 'subtitles.languages',
      category: SUBTITLES,
      label: msg('Languages to look for'),
      help: msg('Add-ons look for subtitles in these languages.'),
      default: ['English'],
      open: true,
      options: () => [...languageNames(), BRAZILIAN].sort().map((name) => ({ value: name, label: name })),
      refuse: (names) => (names.length === 0 ? msg('Choose at least {0}.', 1) : undefined),
    }),
    movieProvider: provider('subtitles.movie', msg('Provider for movies')),
    showProvider: provider('subtitles.tv', msg('Provider for TV shows')),
    storage: settings.define({
      id: 'subtitles.storagemode',
      category: SUBTITLES,
      level: 'advanced',
      label: msg('Keep found subtitles'),
      help: msg('Where that is not possible, they are kept only for now.'),
      default: STORAGE.besideVideo,
      options: () => [
        { value: STORAGE.besideVideo, label: msg('Beside the video') },
        { value: STORAGE.extraFolder, label: msg('In the extra subtitle folder') },
      ],
    }),
    pauses: settings.define({
      id: 'subtitles.pauseonsearch',
      category: SUBTITLES,
      level: 'advanced',
      label: msg('Pause while looking for subtitles'),
      help: msg('The video goes on when the list closes.'),
      default: true,
    }),
    takesFirst: settings.define({
      id: 'subtitles.downloadfirst',
      category: SUBTITLES,
      level: 'advanced',
      label: msg('Take the first that is found'),
      help: msg('Applies to a video that has no subtitles yet.'),
      default: false,
    }),
  };
}

export type SubtitleSettings = ReturnType<typeof defineSubtitleSettings>;
