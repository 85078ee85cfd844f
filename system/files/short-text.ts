import { decodeText } from './text.js';

/** With more letters outside ASCII than this, the statistics of `decodeText` are the better guide. */
const FEW_LETTERS = 60;

function codePageByShape(bytes: Buffer): string | undefined {
  const words = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const letters = words.join('');
  if (letters.length > FEW_LETTERS) return undefined;
  // Accented letters stand among plain ones, while other alphabets fill whole words.
  if (words.every((word) => word.length <= 2)) return 'windows-1252';
  if (!/^[\xc0-\xff\xa3\xa8\xb3\xb8]+$/.test(letters)) return undefined;
  // The two Cyrillic code pages keep their small letters in opposite halves.
  return letters.replace(/[^\xe0-\xff]/g, '').length * 2 >= letters.length ? 'windows-1251' : 'koi8-r';
}

/** Like `decodeText`, for text that may hold only a word or two in a code page: a file name or a playlist. */
export const decodeShortText = (bytes: Buffer): string => decodeText(bytes, codePageByShape(bytes));
