// DirectDraw Surface files: the first picture of one in DXT1 to DXT5, or uncompressed.
import type { Bitmap } from '../../system/graphics/frame.js';
import { InputError } from '../../system/logging/errors.js';
import { LIMITS } from '../drawing/limits.js';

const HEADER = { bytes: 128, height: 12, width: 16, flags: 80, fourCc: 84, bitCount: 88, masks: 92 };
const FLAG = { alpha: 0x3, compressed: 0x4, luminance: 0x20000 };

export const isDds = (file: Buffer): boolean => file.toString('latin1', 0, 4) === 'DDS ';

const expand = (colour: number): number[] =>
  [(colour >> 11) / 31, ((colour >> 5) & 63) / 63, (colour & 31) / 31, 1].map((level) => 255 * level);
const mix = (first: number[], second: number[], part: number): number[] =>
  first.map((level, channel) => level + ((second[channel] ?? 0) - level) * part);

function paletteOf(block: Buffer, mayBeClear: boolean): number[][] {
  const [first, second] = [block.readUInt16LE(0), block.readUInt16LE(2)];
  const ends = [expand(first), expand(second)] as const;
  if (mayBeClear && first <= second) return [...ends, mix(...ends, 1 / 2), [0, 0, 0, 0]];
  return [...ends, mix(...ends, 1 / 3), mix(...ends, 2 / 3)];
}

function listedAlpha(block: Buffer, texel: number): number {
  return 17 * ((block.readUInt8(texel >> 1) >> (4 * (texel & 1))) & 15);
}

function interpolatedAlpha(block: Buffer, texel: number): number {
  const [first, second] = [block.readUInt8(0), block.readUInt8(1)];
  const code = (block.readUIntLE(texel < 8 ? 2 : 5, 3) >> (3 * (texel & 7))) & 7;
  if (code < 2) return code === 0 ? first : second;
  if (first <= second && code > 5) return code === 6 ? 0 : 255;
  return first + ((second - first) * (code - 1)) / (first > second ? 7 : 5);
}

const ALPHAS = new Map([
  ['DXT1', undefined],
  ['DXT2', listedAlpha],
  ['DXT3', listedAlpha],
  ['DXT4', interpolatedAlpha],
  ['DXT5', interpolatedAlpha],
]);

function decompress(data: Buffer, format: string, { width, height, pixels }: Bitmap): void {
  if (!ALPHAS.has(format)) throw new InputError(`its DDS format ${JSON.stringify(format)} is not supported`);
  const alphaOf = ALPHAS.get(format);
  const [blockBytes, across] = [alphaOf ? 16 : 8, Math.ceil(width / 4)];
  for (let index = 0; index < across * Math.ceil(height / 4); index++) {
    const block = data.subarray(index * blockBytes, (index + 1) * blockBytes);
    const colours = block.subarray(blockBytes - 8);
    const [palette, codes] = [paletteOf(colours, !alphaOf), colours.readUInt32LE(4)];
    for (let texel = 0; texel < 16; texel++) {
      const [x, y] = [4 * (index % across) + (texel & 3), 4 * Math.floor(index / across) + (texel >> 2)];
      if (x >= width || y >= height) continue;
      const at = 4 * (y * width + x);
      pixels.set(palette[(codes >>> (2 * texel)) & 3] ?? [], at);
      if (alphaOf) pixels[at + 3] = alphaOf(block, texel);
    }
  }
}

function unpack(file: Buffer, flags: number, { pixels }: Bitmap): void {
  const bytes = file.readUInt32LE(HEADER.bitCount) / 8;
  const masks = [0, 1, 2, 3].map((channel) => {
    if (channel === 3 && !(flags & FLAG.alpha)) return 0;
    return file.readUInt32LE(HEADER.masks + 4 * (channel < 3 && flags & FLAG.luminance ? 0 : channel));
  });
  for (let at = 0; at < pixels.length; at++) {
    const [packed, mask = 0] = [file.readUIntLE(HEADER.bytes + (at >> 2) * bytes, bytes), masks[at & 3]];
    pixels[at] = mask ? Math.round((255 * ((packed & mask) >>> 0)) / mask) : 255;
  }
}

export function decodeDds(file: Buffer): Bitmap {
  try {
    const [width, height] = [file.readUInt32LE(HEADER.width), file.readUInt32LE(HEADER.height)];
    if (Math.max(width, height) > LIMITS.textureSide || width * height === 0)
      throw new InputError(`it is ${width}x${height}, and a side may have 1 to ${LIMITS.textureSide} pixels`);
    const bitmap = { width, height, pixels: new Uint8Array(4 * width * height) };
    const flags = file.readUInt32LE(HEADER.flags);
    const format = file.toString('latin1', HEADER.fourCc, HEADER.fourCc + 4);
    if (flags & FLAG.compressed) decompress(file.subarray(HEADER.bytes), format, bitmap);
    else unpack(file, flags, bitmap);
    return bitmap;
  } catch (error) {
    throw error instanceof RangeError ? new InputError('it is cut short or damaged') : error;
  }
}
