import type { Core } from '../system/core.js';
import { WINDOW_NAMES } from '../system/input/keymap/sections.js';
import { msg } from '../system/locale/message.js';
import { Toggle, toggled } from '../system/rpc/common-types.js';
import { RpcError } from '../system/rpc/errors.js';
import { command, method, type Method } from '../system/rpc/method.js';
import {
  array,
  boolean,
  integer,
  named,
  object,
  oneOf,
  optional,
  string,
  union,
  withDefault,
} from '../system/rpc/schema.js';
import { mayRead } from './windows/privacy.js';
import type { WindowManager } from './windows/window-manager.js';

const PROPERTY_NAMES = ['currentwindow', 'currentcontrol', 'skin', 'fullscreen', 'stereoscopicmode'] as const;
const FULL_SCREEN_WINDOWS = ['fullscreenvideo', 'visualisation'];
const STEREO_MODES = [
  'split_vertical',
  'split_horizontal',
  'row_interleaved',
  'hardware_based',
  'anaglyph_cyan_red',
  'anaglyph_green_magenta',
  'monoscopic',
] as const;

const StereoMode = named(
  'GUI.Stereoscopy.Mode',
  object({ label: string(), mode: oneOf(['off', 'anaglyph_yellow_blue', ...STEREO_MODES]) }),
);

const Properties = named(
  'GUI.Property.Value',
  object({
    currentcontrol: optional(object({ label: string() })),
    currentwindow: optional(object({ id: integer(), label: string() })),
    fullscreen: optional(boolean()),
    skin: optional(object({ id: string({ minLength: 1 }), name: string() })),
    stereoscopicmode: optional(StereoMode),
  }),
);

export function guiMethods(
  { actions, builtins, notices, strings }: Core,
  windows: WindowManager,
  wake: () => void,
): Method[] {
  const isFullScreen = () => FULL_SCREEN_WINDOWS.includes(windows.active?.spec.name ?? '');
  const flat = () => ({ label: strings.say(msg('Disabled')), mode: 'off' as const });
  const readers = {
    currentwindow: () => ({
      id: windows.top?.spec.id ?? 0,
      label: strings.say(windows.top?.spec.title ?? ''),
    }),
    currentcontrol: (addon?: string) => {
      const focused = windows.top?.focused.value;
      return { label: focused && mayRead(focused, { addon }) ? focused.description : '' };
    },
    skin: () => windows.catalogue.skins.value.map(({ id, name }) => ({ id, name }))[0],
    fullscreen: isFullScreen,
    stereoscopicmode: flat,
  };

  return [
    method('GUI.GetProperties', {
      description: 'Says what is on screen.',
      permission: 'ReadData',
      params: { properties: array(named('GUI.Property.Name', oneOf(PROPERTY_NAMES)), { uniqueItems: true }) },
      returns: Properties,
      run: ({ properties }, { addon }) =>
        Object.fromEntries(properties.map((name) => [name, readers[name](addon)])),
    }),
    command('GUI.ActivateWindow', {
      description: 'Opens a window. Its first parameter is the path to show, in a window that browses.',
      permission: 'ControlGUI',
      params: {
        window: named('GUI.Window', oneOf(WINDOW_NAMES)),
        parameters: optional(array(string({ minLength: 1 }), { minItems: 1 })),
      },
      run: ({ window, parameters = [] }) => {
        if (!windows.catalogue.find(window)) throw new RpcError('failed');
        wake();
        return builtins.call('ActivateWindow', window, ...parameters);
      },
    }),
    command('GUI.ShowNotification', {
      description: 'Shows a toast.',
      permission: 'ControlGUI',
      params: {
        title: string(),
        message: string(),
        image: withDefault(union(oneOf(['info', 'warning', 'error']), string()), ''),
        displaytime: withDefault(integer({ minimum: 1500 }), 5000),
      },
      run: ({ title, message, image, displaytime }) =>
        notices.emit({ title, text: message, icon: image, durationMs: displaytime }),
    }),
    method('GUI.SetFullscreen', {
      description: 'Switches between the menus and what is playing.',
      permission: 'ControlGUI',
      params: { fullscreen: Toggle },
      returns: boolean(),
      run: ({ fullscreen }) => {
        if (toggled(fullscreen, isFullScreen()) !== isFullScreen()) actions.perform({ name: 'fullscreen' });
        return isFullScreen();
      },
    }),
    method('GUI.GetStereoscopicModes', {
      description: 'Lists the stereoscopic modes. Hearth draws in 2D only.',
      permission: 'ReadData',
      params: {},
      returns: object({ stereoscopicmodes: array(StereoMode, { uniqueItems: true }) }),
      run: () => ({ stereoscopicmodes: [flat()] }),
    }),
    command('GUI.SetStereoscopicMode', {
      description: 'Fails for every 3D mode, because Hearth draws in 2D only.',
      permission: 'ControlGUI',
      params: { mode: oneOf(['toggle', 'tomono', 'next', 'previous', 'select', 'off', ...STEREO_MODES]) },
      run: ({ mode }) => {
        if (mode !== 'monoscopic' && STEREO_MODES.some((name) => name === mode)) throw new RpcError('failed');
      },
    }),
  ];
}
