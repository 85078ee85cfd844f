import { computed } from '@preact/signals-core';
import { bundled } from '../files/locations.js';
import { calendarName, COMMON_STRINGS, symbolWithId } from './common-strings.js';
import { KODI_IDS } from './kodi-ids.js';
import { byEnglish, readLanguage, translateAll } from './language-folder.js';
import { ENGLISH, languageTag } from './language.js';
import type { Languages } from './languages.js';
import type { Message } from './message.js';
import type { PoEntry } from './po.js';

const SKIN_IDS = { first: 31_000, last: 31_999 };
const KODI_PLACEHOLDER = /\{0?(:[sd])?\}/g;

/** Our S and E stand for season and episode. Kodi's are points of the compass. */
const isInitial = (english: string): boolean => english.length === 1;

/** All text for the viewer, in the chosen language. Reading it in a label or an effect follows a change of language. */
export class Strings {
  private readonly own: ReadonlyMap<number, PoEntry>;
  private readonly ids: ReadonlyMap<string, number>;
  /** By their English text, because our own ids change from one version to the next. */
  private readonly translations = computed(() => byEnglish(this.translationsIn(this.folder)));

  /** For `$ADDON[id number]` in a skin. The add-ons put theirs in its place when they start. */
  ofAddon: (addon: string, id: number) => string = () => '';

  constructor(
    private readonly languages: Languages,
    private readonly folder = bundled('system/locale'),
  ) {
    this.own = readLanguage(folder, ENGLISH, languages.warn);
    this.ids = new Map([...this.own].map(([id, { english }]) => [english, id]));
  }

  /** One of Kodi's numbered strings, or of ours. Empty for an unknown id, as in Kodi. */
  byId(id: number): string {
    const { languages } = this;
    const entry = languages.entryIn(languages.pack.value, id);
    if (entry?.translated) return entry.translated;
    const english = this.own.get(id)?.english;
    const ours = english === undefined ? COMMON_STRINGS[id] : { english, values: [] };
    const translation = ours && this.translations.value.get(ours.english);
    if (translation) return this.fill(translation, ours);
    const calendar = calendarName(id, languages.code.value);
    const kodis = () => (entry ?? languages.entryIn(languages.englishPack.value, id))?.english;
    return calendar ?? (kodis() || (ours ? this.say(ours) : (symbolWithId(id) ?? '')));
  }

  /** Translates a message and fills in its values. Anything else is a user's text and stays as it is. */
  say(message: Message | string | number): string {
    if (typeof message !== 'object') return String(message);
    return this.fill(this.translate(message.english), message);
  }

  /** The lookup of a skin with this `language` folder. Outside the range of skins, Kodi's strings come first. */
  ofSkin(folder: string): (id: number) => string {
    const source = readLanguage(folder, ENGLISH, this.languages.warn);
    const texts = computed(() => translateAll(source, this.translationsIn(folder)));
    return (id) => {
      const skins = texts.value.get(id);
      if (id >= SKIN_IDS.first && id <= SKIN_IDS.last)
        return skins === source.get(id)?.english ? this.translate(skins ?? '') : (skins ?? '');
      const english = this.own.get(id)?.english ?? '';
      return isInitial(english) ? this.translate(english) : this.byId(id) || (skins ?? '');
    };
  }

  private translate(english: string): string {
    return (
      this.fromPack(english) ?? this.translations.value.get(english) ?? this.inOtherWords(english) ?? english
    );
  }

  private inOtherWords(english: string): string | undefined {
    const { languages } = this;
    const id = KODI_IDS.get(english);
    if (id === undefined || languageTag(languages.code.value) === 'en') return undefined;
    const text = languages.entryIn(languages.pack.value, id)?.translated.replace(KODI_PLACEHOLDER, '{0}');
    return text && text.includes('{0}') === english.includes('{0}') ? text : undefined;
  }

  private fill(text: string, { values }: Message): string {
    return text.replace(/\{(\d+)\}/g, (_, index: string) => this.say(values[Number(index)] ?? ''));
  }

  private fromPack(english: string): string | undefined {
    const id = this.ids.get(english);
    if (id === undefined || isInitial(english)) return undefined;
    const entry = this.languages.entryIn(this.languages.pack.value, id);
    // The pack of another version of Kodi may mean something else by the number.
    return (entry?.english.toLowerCase() === english.toLowerCase() && entry.translated) || undefined;
  }

  private translationsIn(folder: string): ReadonlyMap<number, PoEntry> {
    const code = this.languages.code.value;
    return code === ENGLISH ? new Map() : readLanguage(folder, code, this.languages.warn);
  }
}
