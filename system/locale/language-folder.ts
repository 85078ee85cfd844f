// A folder with a folder for each language, as Hearth, skins and add-ons have: resource.language.de_de/strings.po.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../logging/errors.js';
import { ENGLISH, englishName, PACK_PREFIX, withoutRegion } from './language.js';
import { readPo, type PoEntry } from './po.js';

type Entries = ReadonlyMap<number, PoEntry>;

/** The folders that hold a language, best first: its own, the old spellings, and those of its other regions. */
export function foldersOf(language: string, folders: string[]): string[] {
  const family = `${PACK_PREFIX}${withoutRegion(language)}_`;
  const preferred = [PACK_PREFIX + language, ...(language === ENGLISH ? [`${PACK_PREFIX}en_us`] : [])];
  const old = folders.filter((folder) => !folder.startsWith(PACK_PREFIX));
  const name = old.length > 0 && (language === ENGLISH ? 'english' : englishName(language).toLowerCase());
  const found = [
    ...preferred.filter((folder) => folders.includes(folder)),
    ...old.filter((folder) => folder === language || folder.replace(/ \(.*/, '') === name),
    ...folders.filter((folder) => folder.startsWith(family)),
  ];
  return [...new Set(found)];
}

/** Empty when the folder lacks the language. */
export function readLanguage(folder: string, language: string, warn: (problem: string) => void): Entries {
  try {
    const names = existsSync(folder) ? readdirSync(folder) : [];
    const spelt = new Map(names.map((name) => [name.toLowerCase(), name]));
    const files = foldersOf(language, [...spelt.keys()]).map((name) =>
      join(folder, spelt.get(name) ?? name, 'strings.po'),
    );
    const file = files.find(existsSync);
    if (file) return readPo(readFileSync(file));
  } catch (error) {
    warn(`${folder}: ${messageOf(error)}`);
  }
  return new Map();
}

export function byEnglish(entries: Entries): Map<string, string> {
  const done = [...entries.values()].filter(({ english, translated }) => english && translated);
  return new Map(done.map(({ english, translated }) => [english, translated]));
}

/** Each id's text: translated where that is possible, and otherwise in English. */
export function translateAll(source: Entries, translations: Entries): Map<number, string> {
  const moved = byEnglish(translations);
  const texts = new Map<number, string>();
  for (const [id, { translated }] of translations) if (translated) texts.set(id, translated);
  for (const [id, { english, translated }] of source) {
    const entry = translations.get(id);
    // As in Kodi, the translation of an English text that has since changed does not count.
    const isCurrent = entry && (!entry.english || !english || entry.english === english);
    texts.set(id, (isCurrent ? entry.translated : moved.get(english)) || english || translated);
  }
  return texts;
}
