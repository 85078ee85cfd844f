import { parseXml, placeOf, type XmlElement } from '../../files/xml.js';
import { parseCall } from '../../info/call-syntax.js';
import { InputError } from '../../logging/errors.js';
import { actionNamed } from '../action-names.js';
import type { Modifier } from '../keys.js';
import { buttonNamed, isDevice, keyWithCode } from './button-names.js';
import type { Binding, Button, Device, Keymap } from './keymap.js';
import { sectionNamed } from './sections.js';
import { words } from '../../locale/words.js';

export interface KeymapReading {
  keymap: Keymap;
  hasBuiltin: (name: string) => boolean;
  /** Gets each problem, starting with its file and line. */
  report: (problem: string) => void;
}

/** Kodi's files have sections for these devices too. */
const OTHER_DEVICES = new Set(words('mouse touch joystick appcommand customcontroller'));

const MODIFIERS = new Map<string, Modifier | 'longpress'>([
  ['ctrl', 'ctrl'],
  ['control', 'ctrl'],
  ['shift', 'shift'],
  ['alt', 'alt'],
  ['super', 'super'],
  ['win', 'super'],
  ['meta', 'super'],
  ['cmd', 'super'],
  ['longpress', 'longpress'],
]);

/** A key's id, as Kodi logs it and its keymap editor writes it, is a virtual key code with these bits added. */
const ID_BITS = {
  key: 0xf000,
  ctrl: 0x10000,
  shift: 0x20000,
  alt: 0x40000,
  super: 0x100000,
  longpress: 0x1000000,
};
const KEY_MASK = 0xffff;

function modifiersOf({ attributes }: XmlElement): (Modifier | 'longpress')[] {
  const names = (attributes.mod ?? '').split(/[\s,+]+/).filter(Boolean);
  return names.map((name) => {
    const modifier = MODIFIERS.get(name.toLowerCase());
    if (!modifier) throw new InputError(`there is no modifier named "${name}"`);
    return modifier;
  });
}

function keyById(text = ''): { name: string; modifiers: (Modifier | 'longpress')[] } {
  const id = Number(text);
  if (!Number.isInteger(id) || id <= 0) throw new InputError(`<key> needs a number as its id, not "${text}"`);
  const name = keyWithCode((id & KEY_MASK) - ID_BITS.key);
  if (!name) throw new InputError(`no key has the id ${text}`);
  return { name, modifiers: [...MODIFIERS.values()].filter((modifier) => id & ID_BITS[modifier]) };
}

function buttonOf(device: Device, entry: XmlElement): { button: Button; press: keyof Binding } {
  const { name, modifiers } =
    entry.name === 'key'
      ? keyById(entry.attributes.id)
      : { name: buttonNamed(device, entry.name), modifiers: [] };
  if (!name) throw new InputError(`<${device}> has no button named <${entry.name}>`);
  const all = [...modifiers, ...modifiersOf(entry)];
  return {
    button: {
      // An id names a key of the keyboard, whichever section it stands in.
      device: entry.name === 'key' ? 'keyboard' : device,
      name,
      modifiers: all.filter((modifier) => modifier !== 'longpress'),
    },
    press: all.includes('longpress') ? 'long' : 'short',
  };
}

function commandOf({ text }: XmlElement, hasBuiltin: KeymapReading['hasBuiltin']): string {
  const action = actionNamed(text);
  if (action) return action;
  if (text === '' || hasBuiltin(parseCall(text).name)) return text;
  throw new InputError(`there is no action or built-in named "${text.replace(/\s*\(.*/s, '')}"`);
}

class KeymapReader {
  constructor(private readonly reading: KeymapReading) {}

  /** A child with a mistake is reported and left out, and the others still apply. */
  eachChild(parent: XmlElement, read: (child: XmlElement) => void): void {
    for (const child of parent.children) {
      try {
        read(child);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.reading.report(`${placeOf(child)}: ${error.message}`);
      }
    }
  }

  readWindow(window: XmlElement): void {
    const section = sectionNamed(window.name);
    if (!section) throw new InputError(`there is no window named <${window.name}>`);
    this.eachChild(window, (device) => {
      const { name } = device;
      if (isDevice(name)) this.eachChild(device, (entry) => this.readEntry(section, name, entry));
      else if (!OTHER_DEVICES.has(name)) {
        throw new InputError(`<${name}> is no device: entries go inside <keyboard> or <remote>`);
      }
    });
  }

  private readEntry(section: string, device: Device, entry: XmlElement): void {
    // An entry that lacks its end tag swallows those after it.
    const swallowed = () => this.eachChild(entry, (next) => this.readEntry(section, device, next));
    try {
      const { button, press } = buttonOf(device, entry);
      this.reading.keymap.bind(section, button, press, commandOf(entry, this.reading.hasBuiltin));
    } finally {
      swallowed();
    }
  }
}

/** Adds a file's entries to the keymap. Throws an InputError when it is no keymap at all. */
export function readKeymap(bytes: Buffer, file: string, reading: KeymapReading): void {
  const root = parseXml(bytes, file, reading.report);
  if (root.name !== 'keymap') {
    throw new InputError(`${placeOf(root)}: a keymap starts with <keymap>, not <${root.name}>`);
  }
  const reader = new KeymapReader(reading);
  reader.eachChild(root, (window) => reader.readWindow(window));
}
