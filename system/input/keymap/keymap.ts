import type { Modifier } from '../keys.js';

export type Device = 'keyboard' | 'remote' | 'gamepad' | 'universalremote';

/** `name` is the canonical one of its device: see button-names.ts. */
export interface Button {
  device: Device;
  name: string;
  modifiers: readonly Modifier[];
}

/** What a button does: an action's name or a built-in, as the keymap writes it. */
export interface Binding {
  short?: string;
  long?: string;
}

export const GLOBAL_SECTION = 'global';
export const NOOP = 'noop';

const slotOf = (section: string, { device, name, modifiers }: Button, long: boolean): string =>
  [section, device, name, ...[...new Set(modifiers)].sort(), long].join(' ');

/** The entries of all keymap files. A later one replaces an earlier one. */
export class Keymap {
  private readonly commands = new Map<string, string>();

  /** An empty command removes the entry, so that the next section applies. */
  bind(section: string, button: Button, long: boolean, command: string): void {
    if (command === '') this.commands.delete(slotOf(section, button, long));
    else this.commands.set(slotOf(section, button, long), command);
  }

  /** As in Kodi, a section that maps only the short press hides the long press of the sections after it. */
  lookUp(sections: readonly string[], button: Button): Binding {
    const entries = [...sections, GLOBAL_SECTION].map((section) => ({
      short: this.commands.get(slotOf(section, button, false)),
      long: this.commands.get(slotOf(section, button, true)),
    }));
    const long = entries.find((entry) => entry.short ?? entry.long)?.long;
    return { short: entries.find((entry) => entry.short)?.short, long: long === NOOP ? undefined : long };
  }
}
