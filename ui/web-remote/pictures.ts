import { setTimeout as sleep } from 'node:timers/promises';
import type { Screen } from '../../system/display/screen.js';

/** Also caps the live picture at ten a second, which leaves the box time to play. */
const WATCH_INTERVAL_MS = 100;
const LIVE_WIDTH = 1280;

export interface LivePicture {
  frame: number;
  jpeg: Buffer;
}

/** Encodes what is on the screen. */
export class Pictures {
  private pendingPng?: Promise<Buffer>;
  private pendingLive?: Promise<LivePicture>;
  private lastPng: Promise<unknown> = Promise.resolve();

  constructor(private readonly screen: Screen) {}

  /** One is made at a time, for all who asked before it began: never stale, and a flood costs no memory. */
  png(): Promise<Buffer> {
    if (this.pendingPng) return this.pendingPng;
    const png = this.lastPng.then(async () => {
      this.pendingPng = undefined;
      return (await this.capture()).png({ compressionLevel: 3 }).toBuffer();
    });
    this.lastPng = png.then(
      () => undefined,
      () => undefined,
    );
    return (this.pendingPng = png);
  }

  /** Waits for a frame other than `seen`. Resolves to undefined if `isWanted` turns false before one comes. */
  async after(seen: number, isWanted: () => boolean): Promise<LivePicture | undefined> {
    do {
      await sleep(WATCH_INTERVAL_MS, undefined, { ref: false });
      if (!isWanted()) return undefined;
    } while (this.screen.framesDrawn === seen);
    return (this.pendingLive ??= this.live().finally(() => (this.pendingLive = undefined)));
  }

  private async live(): Promise<LivePicture> {
    const frame = this.screen.framesDrawn;
    const image = (await this.capture()).resize({ width: LIVE_WIDTH, withoutEnlargement: true });
    return { frame, jpeg: await image.jpeg({ quality: 85, chromaSubsampling: '4:4:4' }).toBuffer() };
  }

  private async capture() {
    const [{ default: sharp }] = await Promise.all([import('sharp'), this.screen.ready]);
    const { width, height, pixels } = await this.screen.capture();
    return sharp(pixels, { raw: { width, height, channels: 4 } }).removeAlpha();
  }
}
