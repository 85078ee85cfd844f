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
const SAMPLE_BYTES = 64 * 1024;

/** Recognises Windows-1251 from a line or two, which is too little for a general detector. */
export function looksLikeWindows1251(file: Buffer): boolean {
  const runs = file.toString('latin1', 0, SAMPLE_BYTES).match(/[\xa1-\xff]+/g) ?? [];
  const letters = runs.join('');
  if (letters.length < LEAST_MEAN_RUN * runs.length) return false;
  return VOWELS.some(
    ({ bytes, leastShare }) => (letters.match(bytes)?.length ?? 0) > leastShare * letters.length,
  );
}
