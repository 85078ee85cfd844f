import type { Bitmap } from '../../system/graphics/frame.js';
import { decodeImage } from '../../system/graphics/images/decode.js';
import { decodeDds, isDds } from './dds.js';

const LARGEST = { mode: 'inside', width: 1024, height: 1024 } as const;

/** With straight alpha. */
export async function decodeTexture(file: Buffer): Promise<Bitmap> {
  return isDds(file) ? decodeDds(file) : (await decodeImage(file, LARGEST, 0, 'straight')).bitmap;
}
