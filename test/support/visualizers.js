// Draws visualizer files in this process, as `hearth visualize` does.
import { join } from 'node:path';
import sharp from 'sharp';
import { drawFrames } from '#visualizers/stage/offline.js';
import { scratchFolder } from './scratch.js';

const RATE = 44_100;

/** `level` takes the time in seconds and the channel. */
export const soundOf = (seconds, level) =>
  Float32Array.from({ length: 2 * Math.round(seconds * RATE) }, (_, at) => level((at >> 1) / RATE, at & 1));

export const tone = (hertz, seconds = 2) =>
  soundOf(seconds, (time) => 0.5 * Math.sin(2 * Math.PI * hertz * time));

/** Drums, a bass line and chords at 120 beats a minute. */
export function music(seconds = 10) {
  let seed = 1;
  const noise = () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;
  const saw = (phase) => 2 * (phase % 1) - 1;
  return soundOf(seconds, (time, channel) => {
    const root = 55 * 2 ** ([0, 3, 7, 5][Math.floor(time / 2) % 4] / 12);
    const beat = time % 0.5;
    const kick = 0.5 * Math.exp(-12 * beat) * Math.sin(2 * Math.PI * (50 * beat - 3 * Math.exp(-30 * beat)));
    const drums = noise() * (0.1 * Math.exp(-45 * (time % 0.25)) + 0.22 * Math.exp(-16 * ((time + 0.5) % 1)));
    const chord = [4, 6, 9.5].reduce(
      (sum, step) => sum + 0.04 * saw(time * root * step * (1 + 0.003 * channel)),
      0,
    );
    return kick + drums + chord * Math.exp(-2 * (time % 1)) + 0.08 * Math.sin(2 * Math.PI * root * time);
  });
}

function pictureOf({ width, height, pixels }) {
  /** Takes fractions of the width and height from the top left, and gives [red, green, blue]. */
  const at = (x, y) => {
    const offset = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
    return [...pixels.subarray(offset, offset + 3)];
  };
  return { width, height, pixels, at };
}

/** Resolves to the pictures of the frames with these numbers, and to what was warned of. */
export async function drawFile(path, { frames = [1], width = 160, height = 90, samples = [], ...more } = {}) {
  const [pictures, warnings] = [[], []];
  const rehearsal = { path, samples, warn: (text) => warnings.push(text), ...more };
  for await (const bitmap of drawFrames(rehearsal, { width, height }, frames))
    pictures.push(pictureOf(bitmap));
  return { pictures, picture: pictures.at(-1), warnings };
}

/** `beside` maps paths, from the folder above the file's, to their contents. */
export const drawText = (name, text, { beside, ...options } = {}) =>
  drawFile(join(scratchFolder({ ...beside, [`Presets/${name}`]: text }), 'Presets', name), options);

/** Writes pictures of one size side by side, in the format that `out` ends with. */
export function contactSheet(pictures, columns, out) {
  const [{ width, height }] = pictures;
  const rows = Math.ceil(pictures.length / columns);
  const tiles = pictures.map(({ pixels }, index) => ({
    input: Buffer.from(pixels),
    raw: { width, height, channels: 4 },
    left: (index % columns) * width,
    top: Math.floor(index / columns) * height,
  }));
  const create = { width: columns * width, height: rows * height, channels: 3, background: 'black' };
  return sharp({ create }).composite(tiles).toFile(out);
}
