import { createRequire } from 'node:module';

// Its tables take tens of milliseconds to load, and most files never need them.
const chardet = () => createRequire(import.meta.url)('chardet') as typeof import('chardet');

/**
 * The vowels of Russian, Ukrainian and Bulgarian in Windows-1251, which are over 40% of such a text. In Greek,
 * Hebrew, Arabic or CJK these bytes are a quarter at most. Capitals must do better: they are KOI8-R's small letters.
 */
const VOWELS = [
  { bytes: /[\xe0\xe5\xe8\xee\xf3\xfb\xfd\xfe\xff]/g, leastShare: 0.3 },
  { bytes: /[\xc0\xc5\xc8\xce\xd3\xdb\xdd\xde\xdf]/g, leastShare: 0.4 },
];
/** Latin scripts have a single accented letter here and there, and no whole words of them. */
const LEAST_MEAN_RUN = 2.5;
/** With more letters outside ASCII than this, statistics are a better guide than the shape of the words. */
const FEW_LETTERS = 60;
/** Unless the detector is this sure of more than a few lines. */
const SURE_PERCENT = 30;
const FEW_LINES = 2;
const SAMPLE_BYTES = 64 * 1024;

/** Recognises Windows-1251 from a line or two, which is too little for a general detector. */
function looksLikeWindows1251(sample: string): boolean {
  const runs = sample.match(/[\xa1-\xff]+/g) ?? [];
  const letters = runs.join('');
  if (letters.length < LEAST_MEAN_RUN * runs.length) return false;
  return VOWELS.some(
    ({ bytes, leastShare }) => (letters.match(bytes)?.length ?? 0) > leastShare * letters.length,
  );
}

function guessByShape(sample: string): string | undefined {
  const runs = sample.match(/[\x80-\xff]+/g) ?? [];
  const letters = runs.join('');
  if (letters.length > FEW_LETTERS) return undefined;
  // Accented letters stand among plain ones, while other alphabets fill whole words.
  if (runs.every((run) => run.length <= 2)) return 'windows-1252';
  if (!/^[\xc0-\xff\xa3\xa8\xb3\xb8]+$/.test(letters)) return undefined;
  // The two Cyrillic code pages keep their small letters in opposite halves.
  return letters.replace(/[^\xe0-\xff]/g, '').length * 2 >= letters.length ? 'windows-1251' : 'koi8-r';
}

/** The likeliest code pages of a text that is not Unicode, best first. */
export function guessCodePages(bytes: Buffer): string[] {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  if (looksLikeWindows1251(sample)) return ['windows-1251'];
  // Time codes and markup say nothing about the language, and would drown the few lines that do.
  const telling = sample.split(/[\r\n]+/).filter((line) => /[\x80-\xff]/.test(line));
  const guesses = chardet()
    .analyse(Buffer.from(telling.join(' '), 'latin1'))
    .filter(({ name }) => !name.startsWith('UTF'));
  const names = guesses.map(({ name }) => (name === 'ISO-8859-1' ? 'windows-1252' : name));
  const byShape = guessByShape(sample);
  const sure = (guesses[0]?.confidence ?? 0) >= SURE_PERCENT && telling.length > FEW_LINES;
  return byShape && !sure ? [byShape, ...names] : names;
}
