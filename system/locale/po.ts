import { decodeText } from '../files/text.js';

export interface PoEntry {
  english: string;
  translated: string;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', "'": "'", '\\': '\\' };
const LINE = /^(msgctxt|msgid|msgstr|msg\S+)?\s*"(.*)"/s;

const unescape = (text: string): string =>
  text.replace(/\\(.)/g, (whole, mark: string) => ESCAPES[mark] ?? whole);

/**
 * The entries of a strings.po by the number in their `msgctxt "#id"`. Kodi reads these files line by line, from the
 * first quote to the last, so add-ons ship stray quotes and broken entries for which gettext refuses the whole file.
 */
export function readPo(bytes: Buffer): Map<number, PoEntry> {
  const charset = /charset=([\w-]+)/i.exec(bytes.toString('latin1', 0, 2000))?.[1];
  const entries = new Map<number, PoEntry>();
  let entry: PoEntry | undefined;
  let field: string | undefined;
  for (const line of decodeText(bytes, charset).split(/[\r\n]+/)) {
    const [, keyword, quoted] = LINE.exec(line.trim()) ?? [];
    if (quoted === undefined) continue;
    if (keyword === 'msgctxt') {
      const id = Number(/^#(\d+)/.exec(quoted)?.[1]);
      entry = Number.isNaN(id) || entries.has(id) ? undefined : { english: '', translated: '' };
      if (entry) entries.set(id, entry);
    }
    // An entry without a number begins.
    if (keyword === 'msgid' && field !== 'msgctxt') entry = undefined;
    field = keyword ?? field;
    if (entry && field === 'msgid') entry.english += unescape(quoted);
    if (entry && field === 'msgstr') entry.translated += unescape(quoted);
  }
  return entries;
}
