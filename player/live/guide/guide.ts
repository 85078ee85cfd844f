import { Revision } from '../../../system/events/revision.js';
import { ticking } from '../../../system/locale/clock.js';
import type { Log } from '../../../system/logging/log.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import { WorkerThread } from '../../../system/workers/worker-thread.js';
import { HOUR, nowAndNextIn, type Broadcast, type NowAndNext } from '../types.js';

const query = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

/** The screen gets a channel's broadcasts in blocks of this length, and keeps so many blocks. */
const BLOCK_MS = 6 * HOUR;
const KEPT_BLOCKS = 200;
const KEPT_IMAGES = 5000;
const CLOCK_MS = 15_000;

/** The programme guide. It stays in its database, and only what is asked for comes to the main thread. */
export class Guide {
  /** The time for whatever shows what is on. Reactive. */
  readonly clock = ticking(CLOCK_MS);
  private readonly thread = new WorkerThread();
  private readonly blocks = new Map<string, { broadcasts: Broadcast[]; edition: number }>();
  private readonly images = new Set<string>();
  private readonly revision = new Revision();
  private edition = 0;

  constructor(
    readonly path: string,
    private readonly log: Log,
  ) {}

  /** For each channel, the broadcasts that touch a span of time, and the one after them. */
  async around(channelIds: number[], from: number, to: number): Promise<Broadcast[][]> {
    const found = await this.thread.call(query('around'), this.path, channelIds, from, to);
    for (const broadcast of found.flat()) this.noteImage(broadcast);
    return found;
  }

  async of(channelId: number, from = 0): Promise<Broadcast[]> {
    return (await this.around([channelId], from, Number.MAX_SAFE_INTEGER)).flat();
  }

  async nowAndNext(channelIds: number[]): Promise<NowAndNext[]> {
    const time = Date.now();
    return (await this.around(channelIds, time, time)).map((broadcasts) => nowAndNextIn(broadcasts, time));
  }

  async byId(id: number): Promise<Broadcast | undefined> {
    const broadcast = await this.thread.call(query('byId'), this.path, id);
    if (broadcast) this.noteImage(broadcast);
    return broadcast;
  }

  logos(): Promise<[number, string][] | undefined> {
    return this.thread.call(query('logos'), this.path);
  }

  /** Whether it is the picture of a broadcast that was lately handed out. */
  holdsArt(path: string): boolean {
    return this.images.has(path);
  }

  /** For the screen: reactive, and empty until the answer has come. It may reach beyond the span. */
  shown(channelId: number, from: number, to: number): Broadcast[] {
    this.revision.follow();
    const found = new Map<number, Broadcast>();
    for (let block = Math.floor(from / BLOCK_MS); block * BLOCK_MS <= to; block++)
      for (const broadcast of this.block(channelId, block)) found.set(broadcast.start, broadcast);
    return [...found.values()];
  }

  shownNow(channelId: number): NowAndNext {
    const time = this.clock().getTime();
    return nowAndNextIn(this.shown(channelId, time, time), time);
  }

  /** The database has been replaced. The screen keeps what it shows until the new has come. */
  changed(): void {
    this.edition++;
    this.revision.advance();
  }

  stop(): Promise<void> {
    return this.thread.end();
  }

  private block(channelId: number, block: number): Broadcast[] {
    const key = `${channelId} ${block}`;
    const kept = this.blocks.get(key) ?? { broadcasts: [], edition: -1 };
    this.blocks.delete(key);
    this.blocks.set(key, kept);
    const [oldest = ''] = this.blocks.keys();
    if (this.blocks.size > KEPT_BLOCKS) this.blocks.delete(oldest);
    if (kept.edition === this.edition) return kept.broadcasts;
    kept.edition = this.edition;
    this.around([channelId], block * BLOCK_MS, (block + 1) * BLOCK_MS).then(
      (found) => {
        kept.broadcasts = found.flat();
        this.revision.advance();
      },
      (error: unknown) => this.log.warn(error, 'the guide could not be read'),
    );
    return kept.broadcasts;
  }

  private noteImage({ image }: Broadcast): void {
    if (!image) return;
    this.images.delete(image);
    this.images.add(image);
    const [oldest = ''] = this.images;
    if (this.images.size > KEPT_IMAGES) this.images.delete(oldest);
  }
}
