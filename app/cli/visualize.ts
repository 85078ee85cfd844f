import { readFile, writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import type { Size } from '../../system/display/screen.js';
import { fileError } from '../../system/files/file-error.js';
import { decodeSound } from '../../visualizers/audio/decode-file.js';
import { decodeTexture } from '../../visualizers/images/decode.js';
import { drawFrames, FRAMES_PER_SECOND } from '../../visualizers/stage/offline.js';

export interface VisualizeOptions {
  audio: string;
  frames: number;
  size: Size;
  out: string;
  art?: string;
  from?: string;
  to?: string;
}

async function explained<T>(path: string, work: Promise<T>, verb?: 'written'): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw fileError(path, error, verb);
  }
}

export async function visualize(
  path: string,
  { audio, frames, size, out, art, from, to }: VisualizeOptions,
): Promise<void> {
  const samples = await decodeSound(audio, frames / FRAMES_PER_SECOND + 1);
  const albumArt = art === undefined ? undefined : await explained(art, readFile(art).then(decodeTexture));
  const warn = (text: string) => console.error(`hearth: ${text}`);
  for await (const { width, height, pixels } of drawFrames(
    { path, samples, albumArt, from, to, warn },
    size,
    [frames],
  )) {
    const png = await sharp(pixels, { raw: { width, height, channels: 4 } })
      .removeAlpha()
      .png()
      .toBuffer();
    await explained(out, writeFile(out, png), 'written');
  }
}
