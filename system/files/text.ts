import { createRequire } from 'node:module';

// The code-page tables take tens of milliseconds to load, and most files never need them.
const require = createRequire(import.meta.url);
const iconv = () => require('iconv-lite') as typeof import('iconv-lite');
const chardet = () => require('chardet') as typeof import('chardet');

const BYTE_ORDER_MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const SAMPLE_BYTES = 64 * 1024;

/** UTF-16 gives itself away without a mark: every other byte of its ASCII characters is zero. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 512);
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8) return 'utf-16le';
  return zerosAt(0) > sample.length / 8 ? 'utf-16be' : undefined;
}

function guessCodePage(bytes: Buffer): string {
  // Time codes and markup say nothing about the language, and would drown the few lines that do.
  const telling = bytes
    .toString('latin1', 0, SAMPLE_BYTES)
    .split(/[\r\n]+/)
    .filter((line) => /[\x80-\xff]/.test(line));
  const guesses = chardet().analyse(Buffer.from(telling.join(' '), 'latin1'));
  const guess = guesses.find(({ name }) => !name.startsWith('UTF') && iconv().encodingExists(name));
  return !guess || guess.name === 'ISO-8859-1' ? 'windows-1252' : guess.name;
}

/**
 * Decodes a text file in whatever encoding it was saved. Valid UTF-8 wins over `declared`, because editors
 * re-save a file without touching its declaration.
 */
export function decodeText(bytes: Buffer, declared?: string): string {
  const wide = wideEncoding(bytes);
  if (wide) return iconv().decode(bytes, wide);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const credible =
      declared !== undefined && !/^(utf|ucs)/i.test(declared) && iconv().encodingExists(declared);
    return iconv().decode(bytes, credible ? declared : guessCodePage(bytes));
  }
}
