import { Topic } from '../../events/topic.js';
import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import type { Atlas, Sprite } from '../atlas.js';
import { decodeImage, type Decoded, type Fit } from './decode.js';

export interface Picture {
  sprite: Sprite;
  natural: Decoded['natural'];
  delays?: Decoded['delays'];
}

export type ImageState = Picture | 'loading' | 'failed';

export interface ImageRequest {
  path: string;
  fit: Fit;
  /** Another one makes it load again. */
  version?: number;
  /** Which frame of an animation. */
  page?: number;
  /** Part of the window's frame rather than its content: small, local, and awaited before a frame is shown. */
  essential: boolean;
}

/** Gives an image's encoded bytes. With `size` it may give a copy that is only large enough to fill that. */
export type ReadImage = (path: string, size?: Decoded['natural']) => Promise<Buffer>;

/** Leaves the other half of libuv's pool to the rest of the program. */
const DECODES_AT_ONCE = 2;
const READS_AT_ONCE = 8;
/** A read that takes longer gives up its turn, so that a sleeping share does not keep other images away. */
const SLOW_READ_MS = 1500;
const MOST_SLOW_READS = 64;
const RETRY_AFTER_MS = 30_000;
const MOST_FAILURES = 2000;

const keys = new WeakMap<ImageRequest, string>();

/** Whoever asks in every frame saves this work by passing the same object. */
function keyOf(request: ImageRequest): string {
  const key =
    keys.get(request) ??
    `${[...Object.values(request.fit), request.version, request.page].join()} ${request.path}`;
  keys.set(request, key);
  return key;
}

/** Loads the images that frames ask for. One that scrolls out of view before its turn is never decoded. */
export class ImageCache {
  readonly settled = new Topic();
  private readonly pictures = new WeakMap<Sprite, Picture>();
  private readonly failures = new Map<string, number>();
  private readonly underWay = new Set<string>();
  private readonly slow = new Set<string>();
  private readonly read = new Map<string, Buffer>();
  private wanted = new Map<string, ImageRequest>();
  private decoding = 0;

  constructor(
    private readonly atlas: Atlas,
    private readonly readImage: ReadImage,
    private readonly log: Log,
  ) {}

  get awaitsEssentials(): boolean {
    return [...this.wanted.values()].some(({ essential }) => essential);
  }

  beginFrame(): void {
    this.wanted = new Map();
  }

  get(request: ImageRequest): ImageState {
    const key = keyOf(request);
    const sprite = this.atlas.find(key);
    if (sprite) return this.pictures.get(sprite) ?? { sprite, natural: sprite };
    const failedAt = this.failures.get(key);
    if (failedAt !== undefined && performance.now() - failedAt < RETRY_AFTER_MS) return 'failed';
    this.wanted.set(key, request);
    // A retry goes on behind the fallback, which would otherwise blink.
    return failedAt === undefined ? 'loading' : 'failed';
  }

  /** Starts on what the frame asked for. */
  endFrame(): void {
    for (const key of this.read.keys()) if (!this.wanted.has(key)) this.read.delete(key);
    const queue = [...this.wanted].filter(([key]) => !this.underWay.has(key));
    queue.sort(([, first], [, second]) => Number(second.essential) - Number(first.essential));
    for (const [key, request] of queue) {
      const bytes = this.read.get(key);
      if (bytes && this.decoding < DECODES_AT_ONCE) {
        this.track(key, request, this.decode(key, bytes, request));
      } else if (!bytes && (request.essential || this.turnsTaken < READS_AT_ONCE)) {
        this.track(key, request, this.fetch(key, request));
      }
    }
  }

  private get turnsTaken(): number {
    return this.underWay.size - Math.min(this.slow.size, MOST_SLOW_READS) + this.read.size;
  }

  private async fetch(key: string, { path, fit }: ImageRequest): Promise<void> {
    const patience = setTimeout(() => {
      this.slow.add(key);
      this.endFrame();
    }, SLOW_READ_MS).unref();
    try {
      this.read.set(key, await this.readImage(path, fit.mode === 'natural' ? undefined : fit));
    } finally {
      clearTimeout(patience);
      this.slow.delete(key);
    }
  }

  private async decode(key: string, bytes: Buffer, { fit, page }: ImageRequest): Promise<void> {
    this.read.delete(key);
    this.decoding++;
    const { bitmap, ...facts } = await decodeImage(bytes, fit, page).finally(() => this.decoding--);
    const sprite = this.atlas.add(key, bitmap);
    this.pictures.set(sprite, { sprite, ...facts });
    this.failures.delete(key);
    this.settle(key);
  }

  private track(key: string, { path }: ImageRequest, work: Promise<void>): void {
    this.underWay.add(key);
    void work
      .catch((error: unknown) => {
        this.log.warn(`the image ${path.slice(0, 300)} cannot be shown: ${messageOf(error)}`);
        if (this.failures.size >= MOST_FAILURES) this.failures.clear();
        this.failures.set(key, performance.now());
        this.settle(key);
      })
      .then(() => {
        this.underWay.delete(key);
        this.endFrame();
      });
  }

  private settle(key: string): void {
    if (this.wanted.delete(key)) this.settled.emit();
  }
}
