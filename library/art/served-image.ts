import { InputError, messageOf } from '../../system/logging/errors.js';
import { imageTypeOf } from './image-types.js';

/** The longest side of Kodi's `size=thumb`, and the most that a client may ask for. */
const THUMB_PIXELS = 720;
const MAX_PIXELS = 4096;

function side(options: URLSearchParams, name: 'width' | 'height'): number | undefined {
  const pixels = parseInt(options.get(name) ?? '');
  if (pixels > 0) return Math.min(pixels, MAX_PIXELS);
  return options.get('size') === 'thumb' ? THUMB_PIXELS : undefined;
}

/** The box that the options of an image:// URL ask an image to fit. */
export function wantedSize(options: URLSearchParams): { width: number; height: number } | undefined {
  const [width, height] = [side(options, 'width'), side(options, 'height')];
  return width || height ? { width: width ?? Infinity, height: height ?? Infinity } : undefined;
}

/** Finds an image's type from its content, and scales it down when the options of its image:// URL say so. */
export async function servedImage(
  bytes: Buffer,
  options: URLSearchParams,
): Promise<{ bytes: Buffer; type: string }> {
  const type = imageTypeOf(bytes);
  if (!type) throw new InputError('it is not an image');
  const [width, height] = [side(options, 'width'), side(options, 'height')];
  if (!width && !height) return { bytes, type };
  const { default: sharp } = await import('sharp');
  const format = type === 'image/png' ? 'png' : 'jpeg';
  try {
    const scaled = sharp(bytes).rotate().resize({ width, height, fit: 'inside', withoutEnlargement: true });
    return { bytes: await scaled.toFormat(format).toBuffer(), type: `image/${format}` };
  } catch (error) {
    throw new InputError(`the image cannot be scaled: ${messageOf(error)}`);
  }
}
