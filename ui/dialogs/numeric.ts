import type { Action } from '../../system/commands/actions.js';
import type { Formatted } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import type { Window, WindowSpec } from '../windows/window.js';
import { numberEntry, type NumberKind } from './number-entry.js';
import type { Text } from './text.js';

export interface NumberRequest {
  heading: Text;
  kind: NumberKind;
  /** In the form of the answer: `DD/MM/YYYY`, `HH:MM`, `HH:MM:SS`, `1.2.3.4` or digits. `YYYY-MM-DD` is read too. */
  text?: string;
}

export const NUMERIC: WindowSpec = {
  id: 10109,
  name: 'numericinput',
  file: 'DialogNumeric.xml',
  title: msg('Numeric input'),
  kind: 'dialog',
};
const IDS = { heading: 1, entry: 4, zero: 10, previous: 20, done: 21, next: 22, backspace: 23 };

export function prepareNumeric(
  window: Window,
  { kind, text = '' }: NumberRequest,
  heading: string | Formatted,
  answer: (text: string) => void,
): void {
  const entry = numberEntry(kind, text);
  const type = (characters = '') => {
    for (const character of characters) {
      if (/\d/.test(character)) entry.type(Number(character));
      else if (!entry.move) entry.set(entry.text + character);
    }
  };
  const commands: Record<string, ((action: Action) => unknown) | undefined> = {
    text: (action) => type(action.text),
    settext: (action) => entry.set(action.text ?? ''),
    backspace: () => entry.erase(),
    cursorleft: () => entry.move?.(-1),
    cursorright: () => entry.move?.(1),
    enter: () => answer(entry.text),
  };
  window.bind(IDS.heading, { label: heading });
  window.bind(IDS.entry, { label: () => ({ markup: entry.shown, text: entry.shown }) });
  for (let digit = 0; digit <= 9; digit++) window.bind(IDS.zero + digit, { click: () => entry.type(digit) });
  const buttons = {
    backspace: IDS.backspace,
    cursorleft: IDS.previous,
    cursorright: IDS.next,
    enter: IDS.done,
  };
  for (const [name, id] of Object.entries(buttons))
    window.bind(id, { click: () => commands[name]?.({ name }) });
  for (const id of [IDS.previous, IDS.next]) window.bind(id, { enabled: () => entry.move !== undefined });
  window.behaviour = {
    takesText: true,
    action(action) {
      const digit = /^number(\d)$/.exec(action.name)?.[1];
      const command = digit ? () => type(digit) : commands[action.name];
      command?.(action);
      return command !== undefined;
    },
  };
}
