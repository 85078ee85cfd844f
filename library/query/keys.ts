// What is stored beside a name so that plain SQL, on an index, can sort and search it.
import { naturalKey, withoutArticle } from '../items/natural-order.js';

export interface NameKeys {
  /** Sorts as Kodi does under SQLite's default collation. */
  key: string;
  /** The same without a leading article. */
  bareKey: string;
  searchKey: string;
}

/** Letters that Unicode does not take apart, as people type them on a plain keyboard. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** Lower case without accents and apostrophes, and with one space for each run of other signs. */
export function searchKey(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
  return plain.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ').trim() || plain.trim();
}

export const keysOf = (name: string): NameKeys => ({
  key: naturalKey(name),
  bareKey: naturalKey(withoutArticle(name)),
  searchKey: searchKey(name),
});
