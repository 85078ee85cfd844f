// Readers of single values of hearth.toml. Each gives undefined for what does not fit.
import { CODES, englishName } from '../locale/language.js';

/** The library's and the add-ons' own lists lie in folders above this one. A test holds them equal. */
export const CONTENTS = ['movies', 'tvshows', 'musicvideos', 'videos', 'music', 'pictures'] as const;
export const GRANTS = ['network', 'media', 'media-write', 'addon-data', 'control'] as const;
export const REPEATS = ['off', 'one', 'all'] as const;

/** Where the code of a language is not that of its main country. */
const USUAL_VARIANTS: Record<string, string> = { en: 'en_gb', zh: 'zh_cn', fa: 'fa_ir', no: 'nb_no' };

/** Takes `de`, `de-DE`, `de_AT.UTF-8`, `German` and `resource.language.de_de`. */
export function languageOf(typed: string): string | undefined {
  const code = typed
    .toLowerCase()
    .replace(/^resource\.language\.|\.utf-?8$/g, '')
    .replace('-', '_');
  if (CODES.includes(code)) return code;
  const named = code.length > 3 && CODES.find((known) => englishName(known).toLowerCase() === code);
  const [language = ''] = (named || code).split('_');
  const variants = CODES.filter((known) => known.split('_')[0] === language);
  return (
    variants.find((known) => known === `${language}_${language}`) ??
    new Map(Object.entries(USUAL_VARIANTS)).get(language) ??
    variants[0]
  );
}

export function countryOf(typed: string): string | undefined {
  const code = typed.toUpperCase().replace(/^UK$/, 'GB');
  if (!/^[A-Z]{2}$/.test(code) || code === 'ZZ') return undefined;
  return new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code) && code;
}

/** A public key as ssh-keygen writes it. Its data begins with its type, and is whole fields, each after its length. */
export function isSshKey(line: string): boolean {
  const [, type, data] = /^((?:ssh|ecdsa|sk)-[\w@.-]+) +([A-Za-z\d+/]+=*)(?: \P{Cc}*)?$/u.exec(line) ?? [];
  if (!type || !data) return false;
  const bytes = Buffer.from(data, 'base64');
  let [at, fields] = [0, 0];
  for (; at + 4 <= bytes.length; fields++) at += 4 + bytes.readUInt32BE(at);
  return at === bytes.length && fields > 1 && bytes.toString('latin1', 4, 4 + type.length) === type;
}

/** A path on the boot partition, with slashes and from its top, whichever drive letter Windows gave it. */
export function cardPathOf(typed: string): string | undefined {
  const path = typed.replaceAll('\\', '/').replace(/^([a-z]:|\/boot\/firmware(?=\/))/i, '');
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  return parts.length === 0 || parts.includes('..') ? undefined : parts.join('/');
}

/** Windows writes smb://nas/films as \\nas\films. */
export const withoutBackslashes = (path: string): string =>
  /^(\\\\|smb:\\\\)/i.test(path) ? path.replace(/^(smb:)?/i, 'smb:').replaceAll('\\', '/') : path;
