import { parseXml } from '../../system/files/xml.js';
import { boxLanguage, ENGLISH } from '../../system/locale/language.js';
import { readPo, type PoEntry } from '../../system/locale/po.js';
import { messageOf } from '../../system/logging/errors.js';
import type { AddonParts } from '../parts.js';
import { readOwnFile } from '../settings/own-file.js';
import type { Addon } from '../store/store.js';
import { commonWord } from './common-words.js';
import { regionIn, USUAL_REGION, type Region } from './region.js';

type Needs = Pick<AddonParts, 'core' | 'store'>;

const stringsRead = new WeakMap<Addon, Map<number, PoEntry> | undefined>();
const regionsRead = new WeakMap<Addon, Region | undefined>();

/** Reads a file of the add-on resource.language.LANGUAGE once, if that is installed. */
function fromPack<T>(
  { core, store }: Needs,
  { language, file, read }: { language: string; file: string; read: WeakMap<Addon, T | undefined> },
  parse: (bytes: Buffer, path: string) => T | undefined,
): T | undefined {
  const pack = store.find(`resource.language.${language}`);
  if (!pack?.enabled) return undefined;
  if (read.has(pack)) return read.get(pack);
  read.set(pack, undefined);
  try {
    const found = readOwnFile(pack, `resources/${file}`);
    if (found) read.set(pack, parse(found.bytes, found.path));
  } catch (error) {
    core.log.warn(`${pack.id}: ${messageOf(error)}`);
  }
  return read.get(pack);
}

/** One of Kodi's numbered strings: from a language pack, or else in our own words. Empty for an unknown id. */
export function kodiString(needs: Needs, id: number): string {
  const { settings, strings } = needs.core;
  const entryIn = (language: string) =>
    fromPack(needs, { language, file: 'strings.po', read: stringsRead }, readPo)?.get(id);
  const language = boxLanguage(settings);
  const entry = entryIn(language) ?? entryIn(ENGLISH);
  return entry?.translated || entry?.english || strings.byId(id) || (commonWord(id, language) ?? '');
}

/** That of the language pack, once the viewer has chosen another language than the usual one. */
export function boxRegion(needs: Needs): Region {
  const language = boxLanguage(needs.core.settings);
  if (language === ENGLISH) return USUAL_REGION;
  const parse = (bytes: Buffer, path: string) =>
    regionIn(
      parseXml(bytes, path, (problem) => needs.core.log.warn(problem)),
      language.replace(/.*_/, ''),
    );
  return fromPack(needs, { language, file: 'langinfo.xml', read: regionsRead }, parse) ?? USUAL_REGION;
}
