import { RpcError } from '../rpc/errors.js';
import { command, type Method } from '../rpc/method.js';
import { boolean, integer, named, oneOf, string, withDefault } from '../rpc/schema.js';
import { ACTION_NAMES } from './action-names.js';
import type { Buttons } from './buttons.js';
import { buttonNamed, DEVICE_OF_MAP } from './keymap/button-names.js';
import type { Device } from './keymap/keymap.js';
import type { Performer } from './performer.js';

const ACTION_OF_METHOD = {
  Left: 'left',
  Right: 'right',
  Up: 'up',
  Down: 'down',
  Select: 'select',
  Back: 'back',
  ContextMenu: 'contextmenu',
  Info: 'info',
  ShowOSD: 'osd',
  ShowPlayerProcessInfo: 'playerprocessinfo',
};

function tap(buttons: Buttons, device: Device, spelling: string, heldMs: number): void {
  const name = buttonNamed(device, spelling);
  // Kodi takes any name for a key of the keyboard, and does nothing with one that it does not know.
  if (name === undefined && device !== 'keyboard') throw new RpcError('invalidParams');
  buttons.tap({ origin: { source: 'jsonrpc' }, button: { device, name: name ?? '', modifiers: [] } }, heldMs);
}

export const inputMethods = (performer: Performer, buttons: Buttons): Method[] => [
  ...Object.entries(ACTION_OF_METHOD).map(([method, name]) =>
    command(`Input.${method}`, {
      description: `Performs the action "${name}".`,
      permission: 'Navigate',
      params: {},
      run: () => performer.wakeAndRun(name),
    }),
  ),
  command('Input.ShowCodec', {
    description: 'No longer works, as in Kodi, which still lists it. Use Input.ShowPlayerProcessInfo.',
    permission: 'Navigate',
    params: {},
    run: () => {
      throw new RpcError('methodNotFound');
    },
  }),
  command('Input.Home', {
    description: 'Goes to the home screen.',
    permission: 'Navigate',
    params: {},
    run: () => performer.wakeAndRun('ActivateWindow(home)'),
  }),
  command('Input.ExecuteAction', {
    description: 'Performs an action by its name in keymap.xml.',
    permission: 'Navigate',
    params: { action: named('Input.Action', oneOf(ACTION_NAMES)) },
    run: ({ action }) => performer.wakeAndRun(action),
  }),
  command('Input.ButtonEvent', {
    description: 'Presses a button, held for holdtime milliseconds, and does what the keymap says.',
    permission: 'Navigate',
    params: {
      button: string(),
      keymap: oneOf(['KB', 'XG', 'R1', 'R2']),
      holdtime: withDefault(integer({ minimum: 0 }), 0),
    },
    run: ({ button, keymap, holdtime }) => tap(buttons, DEVICE_OF_MAP[keymap], button, holdtime),
  }),
  command('Input.SendText', {
    description: 'Replaces the text in the on-screen keyboard, and confirms it when done is true.',
    permission: 'Navigate',
    params: { text: string(), done: withDefault(boolean(), true) },
    run: ({ text, done }) => {
      // The text applies even when it also ends the screensaver.
      performer.wakeFor('settext');
      performer.run('settext', { text });
      if (done) performer.run('enter');
    },
  }),
];
