import type { Formatted } from '../../system/info/registry.js';
import type { Message } from '../../system/locale/message.js';
import type { Strings } from '../../system/locale/strings.js';

/** Our own words, a user's, or an add-on's with its formatting tags. */
export type Text = Message | string | Formatted;

export const isMessage = (text: Text): text is Message => typeof text === 'object' && 'english' in text;

export const say = (strings: Strings, text: Text): string | Formatted =>
  isMessage(text) ? strings.say(text) : text;
