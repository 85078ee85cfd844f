import { signal } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import type { Core } from '../../system/core.js';
import type { Formatted } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import { Switch } from '../controls/button.js';
import { Edit } from '../controls/edit.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import { KeyboardLayouts, keysOf } from './keyboard-layouts.js';
import type { Text } from './text.js';

export interface TextRequest {
  heading: Text;
  text?: string;
  hidden?: boolean;
}

export const KEYBOARD: WindowSpec = {
  id: 10103,
  name: 'virtualkeyboard',
  file: 'DialogKeyboard.xml',
  title: msg('Virtual keyboard'),
  kind: 'dialog',
};
const IDS = {
  backspace: 8,
  space: 32,
  done: 300,
  cancel: 301,
  shift: 302,
  caps: 303,
  symbols: 304,
  left: 305,
  right: 306,
  layout: 309,
  reveal: 310,
  heading: 311,
  edit: 312,
};
/** The key in row r and column c has the id 100 + 20 r + c. */
const KEYS = { firstId: 100, rows: 4, columns: 20 };

const MAX_TEXT_LENGTH = 8192;

/** Connects the keys of one open keyboard. */
function operate(
  window: Window,
  edit: Edit,
  layouts: KeyboardLayouts,
  answer: (text?: string) => void,
): Behaviour {
  const modes = { shift: signal(false), caps: signal(false), symbols: signal(false) };
  const flip = (mode: keyof typeof modes) => () => (modes[mode].value = !modes[mode].value);
  const characterAt = (row: number, column: number) => {
    const shift = modes.shift.value !== modes.caps.value;
    return keysOf(layouts.active, row, { symbols: modes.symbols.value, shift })[column] ?? '';
  };
  const type = (text: string) => {
    edit.type(text.replace(/\p{Cc}/gu, '').slice(0, Math.max(0, MAX_TEXT_LENGTH - edit.value.value.length)));
    modes.shift.value = false;
  };
  const commands: Record<string, ((action: Action) => unknown) | undefined> = {
    text: ({ text = '' }) => {
      type(text);
      // Someone who types on a real keyboard expects Return to confirm.
      window.focus(window.find(IDS.done));
    },
    settext: ({ text = '' }) => {
      edit.value.value = '';
      type(text);
    },
    backspace: () => edit.type('', 1),
    cursorleft: () => edit.moveCaret(-1),
    cursorright: () => edit.moveCaret(1),
    shift: flip('shift'),
    symbols: flip('symbols'),
    enter: () => answer(edit.value.value),
  };

  for (let row = 0; row < KEYS.rows; row++) {
    for (let column = 0; column < KEYS.columns; column++) {
      const label = () => characterAt(row, column);
      window.bind(KEYS.firstId + row * KEYS.columns + column, {
        label,
        enabled: () => label() !== '',
        click: () => type(label()),
      });
    }
  }
  for (const mode of ['shift', 'caps', 'symbols'] as const) {
    window.bind(IDS[mode], { click: flip(mode) });
    const key = window.find(IDS[mode], Switch);
    if (key) key.selectedWhen.value = () => modes[mode].value;
  }
  const buttons = { backspace: IDS.backspace, cursorleft: IDS.left, cursorright: IDS.right, enter: IDS.done };
  for (const [name, id] of Object.entries(buttons))
    window.bind(id, { click: () => commands[name]?.({ name }) });
  window.bind(IDS.space, { click: () => type(' ') });
  window.bind(IDS.layout, {
    label: () => layouts.active.label,
    enabled: () => layouts.chosen.length > 1,
    click: () => layouts.switch(),
  });
  window.bind(IDS.cancel, { click: () => answer() });

  return {
    takesText: true,
    action(action) {
      const digit = /^number(\d)$/.exec(action.name)?.[1];
      const command = digit ? () => type(digit) : commands[action.name];
      command?.(action);
      return command !== undefined;
    },
  };
}

export function prepareKeyboard(
  window: Window,
  { settings }: Core,
  { text = '', hidden = false }: TextRequest,
  heading: string | Formatted,
  answer: (text?: string) => void,
): void {
  window.bind(IDS.heading, { label: heading });
  const edit = window.find(IDS.edit, Edit);
  if (!edit) return;
  edit.hidden.value = edit.secret = hidden;
  edit.type(text);
  window.bind(IDS.reveal, { shown: () => hidden, click: () => (edit.hidden.value = !edit.hidden.value) });
  window.behaviour = operate(window, edit, new KeyboardLayouts(settings), answer);
}
