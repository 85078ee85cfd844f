import type { Bitmap } from '../../../system/graphics/frame.js';
import { WHITE } from '../../../system/graphics/text/text-block.js';
import { TEXT_MARGIN, Typesetter } from '../../../system/graphics/text/typesetter.js';
import type { HostClass, HostObject } from '../language/library.js';
import type { Canvas } from './canvas.js';
import { BOX_VERTICES, drawBox, type Corner } from './shapes.js';
import type { Surroundings } from './surroundings.js';

/** Its size is how many pixels make one unit. */
const FONT = { family: 'sans-serif', size: 40, weight: 700, italic: false, lineSpacing: 1 };
const LONGEST = 64;
const THICKNESS = 0.2;
const TYPESETTING_FUEL = 3_000_000;

/** Solid letters, built of one box for each run of pixels. */
export interface TextMesh extends HostObject {
  boxes: [near: Corner, far: Corner][];
}

function typeset(text: string): Bitmap {
  const typesetter = new Typesetter();
  try {
    const spans = [{ text: text.slice(0, LONGEST).replace(/\s/g, ' ') }];
    return typesetter.draw({ spans, font: FONT, colour: WHITE, align: 'left' }, 1);
  } finally {
    typesetter.dispose();
  }
}

function boxesOf({ width, height, pixels }: Bitmap, isCentred: boolean): TextMesh['boxes'] {
  const [left, bottom] = isCentred ? [width / 2, height / 2] : [TEXT_MARGIN, height - TEXT_MARGIN];
  const corner = (x: number, y: number, z: number): Corner => [
    (x - left) / FONT.size,
    (bottom - y) / FONT.size,
    z,
  ];
  const boxes: TextMesh['boxes'] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && (pixels[4 * (y * width + x) + 3] ?? 0) > 127) x++;
      if (x > start) boxes.push([corner(start, y + 1, -THICKNESS / 2), corner(x, y, THICKNESS / 2)]);
    }
  }
  return boxes;
}

export function drawTextMesh(canvas: Canvas, { boxes }: TextMesh): void {
  canvas.shape(BOX_VERTICES * boxes.length, (graphics) => {
    for (const [near, far] of boxes) drawBox(graphics, near, far);
  });
}

export const meshClass = ({ runtime }: Surroundings): HostClass => ({
  create: (): TextMesh => ({ boxes: [] }),
  bytes: 512 * 1024,
  methods: {
    'void CreateTextMesh(string, bool)': (mesh: TextMesh, text: string, isCentred: boolean) => {
      runtime.spend(TYPESETTING_FUEL);
      mesh.boxes = boxesOf(typeset(text), isCentred);
    },
  },
});
