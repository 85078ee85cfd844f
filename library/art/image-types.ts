/** The first bytes of the formats that browsers show. SVG is left out on purpose: it can hold scripts. */
const SIGNATURES: [RegExp, string][] = [
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^\x89PNG/, 'image/png'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF....WEBP/s, 'image/webp'],
  [/^....ftypavi[fs]/s, 'image/avif'],
  [/^(II\*\0|MM\0\*)/, 'image/tiff'],
  [/^BM/, 'image/bmp'],
];

export function imageTypeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 16);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
