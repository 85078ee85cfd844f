import type { Bitmap, Rect, TextureCommand } from './frame.js';

/** A picture in a texture. `uv` is its place there, in fractions of the texture. */
export interface Sprite {
  readonly texture: number;
  readonly uv: Rect;
  readonly width: number;
  readonly height: number;
}

/** The unit of eviction: a row of a page, or a texture of its own for a large picture. */
interface Shelf {
  texture: number;
  page?: Page;
  y: number;
  height: number;
  filled: number;
  keys: string[];
  lastUsed: number;
}

interface Page {
  texture: number;
  filled: number;
}

const PAGE_WIDTH = 2048;
const PAGE_HEIGHT = 1024;
const PAGE_BYTES = PAGE_WIDTH * PAGE_HEIGHT * 4;
const TALLEST_SHARED = 340;
const SHELF_STEP = 16;

/** Repeats the edge pixels around a bitmap, so that filtering never picks up its neighbour on the page. */
function withGutter({ width, height, pixels }: Bitmap): Bitmap {
  const stride = (width + 2) * 4;
  const padded = new Uint8Array(stride * (height + 2));
  for (let y = 0; y < height + 2; y++) {
    const row = Math.min(Math.max(y - 1, 0), height - 1) * width * 4;
    const start = y * stride;
    padded.set(pixels.subarray(row, row + width * 4), start + 4);
    padded.copyWithin(start, start + 4, start + 8);
    padded.copyWithin(start + stride - 4, start + stride - 8, start + stride - 4);
  }
  return { width: width + 2, height: height + 2, pixels: padded };
}

/**
 * Packs pictures into shared textures, and forgets the least recently drawn when they pass `capBytes`.
 * Only a single frame that needs more than the cap can exceed it.
 */
export class Atlas {
  private readonly entries = new Map<string, { sprite: Sprite; shelf: Shelf }>();
  private readonly shelves = new Set<Shelf>();
  private readonly pages = new Set<Page>();
  private commands: TextureCommand[] = [];
  private nextTexture = 1;
  private frame = 0;
  private bytes = 0;

  constructor(private readonly capBytes: number) {}

  get usedBytes(): number {
    return this.bytes;
  }

  /** Looking a sprite up keeps it for the current frame. */
  find(key: string): Sprite | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.shelf.lastUsed = this.frame;
    return entry?.sprite;
  }

  /** Takes over the bitmap's pixels. */
  add(key: string, bitmap: Bitmap): Sprite {
    const shared = bitmap.height <= TALLEST_SHARED && bitmap.width + 2 <= PAGE_WIDTH;
    const { shelf, uv } = shared ? this.share(bitmap) : this.standAlone(bitmap);
    const sprite = { texture: shelf.texture, uv, width: bitmap.width, height: bitmap.height };
    shelf.keys.push(key);
    shelf.lastUsed = this.frame;
    this.entries.set(key, { sprite, shelf });
    return sprite;
  }

  /** Ends the frame, and returns what the render thread must do to its textures before drawing it. */
  flush(): TextureCommand[] {
    this.makeRoom(0);
    this.frame++;
    return this.commands.splice(0);
  }

  /** For when the textures are gone. */
  reset(): void {
    for (const collection of [this.entries, this.shelves, this.pages]) collection.clear();
    this.commands = [];
    this.bytes = 0;
  }

  private standAlone(bitmap: Bitmap): { shelf: Shelf; uv: Rect } {
    const { width, height } = bitmap;
    this.makeRoom(width * height * 4);
    const texture = this.createTexture(width, height);
    this.commands.push({ kind: 'upload', texture, x: 0, y: 0, bitmap });
    const shelf = { texture, y: 0, height, filled: width, keys: [], lastUsed: this.frame };
    this.shelves.add(shelf);
    return { shelf, uv: { x: 0, y: 0, width: 1, height: 1 } };
  }

  private share(bitmap: Bitmap): { shelf: Shelf; uv: Rect } {
    const padded = withGutter(bitmap);
    const shelf = this.shelfFor(padded.width, Math.ceil(padded.height / SHELF_STEP) * SHELF_STEP);
    const { texture, filled: x, y } = shelf;
    shelf.filled += padded.width;
    this.commands.push({ kind: 'upload', texture, x, y, bitmap: padded });
    const size = { width: bitmap.width / PAGE_WIDTH, height: bitmap.height / PAGE_HEIGHT };
    return { shelf, uv: { x: (x + 1) / PAGE_WIDTH, y: (y + 1) / PAGE_HEIGHT, ...size } };
  }

  private shelfFor(width: number, height: number): Shelf {
    const suits = (shelf: Shelf) => shelf.page && shelf.height >= height && shelf.height <= height * 1.5;
    for (const shelf of this.shelves) {
      if (suits(shelf) && shelf.filled + width <= PAGE_WIDTH) return shelf;
    }
    let page = [...this.pages].find(({ filled }) => filled + height <= PAGE_HEIGHT);
    if (!page) {
      const stale = this.bytes + PAGE_BYTES > this.capBytes ? this.staleShelves().find(suits) : undefined;
      if (stale) return this.empty(stale);
      this.makeRoom(PAGE_BYTES);
      page = { texture: this.createTexture(PAGE_WIDTH, PAGE_HEIGHT), filled: 0 };
      this.pages.add(page);
    }
    const shelf = {
      texture: page.texture,
      page,
      y: page.filled,
      height,
      filled: 0,
      keys: [],
      lastUsed: this.frame,
    };
    page.filled += height;
    this.shelves.add(shelf);
    return shelf;
  }

  private createTexture(width: number, height: number): number {
    const texture = this.nextTexture++;
    this.bytes += width * height * 4;
    this.commands.push({ kind: 'create', texture, width, height });
    return texture;
  }

  /** Oldest first. What the last frame drew is spared, because this one will most likely draw it too. */
  private staleShelves(): Shelf[] {
    const stale = [...this.shelves].filter((shelf) => shelf.lastUsed < this.frame - 1);
    return stale.sort((first, second) => first.lastUsed - second.lastUsed);
  }

  private empty(shelf: Shelf): Shelf {
    for (const key of shelf.keys.splice(0)) this.entries.delete(key);
    shelf.filled = 0;
    return shelf;
  }

  private makeRoom(wanted: number): void {
    if (this.bytes + wanted <= this.capBytes) return;
    const stale = this.staleShelves();
    const isStale = new Set(stale);
    for (const oldest of stale) {
      if (this.bytes + wanted <= this.capBytes) return;
      const sharing = [...this.shelves].filter((shelf) => shelf.texture === oldest.texture);
      if (sharing.length === 0 || !sharing.every((shelf) => isStale.has(shelf))) continue;
      this.bytes -= oldest.page ? PAGE_BYTES : oldest.filled * oldest.height * 4;
      for (const shelf of sharing) this.shelves.delete(this.empty(shelf));
      if (oldest.page) this.pages.delete(oldest.page);
      this.commands.push({ kind: 'delete', texture: oldest.texture });
    }
  }
}
