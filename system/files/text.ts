import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { guessCodePages } from './code-page.js';

// The code-page tables take tens of milliseconds to load, and most files never need them.
const iconv = () => createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');

const BYTE_ORDER_MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** UTF-16 gives itself away without a mark: every other byte of its ASCII characters is zero. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8) return 'utf-16le';
  return zerosAt(0) > sample.length / 8 ? 'utf-16be' : undefined;
}

/** A run of multi-byte UTF-8 sequences, in text that was read as Latin-1. */
const UTF8_RUN = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;
/** Other encodings form valid sequences by chance, but never this many. */
const LEAST_UTF8_SHARE = 0.8;

/** UTF-8 into which an editor has put a few Windows-1252 bytes. Undefined when the text is something else. */
function decodeMostlyUtf8(bytes: Buffer): string | undefined {
  const raw = bytes.toString('latin1');
  const countHigh = (text: string) => text.replace(/[^\x80-\xff]+/g, '').length;
  if (countHigh(raw.replace(UTF8_RUN, '')) > (1 - LEAST_UTF8_SHARE) * countHigh(raw)) return undefined;
  const pieces = new RegExp(`(${UTF8_RUN.source})|[\\x80-\\xff]`, 'g');
  return raw.replace(pieces, (piece, valid?: string) =>
    iconv().decode(Buffer.from(piece, 'latin1'), valid ? 'utf-8' : 'windows-1252'),
  );
}

function decodeCodePage(bytes: Buffer, declared: string | undefined): string {
  const usable = (name: string) => !/^(utf|ucs)/i.test(name) && iconv().encodingExists(name);
  // Files that say they are Latin-1 use the curly quotes and the euro sign of Windows-1252.
  const named = declared?.replace(/^(iso-?8859-1|latin-?1|(us-)?ascii)$/i, 'windows-1252');
  if (named && usable(named)) return iconv().decode(bytes, named);
  const readings = guessCodePages(bytes).filter(usable);
  const whole = readings.find((name) => !iconv().decode(bytes, name).includes('\ufffd'));
  return iconv().decode(bytes, whole ?? readings[0] ?? 'windows-1252');
}

/**
 * Decodes a text file in whatever encoding it was saved. UTF-8 wins over `declared`, because editors
 * re-save a file without touching its declaration.
 */
export function decodeText(bytes: Buffer, declared?: string): string {
  const wide = wideEncoding(bytes);
  if (wide) return iconv().decode(bytes, wide);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  return decodeMostlyUtf8(bytes) ?? decodeCodePage(bytes, declared);
}
