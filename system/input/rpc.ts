import { command, type Method } from '../rpc/method.js';
import { boolean, integer, named, oneOf, string, withDefault } from '../rpc/schema.js';
import { ACTION_NAMES } from './action-names.js';
import type { Button, Device } from './keymap/keymap.js';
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

const DEVICES: Record<string, Device> = {
  KB: 'keyboard',
  XG: 'gamepad',
  R1: 'remote',
  R2: 'universalremote',
};

export const inputMethods = (
  performer: Performer,
  tap: (button: Button, heldMs: number) => void,
): Method[] => [
  ...Object.entries(ACTION_OF_METHOD).map(([method, name]) =>
    command(`Input.${method}`, {
      description: `Performs the action "${name}".`,
      permission: 'Navigate',
      params: {},
      run: () => performer.action({ name }),
    }),
  ),
  command('Input.Home', {
    description: 'Goes to the home screen.',
    permission: 'Navigate',
    params: {},
    run: () => performer.command('ActivateWindow(home)'),
  }),
  command('Input.ExecuteAction', {
    description: 'Performs an action by its name in keymap.xml.',
    permission: 'Navigate',
    params: { action: named('Input.Action', oneOf(ACTION_NAMES)) },
    run: ({ action }) => performer.action({ name: action }),
  }),
  command('Input.ButtonEvent', {
    description: 'Presses a button, held for holdtime milliseconds, and does what the keymap says.',
    permission: 'Navigate',
    params: {
      button: string(),
      keymap: oneOf(['KB', 'XG', 'R1', 'R2']),
      holdtime: withDefault(integer({ minimum: 0 }), 0),
    },
    run: ({ button, keymap, holdtime }) =>
      tap({ device: DEVICES[keymap] ?? 'keyboard', name: button, modifiers: [] }, holdtime),
  }),
  command('Input.SendText', {
    description: 'Replaces the text in the on-screen keyboard, and confirms it when done is true.',
    permission: 'Navigate',
    params: { text: string(), done: withDefault(boolean(), true) },
    run: ({ text, done }) => {
      performer.action({ name: 'settext', text });
      if (done) performer.action({ name: 'enter' });
    },
  }),
];
