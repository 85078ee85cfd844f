import { effect } from '@preact/signals-core';
import type { Screen } from '../display/screen.js';
import type { Log } from '../logging/log.js';
import { Atlas } from './atlas.js';
import { Canvas, type CanvasParts } from './canvas.js';
import { DisplayList } from './display-list.js';
import type { Frame } from './frame.js';
import { ImageCache, type ReadImage } from './images/image-cache.js';
import { Typesetter } from './text/typesetter.js';

const TEXTURE_CAP_BYTES = 64 * 1024 * 1024;
/** Stands in for the screen's pace after a frame that was not worth sending. */
const SKIPPED_FRAME_MS = 16;

/** Draws a frame when a signal that the last one read has changed, or when it asked for one; otherwise sleeps. */
export class FrameLoop {
  readonly atlas = new Atlas(TEXTURE_CAP_BYTES);
  private readonly images: ImageCache;
  private parts?: CanvasParts;
  private unwatch?: () => void;
  private timer?: NodeJS.Timeout;
  private lastShown?: { vertices: Buffer; batches: string };
  private dirty = false;
  private running = false;
  private stopped = false;

  constructor(
    private readonly screen: Screen,
    private readonly draw: (canvas: Canvas) => void,
    readImage: ReadImage,
    private readonly log: Log,
  ) {
    this.images = new ImageCache(this.atlas, readImage, log);
    this.images.settled.on(() => this.invalidate());
    screen.texturesLost.on(() => {
      this.atlas.reset();
      this.invalidate();
    });
  }

  invalidate(): void {
    this.dirty = true;
    if (!this.running) void this.run();
  }

  stop(): void {
    this.stopped = true;
    this.unwatch?.();
    clearTimeout(this.timer);
    this.parts?.typesetter.dispose();
  }

  private async run(): Promise<void> {
    this.running = true;
    try {
      // Whatever caused this frame may change more in the same turn of the event loop.
      await new Promise(setImmediate);
      while (this.dirty && !this.stopped) {
        this.dirty = false;
        const frame = this.compose();
        const paced = frame ? this.screen.show(frame) : undefined;
        await (paced ?? new Promise((resolve) => setTimeout(resolve, this.dirty ? SKIPPED_FRAME_MS : 0)));
      }
    } finally {
      this.running = false;
    }
  }

  private compose(): Frame | undefined {
    const { atlas, images } = this;
    const parts = (this.parts ??= {
      atlas,
      images,
      list: new DisplayList(),
      typesetter: new Typesetter(),
      textSizes: new Map(),
    });
    images.beginFrame();
    const canvas = this.drawWatching(parts);
    images.endFrame();
    const { vertices, batches } = parts.list.take();
    if (!canvas || images.awaitsEssentials) return undefined;

    clearTimeout(this.timer);
    if (canvas.wakeTime <= canvas.now) this.dirty = true;
    else if (canvas.wakeTime < Infinity)
      this.timer = setTimeout(() => this.invalidate(), canvas.wakeTime - canvas.now);

    const textures = atlas.flush();
    const shown = {
      vertices: Buffer.from(vertices.slice(0)),
      batches: JSON.stringify([batches, canvas.screen]),
    };
    const same = this.lastShown?.batches === shown.batches && this.lastShown.vertices.equals(shown.vertices);
    if (same && textures.length === 0) return undefined;
    this.lastShown = shown;
    return { textures, vertices, batches };
  }

  /** Draws once inside an effect, whose next run then means that something drawn has changed. */
  private drawWatching(parts: CanvasParts): Canvas | undefined {
    let canvas: Canvas | undefined;
    let drawn = false;
    const unwatchLast = this.unwatch;
    this.unwatch = effect(() => {
      if (drawn) {
        this.invalidate();
        return;
      }
      drawn = true;
      const state = this.screen.state.value;
      if (!state) return;
      canvas = new Canvas(parts, { width: state.width, height: state.height }, performance.now());
      try {
        this.draw(canvas);
      } catch (error) {
        this.log.error(error, 'a frame could not be drawn completely');
      }
    });
    // Only now, so that what both frames read stays subscribed throughout.
    unwatchLast?.();
    return canvas;
  }
}
