import type { Modifier } from '../keys.js';
import { sectionNamed } from './sections.js';

export type Device = 'keyboard' | 'remote' | 'gamepad' | 'universalremote';

/** `name` is the canonical one of its device: see button-names.ts. */
export interface Button {
  device: Device;
  name: string;
  modifiers: readonly Modifier[];
}

/** What a button does. Each is an action's name in lower case, or a built-in as the keymap writes it. */
export interface Binding {
  short?: string;
  long?: string;
}

const slotOf = (section: string, { device, name, modifiers }: Button, press: keyof Binding): string =>
  [section, device, name, ...[...new Set(modifiers)].sort(), press].join(' ');

/** The entries of all keymap files. A later one replaces an earlier one. */
export class Keymap {
  private readonly commands = new Map<string, string>();

  /** An empty command removes the entry, so that the next section applies. */
  bind(section: string, button: Button, press: keyof Binding, command: string): void {
    if (command === '') this.commands.delete(slotOf(section, button, press));
    else this.commands.set(slotOf(section, button, press), command);
  }

  /** As in Kodi, a section that maps only the short press hides the long press of the sections after it. */
  lookUp(windows: readonly string[], button: Button): Binding {
    const sections = [...windows.map((window) => sectionNamed(window) ?? window), 'global'];
    const entries = sections.map((section) => ({
      short: this.commands.get(slotOf(section, button, 'short')),
      long: this.commands.get(slotOf(section, button, 'long')),
    }));
    const long = entries.find((entry) => entry.short ?? entry.long)?.long;
    return { short: entries.find((entry) => entry.short)?.short, long: long === 'noop' ? undefined : long };
  }
}
