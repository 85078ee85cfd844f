import { imageTypeOf } from '../image-types.js';

export interface Size {
  width: number;
  height: number;
}

export interface Scaled extends Size {
  bytes: Uint8Array;
  extension: string;
  /** Whether it has all the pixels of the original. */
  whole: boolean;
}

/** Wide images are backdrops, which fill the screen. Nothing else is shown that large. */
const BOXES = { wide: { width: 1920, height: 1080 }, other: { width: 1280, height: 720 } };
const WIDE_FROM_ASPECT = 1.6;
const KEPT_AS_IT_IS = { formats: ['jpeg', 'png', 'webp', 'gif'], bytes: 1024 * 1024 };
const JPEG_QUALITY = 88;
const MOST_PIXELS = 150_000_000;

/** The copy of an image that is worth keeping. Undefined for what is no raster image, or is damaged. */
export async function scaleForScreen(original: Buffer): Promise<Scaled | undefined> {
  if (!imageTypeOf(original)) return undefined;
  const { default: sharp } = await import('sharp');
  const image = sharp(original, { autoOrient: true, failOn: 'none', limitInputPixels: MOST_PIXELS });
  try {
    const { autoOrient: size, format, hasAlpha } = await image.metadata();
    const box = size.width / size.height >= WIDE_FROM_ASPECT ? BOXES.wide : BOXES.other;
    const whole = size.width <= box.width && size.height <= box.height;
    if (whole && KEPT_AS_IT_IS.formats.includes(format) && original.length <= KEPT_AS_IT_IS.bytes)
      return { ...size, bytes: original, extension: format.replace('jpeg', 'jpg'), whole };
    image.resize({ ...box, fit: 'inside', withoutEnlargement: true });
    const encoder = hasAlpha ? image.png() : image.jpeg({ quality: JPEG_QUALITY });
    const { data, info } = await encoder.toBuffer({ resolveWithObject: true });
    return {
      width: info.width,
      height: info.height,
      bytes: data,
      extension: hasAlpha ? 'png' : 'jpg',
      whole,
    };
  } catch {
    return undefined;
  }
}
