import type { Size } from '../display/screen.js';
import type { Atlas, Sprite } from './atlas.js';
import type { DisplayList, Patch } from './display-list.js';
import type { Rect } from './frame.js';
import {
  boundsOf,
  IDENTITY,
  intersection,
  multiply,
  rounded,
  scaling,
  translation,
  type Matrix,
} from './geometry.js';
import type { ImageCache } from './images/image-cache.js';
import { WHITE, type Colour, type TextBlock } from './text/text-block.js';
import { TEXT_MARGIN, type Typesetter } from './text/typesetter.js';

export interface Transform {
  matrix?: Matrix;
  alpha?: number;
  /** In the coordinates that `matrix` leads to. */
  clip?: Rect;
}

export interface CanvasParts {
  atlas: Atlas;
  images: ImageCache;
  list: DisplayList;
  typesetter: Typesetter;
  textSizes: Map<string, Size>;
}

const FAINTEST = 1 / 255;
const MOST_TEXT_SIZES = 4000;
/** The same string each time, so that its hash is worked out once. */
const textKeys = new WeakMap<TextBlock, { scale: number; key: string }>();

function keyOf(block: TextBlock, scale: number): string {
  const known = textKeys.get(block);
  if (known?.scale === scale) return known.key;
  const key = JSON.stringify([scale, block]);
  textKeys.set(block, { scale, key });
  return key;
}

function premultiplied(colour: Colour, opacity: number): number {
  const alpha = ((colour >>> 24) / 255) * opacity;
  const channel = (shift: number) => Math.round(((colour >>> shift) & 0xff) * alpha);
  return (channel(16) | (channel(8) << 8) | (channel(0) << 16) | (Math.round(alpha * 255) << 24)) >>> 0;
}

/** One frame being drawn. */
export class Canvas {
  /** Screen pixels for each unit, before animations. Text and images are made at this resolution. */
  scale = 1;
  /** When the next frame is needed although nothing else changes. */
  wakeTime = Infinity;
  readonly images: ImageCache;
  private readonly screenRect: Rect;
  private state: { matrix: Matrix; alpha: number; clip?: Rect } = { matrix: IDENTITY, alpha: 1 };

  constructor(
    private readonly parts: CanvasParts,
    readonly screen: Size,
    /** The frame's time in milliseconds, on the clock of `performance.now`. */
    readonly now: number,
  ) {
    this.images = parts.images;
    this.screenRect = { x: 0, y: 0, width: screen.width, height: screen.height };
  }

  /** Asks for another frame: at once, or at a later time. */
  wake(time = this.now): void {
    this.wakeTime = Math.min(this.wakeTime, time);
  }

  /** Draws in the coordinates of a skin, which is scaled to fit the screen and keeps its shape. */
  fitted(size: Size, draw: () => void): void {
    this.scale = Math.min(this.screen.width / size.width, this.screen.height / size.height);
    const x = Math.round((this.screen.width - size.width * this.scale) / 2);
    const y = Math.round((this.screen.height - size.height * this.scale) / 2);
    const matrix = multiply(translation(x, y), scaling(this.scale, this.scale));
    this.within({ matrix, clip: x > 0 || y > 0 ? { x: 0, y: 0, ...size } : undefined }, draw);
    this.scale = 1;
  }

  within({ matrix, alpha = 1, clip }: Transform, draw: () => void): void {
    const outer = this.state;
    const combined = matrix ? multiply(outer.matrix, matrix) : outer.matrix;
    const area = clip && intersection(rounded(boundsOf(combined, clip)), outer.clip ?? this.screenRect);
    this.state = { matrix: combined, alpha: outer.alpha * alpha, clip: area ?? outer.clip };
    try {
      draw();
    } finally {
      this.state = outer;
    }
  }

  /** Whether anything drawn in `rect` would be seen. */
  shows(rect: Rect): boolean {
    const { matrix, alpha, clip = this.screenRect } = this.state;
    if (alpha < FAINTEST) return false;
    const { width, height } = intersection(boundsOf(matrix, rect), clip);
    return width > 0 && height > 0;
  }

  patch(patch: Patch, rect: Rect, tint: Colour = WHITE, mask?: Patch): void {
    if (tint >>> 24 === 0 || !this.shows(rect)) return;
    const { matrix, alpha, clip } = this.state;
    this.parts.list.addQuad({ matrix, rect, patch, mask, tint: premultiplied(tint, alpha), clip });
  }

  fill(rect: Rect, colour: Colour): void {
    const { atlas } = this.parts;
    const white =
      atlas.find('white') ?? atlas.add('white', { width: 1, height: 1, pixels: new Uint8Array(4).fill(255) });
    this.patch(white, rect, colour);
  }

  /** Without a rectangle the layer fills the whole screen. */
  layer(name: string, rect?: Rect): void {
    const area = rect
      ? intersection(rounded(boundsOf(this.state.matrix, rect)), this.screenRect)
      : this.screenRect;
    if (area.width > 0 && area.height > 0) this.parts.list.addLayer(name, area);
  }

  measure(block: TextBlock): Size {
    const { textSizes, typesetter } = this.parts;
    const key = keyOf(block, this.scale);
    let size = textSizes.get(key);
    if (!size) {
      if (textSizes.size >= MOST_TEXT_SIZES) textSizes.clear();
      const { width, height } = typesetter.measure(block, this.scale);
      textSizes.set(key, (size = { width: width / this.scale, height: height / this.scale }));
    }
    return size;
  }

  /** `tint` multiplies the block's own colours, which makes a shadow of it. */
  text(block: TextBlock, x: number, y: number, tint: Colour = (block.colour | 0xffffff) >>> 0): void {
    if (!this.shows({ x, y, ...this.measure(block) })) return;
    const sprite = this.spriteOf(block);
    const { a, d, e, f } = this.state.matrix;
    // Text that is not being zoomed lands on whole pixels, where it is sharpest.
    const unzoomed = a === this.scale && d === this.scale;
    const snap = (at: number, offset: number) => (unzoomed ? (Math.round(at * a + offset) - offset) / a : at);
    const margin = TEXT_MARGIN / this.scale;
    const size = { width: sprite.width / this.scale, height: sprite.height / this.scale };
    this.patch(sprite, { x: snap(x, e) - margin, y: snap(y, f) - margin, ...size }, tint);
  }

  private spriteOf(block: TextBlock): Sprite {
    const { atlas, typesetter } = this.parts;
    const key = keyOf(block, this.scale);
    return atlas.find(key) ?? atlas.add(key, typesetter.draw(block, this.scale));
  }
}
