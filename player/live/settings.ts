import { msg, type Message } from '../../system/locale/message.js';
import type { SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';

const category: SettingCategory = { section: 'media', id: 'livetv', label: msg('Live TV') };

const refuseLocation = (text: string): Message | undefined =>
  /^\s*($|\/|(https?|file|smb|nfs|davs?|special):\/\/)/i.test(text)
    ? undefined
    : msg('Give the full path of a file, or an address that begins with http:// or https://.');

const margin = {
  category,
  default: 0,
  range: { minimum: 0, maximum: 180, step: 1, label: (minutes: number) => msg('{0} min', minutes) },
};

export function defineLiveSettings(settings: Settings) {
  const location = { category, default: '', secret: true, refuse: refuseLocation };
  return {
    list: settings.define({
      ...location,
      id: 'pvr.m3u',
      label: msg('Channel list'),
      help: msg('An M3U file or address, as your provider or tuner gives it.'),
    }),
    guide: settings.define({
      ...location,
      id: 'pvr.xmltv',
      label: msg('Programme guide'),
      help: msg('An XMLTV file or address. Without one, the guide that the channel list names is used.'),
    }),
    refreshHours: settings.define({
      id: 'pvr.refreshhours',
      category,
      label: msg('Refresh every'),
      help: msg('How often the channel list and the guide are read again.'),
      default: 12,
      range: { minimum: 1, maximum: 168, step: 1, label: (hours) => msg('{0} h', hours) },
    }),
    folder: settings.define({
      id: 'pvr.recordings',
      category,
      label: msg('Folder for recordings'),
      help: msg('A folder on a drive of this box. Without one, recordings go into its home folder.'),
      default: '',
      refuse: (text) =>
        /^($|\/|special:\/\/)/i.test(text) ? undefined : msg('Give the full path of a folder on this box.'),
    }),
    keepFree: settings.define({
      id: 'pvr.keepfree',
      category,
      label: msg('Space to keep free'),
      help: msg('A recording stops when less than this is left on its drive.'),
      default: 500,
      range: { minimum: 100, maximum: 100_000_000, step: 1, label: (size) => msg('{0} MB', size) },
    }),
    marginStart: settings.define({
      ...margin,
      id: 'pvrrecord.marginstart',
      label: msg('Start recordings early by'),
      help: msg('For programmes that begin before their time. It applies to new timers.'),
    }),
    marginEnd: settings.define({
      ...margin,
      id: 'pvrrecord.marginend',
      label: msg('End recordings late by'),
      help: msg('For programmes that overrun. It applies to new timers.'),
    }),
  };
}

export type LiveSettings = ReturnType<typeof defineLiveSettings>;
