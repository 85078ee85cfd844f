import { createHash } from 'node:crypto';
import type { Plan } from './manifest.js';

const SIGNS: Record<Plan['kind'], string> = {
  plugin: 'M204 164v184l152-92z',
  script: 'M156 180l84 76-84 76M276 336h84',
  service: 'M128 256h64l40-92 48 184 40-92h64',
};

/** A PNG, as Kodi wants, in a colour of the add-on's own. */
export async function drawIcon({ id, kind }: Plan): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const hue = createHash('sha1').update(id).digest().readUInt16BE() % 360;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">
    <linearGradient id="wash" x2="1" y2="1">
      <stop stop-color="hsl(${hue}, 55%, 46%)"/><stop offset="1" stop-color="hsl(${(hue + 40) % 360}, 60%, 22%)"/>
    </linearGradient>
    <rect width="512" height="512" fill="url(#wash)"/>
    <path d="${SIGNS[kind]}" fill="none" stroke="#fff" stroke-width="28" stroke-linecap="round" stroke-linejoin="round"/>
  </svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}
