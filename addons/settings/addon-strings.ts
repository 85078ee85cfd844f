import { childNamed, childrenNamed, parseXml } from '../../system/files/xml.js';
import { ENGLISH, englishName } from '../../system/locale/language.js';
import { readPo, type PoEntry } from '../../system/locale/po.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Addon } from '../store/store.js';
import { ownNames, readOwnFile } from './own-file.js';

type Warn = (problem: string) => void;

const FOLDER = 'resources/language';
const PREFIX = 'resource.language.';

function readEntries(addon: Addon, folder: string, warn: Warn): Map<number, PoEntry> {
  const po = readOwnFile(addon, `${folder}/strings.po`);
  if (po) return readPo(po.bytes);
  const xml = readOwnFile(addon, `${folder}/strings.xml`);
  const entries = new Map<number, PoEntry>();
  for (const element of xml ? childrenNamed(parseXml(xml.bytes, xml.path, warn), 'string') : []) {
    const id = Number(element.attributes.id ?? childNamed(element, 'id')?.text);
    entries.set(id, { english: '', translated: (childNamed(element, 'value') ?? element).text });
  }
  return entries;
}

/** The folders that hold a language, best first: its own, those of its other regions, and the old spellings. */
function foldersOf(language: string, folders: string[]): string[] {
  const family = `${PREFIX}${language.replace(/_.*/, '')}_`;
  const preferred = [PREFIX + language, ...(language === ENGLISH ? [`${PREFIX}en_us`] : [])];
  const old = folders.filter((folder) => !folder.startsWith(PREFIX));
  const name = old.length > 0 && (language === ENGLISH ? 'english' : englishName(language).toLowerCase());
  const found = [
    ...preferred.filter((folder) => folders.includes(folder)),
    ...old.filter((folder) => folder === language || folder.replace(/ \(.*/, '') === name),
    ...folders.filter((folder) => folder.startsWith(family)),
  ];
  return [...new Set(found)];
}

/** An add-on's numbered strings in a language such as `de_de`, and in English where that has none. */
export function readAddonStrings(addon: Addon, language: string, warn: Warn): Map<number, string> {
  const entriesIn = (code: string): Map<number, PoEntry> => {
    try {
      const folders = ownNames(addon, FOLDER).map((name) => name.toLowerCase());
      for (const folder of foldersOf(code, folders)) {
        const entries = readEntries(addon, `${FOLDER}/${folder}`, warn);
        if (entries.size > 0) return entries;
      }
    } catch (error) {
      warn(messageOf(error));
    }
    return new Map();
  };
  const source = entriesIn(ENGLISH);
  const texts = new Map([...source].map(([id, { english, translated }]) => [id, english || translated]));
  if (language === ENGLISH) return texts;
  for (const [id, { english, translated }] of entriesIn(language)) {
    // As in Kodi, the translation of an English text that has since changed does not count.
    const current = source.get(id)?.english;
    const outdated = english && current && english !== current;
    if (translated && !outdated) texts.set(id, translated);
  }
  return texts;
}
