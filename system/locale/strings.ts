import { readFileSync } from 'node:fs';
import { po } from 'gettext-parser';
import type { Message } from './message.js';

/** The numbered strings of one strings.po, in which each entry has a `msgctxt "#id"`. */
export class Strings {
  private readonly texts = new Map<number, string>();
  private readonly translations = new Map<string, string>();

  constructor(file: string) {
    for (const [context, entries] of Object.entries(po.parse(readFileSync(file)).translations)) {
      if (!/^#\d+$/.test(context)) continue;
      for (const { msgid, msgstr } of Object.values(entries)) {
        const text = msgstr[0] || msgid;
        this.texts.set(Number(context.slice(1)), text);
        this.translations.set(msgid, text);
      }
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
