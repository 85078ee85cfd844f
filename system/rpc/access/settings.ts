import { msg } from '../../locale/message.js';
import type { Setting, SettingCategory } from '../../settings/setting.js';
import type { Settings } from '../../settings/settings.js';

const GENERAL: SettingCategory = { section: 'services', id: 'general', label: msg('General') };
const CONTROL: SettingCategory = { section: 'services', id: 'control', label: msg('Remote control') };

export type AccessSettings = Record<'deviceName' | 'username' | 'password' | 'hostNames', Setting<string>>;

export function defineAccessSettings(settings: Settings): AccessSettings {
  return {
    deviceName: settings.define({
      id: 'services.devicename',
      category: GENERAL,
      label: msg('Device name'),
      help: msg('What remote control apps call this box.'),
      default: 'Hearth',
      refuse: (name: string) => (name.trim() ? undefined : msg('It cannot be empty.')),
    }),
    username: settings.define({
      id: 'services.webserverusername',
      category: CONTROL,
      label: msg('User name'),
      help: msg('The name with which apps and browsers sign in.'),
      default: 'kodi',
      level: 'standard',
      refuse: (name: string) => (name.includes(':') ? msg('It cannot contain a colon.') : undefined),
    }),
    password: settings.define({
      id: 'services.webserverpassword',
      category: CONTROL,
      label: msg('Password'),
      help: msg('The password with which apps and browsers sign in. Changing it signs them out.'),
      default: '',
      level: 'standard',
      secret: true,
      refuse: (password: string) => (password ? undefined : msg('It cannot be empty.')),
    }),
    hostNames: settings.define({
      id: 'services.hostnames',
      category: CONTROL,
      label: msg('Other names of this box'),
      help: msg('Names from your own DNS or proxy under which the box answers, separated by commas.'),
      default: '',
      level: 'advanced',
    }),
  };
}
