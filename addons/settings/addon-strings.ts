import { childNamed, childrenNamed, parseXml } from '../../system/files/xml.js';
import { foldersOf, translateAll } from '../../system/locale/language-folder.js';
import { ENGLISH } from '../../system/locale/language.js';
import { readPo, type PoEntry } from '../../system/locale/po.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Addon } from '../store/store.js';
import { ownNames, readOwnFile } from './own-file.js';

type Warn = (problem: string) => void;

const FOLDER = 'resources/language';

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
  return translateAll(entriesIn(ENGLISH), language === ENGLISH ? new Map() : entriesIn(language));
}
