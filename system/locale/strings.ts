import { readFileSync } from 'node:fs';
import type { Message } from './message.js';
import { readPo } from './po.js';

/** The numbered strings of one strings.po, in which each entry has a `msgctxt "#id"`. */
export class Strings {
  private readonly texts = new Map<number, string>();
  private readonly translations = new Map<string, string>();

  /** For `$ADDON[id number]` in a skin. The add-ons put theirs in its place when they start. */
  ofAddon: (addon: string, id: number) => string = () => '';

  constructor(file: string) {
    for (const [id, { english, translated }] of readPo(readFileSync(file))) {
      this.texts.set(id, translated || english);
      this.translations.set(english, translated || english);
    }
  }

  /** Empty for an unknown id, as in Kodi. */
  byId(id: number): string {
    return this.texts.get(id) ?? '';
  }

  /** Translates a message and fills in its values. Anything else is a user's text and stays as it is. */
  say(message: Message | string | number): string {
    if (typeof message !== 'object') return String(message);
    const text = this.translations.get(message.english) ?? message.english;
    return text.replace(/\{(\d+)\}/g, (_, index: string) => this.say(message.values[Number(index)] ?? ''));
  }
}
