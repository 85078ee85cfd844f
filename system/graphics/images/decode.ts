import type { Bitmap } from '../frame.js';

/** The pixels that an image is wanted in. Photographs are never enlarged: the GPU does that for free. */
export type Fit =
  | { mode: 'inside' | 'outside' | 'fill'; width: number; height: number; blur?: number }
  /** At the image's own size, times `scale` when it is a vector image. */
  | { mode: 'natural'; scale: number };

export interface Decoded {
  bitmap: Bitmap;
  /** The upright size that the file declares. */
  natural: { width: number; height: number };
  /** Of an animation: how long each frame shows, in milliseconds. */
  delays?: number[];
}

const LARGEST_SIDE = 4096;
const MOST_PIXELS = 150_000_000;
const SVG_DENSITY = 72;

type Sharp = typeof import('sharp').default;
let loading: Promise<Sharp> | undefined;

function loadSharp(): Promise<Sharp> {
  loading ??= import('sharp').then(({ default: sharp }) => {
    // The atlas is the cache.
    sharp.cache(false);
    return sharp;
  });
  return loading;
}

function premultiply(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] ?? 0;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      pixels[channel] = ((pixels[channel] ?? 0) * alpha + 127) / 255;
  }
}

function scalesFor(fit: Fit, natural: Decoded['natural']): [number, number] {
  if (fit.mode === 'natural') return [fit.scale, fit.scale];
  const scales: [number, number] = [fit.width / natural.width, fit.height / natural.height];
  if (fit.mode === 'fill') return scales;
  const both = fit.mode === 'inside' ? Math.min(...scales) : Math.max(...scales);
  return [both, both];
}

/** Decodes and scales on libvips' threads, upright by EXIF. */
export async function decodeImage(
  bytes: Buffer,
  fit: Fit,
  page = 0,
  alpha: 'premultiplied' | 'straight' = 'premultiplied',
): Promise<Decoded> {
  const sharp = await loadSharp();
  const options = { autoOrient: true, failOn: 'none', limitInputPixels: MOST_PIXELS, page } as const;
  const { autoOrient: natural, format, hasAlpha, delay } = await sharp(bytes, options).metadata();
  const vector = format === 'svg';
  const largest = Math.min(vector ? Infinity : 1, LARGEST_SIDE / Math.max(natural.width, natural.height));
  const wanted = fit.mode === 'natural' && !vector ? [1, 1] : scalesFor(fit, natural);
  const [scaleX = 1, scaleY = 1] = wanted.map((scale) => Math.min(scale, largest));
  const density = Math.min(100_000, Math.max(1, SVG_DENSITY * Math.max(scaleX, scaleY)));
  const side = (length: number) => Math.max(1, Math.round(length));
  let pipeline = sharp(bytes, vector ? { ...options, density } : options).resize({
    width: side(natural.width * scaleX),
    height: side(natural.height * scaleY),
    fit: 'fill',
  });
  if (fit.mode !== 'natural' && fit.blur) pipeline = pipeline.blur(fit.blur);
  const { data, info } = await pipeline
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  // libvips owns `data`, and only memory of our own can be transferred to the render thread.
  const pixels = new Uint8Array(data);
  if (hasAlpha && alpha === 'premultiplied') premultiply(pixels);
  return { bitmap: { width: info.width, height: info.height, pixels }, natural, delays: delay };
}
