import sharp, { type Sharp } from 'sharp';
import { Canvas, HEIGHT, tag, type Point } from './canvas.js';
import type { Scene } from './scenes.js';

export interface View {
  width: number;
  height: number;
  /** The x of the landscape that lies in the middle of the picture. */
  centre?: number;
  /** One layer alone, on a clear ground. */
  only?: keyof Scene;
  lettering?: Lettering;
}

/** In the landscape's units. The lines end just above `baseline`, and the caption stands on it. */
export interface Lettering {
  lines: string[];
  caption?: string;
  size: number;
  baseline: number;
  /** Centred when absent. */
  left?: number;
}

function letter(canvas: Canvas, { lines, caption, size, baseline, left }: Lettering, centre: number): void {
  const shade = canvas.fade(baseline - size * (lines.length + 3.5), HEIGHT, [
    [0, '#05030c', 0],
    [1, '#05030c', 0.7],
  ]);
  canvas.band(0, HEIGHT, shade);
  const write = (text: string, y: number, style: Record<string, number>) => {
    const place = { x: left ?? centre, y, 'text-anchor': left === undefined ? 'middle' : 'start' };
    const font = { 'font-family': 'Inter Display, Inter, Noto Sans, sans-serif', fill: '#fff' };
    canvas.add('text', { ...place, ...font, ...style }, text.toUpperCase());
  };
  for (const [index, line] of lines.entries()) {
    const y = baseline - size * (0.85 + 1.18 * (lines.length - 1 - index));
    write(line, y, { 'font-size': size, 'font-weight': 600, 'letter-spacing': size * 0.14 });
  }
  if (caption)
    write(caption, baseline, { 'font-size': size * 0.29, 'letter-spacing': size * 0.1, opacity: 0.75 });
}

/** The same scene and seed give the same landscape in every view. */
export function draw(
  scene: Scene,
  seed: number,
  { width, height, centre = 0, only, lettering }: View,
): Sharp {
  const span = (HEIGHT * width) / height;
  const view: Point = [centre - span / 2, centre + span / 2];
  const [back, front] = [new Canvas(2 * seed, view), new Canvas(2 * seed + 1, view)];
  if (only !== 'foreground') scene.backdrop(back);
  if (only !== 'backdrop') scene.foreground(front);
  if (lettering) letter(front, lettering, centre);
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${view[0]} 0 ${span} ${HEIGHT}`,
  };
  const content = tag('defs', {}, back.definitions + front.definitions) + back.shapes + front.shapes;
  return sharp(Buffer.from(tag('svg', frame, content)));
}

export async function saveJpeg(picture: Sharp, path: string): Promise<void> {
  await picture.jpeg({ quality: 92, chromaSubsampling: '4:4:4' }).toFile(path);
}

/** The art of a film or a show, by its type. */
export const titleViews = (
  lines: string[],
  caption: string,
): Record<'fanart' | 'thumb' | 'poster', View> => ({
  // The subject stands to the right, clear of the text that a skin puts on the left.
  fanart: { width: 1920, height: 1080, centre: -330 },
  thumb: {
    width: 960,
    height: 540,
    centre: -250,
    lettering: { lines, size: 118, baseline: 970, left: -1030 },
  },
  poster: { width: 600, height: 900, lettering: { lines, caption, size: 72, baseline: 925 } },
});
