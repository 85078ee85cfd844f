import type { LayerHandle, Screen } from '../../system/display/screen.js';
import { Topic } from '../../system/events/topic.js';
import { VIDEO_LAYER } from '../player.js';
import { Arena } from './arena.js';
import { decodeEvent, decodeResult } from './decode-event.js';
import { EventQueue, type RawEvent } from './event-queue.js';
import type { LayerData, LayerReport, MpvEvent } from './events.js';
import * as native from './libmpv.js';
import { encodeNode, textOf, type Argument } from './node.js';
import type { Options } from './options.js';

const { EVENT, FORMAT } = native;

interface Request {
  what: string;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** One mpv core. Once it is made, no call waits for it: each is answered by an event. */
export class Mpv {
  readonly events = new Topic<MpvEvent>();
  /** Options that this build of mpv does not have. */
  readonly refusedOptions: string[] = [];
  private readonly api = native.loadLibmpv();
  private readonly queue: EventQueue;
  private readonly requests = new Map<number, Request>();
  private readonly deliveries: (() => void)[] = [];
  private lastRequest = 0;
  private gone = false;

  constructor(options: Options) {
    const handle = this.api.create();
    if (!handle) throw new Error('libmpv could not be started');
    for (const [name, value] of Object.entries(options)) {
      if (this.api.setOption(handle, name, textOf(value)) < 0) this.refusedOptions.push(name);
    }
    this.api.requestLog(handle, 'warn');
    const status = this.api.initialize(handle);
    if (status < 0) {
      this.api.destroy(handle);
      throw new Error(`libmpv could not be started: ${this.api.errorString(status)}`);
    }
    this.queue = new EventQueue(this.api, handle, () => this.drain());
  }

  get takesDecoderLists(): boolean {
    return this.api.apiVersion() >= native.API_WITH_DECODER_LISTS;
  }

  /** Arguments go by name, because their positions differ between versions. */
  command(name: string, args: Record<string, Argument> = {}): Promise<unknown> {
    return this.request(name, (handle, id, arena) =>
      this.api.commandAsync(handle, id, encodeNode({ name, ...args }, arena)),
    );
  }

  async set(name: string, value: Options[string]): Promise<void> {
    await this.request(name, (handle, id, arena) =>
      this.api.setAsync(handle, id, name, FORMAT.node, encodeNode(value, arena)),
    );
  }

  /** Undefined while the property has no value. */
  get(name: string): Promise<unknown> {
    return this.request(name, (handle, id) => this.api.getAsync(handle, id, name, FORMAT.node)).catch(
      () => undefined,
    );
  }

  observe(name: string): void {
    this.api.observe(this.queue.handle, 0, name, FORMAT.node);
  }

  /** The layer must be detached before `quit`. */
  attachVideoLayer(
    screen: Screen,
    usePlane: boolean,
    onReport: (report: LayerReport) => void,
  ): Promise<LayerHandle> {
    const module = new URL('./video-layer.js', import.meta.url);
    const data: LayerData = { core: this.queue.handle, usePlane };
    return screen.attachLayer(VIDEO_LAYER, module, data, (report) => onReport(report as LayerReport));
  }

  /** Resolves once the core has let go of its files and devices, which a hung mount can put off for ever. */
  quit(): Promise<void> {
    return new Promise((resolve) => {
      this.events.on(({ type }) => {
        if (type === 'shutdown') resolve();
      });
      this.command('quit').catch(() => resolve());
    });
  }

  private request(
    what: string,
    send: (handle: native.Pointer, id: number, arena: Arena) => number,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.gone) throw new Error(`mpv has quit before ${what}`);
      const id = ++this.lastRequest;
      const status = Arena.during((arena) => send(this.queue.handle, id, arena));
      if (status < 0) throw this.refusal(what, status);
      this.requests.set(id, { what, resolve, reject });
    });
  }

  private refusal(what: string, status: number): Error {
    return new Error(`mpv refused ${what}: ${this.api.errorString(status)}`);
  }

  private drain(): void {
    const idle = this.deliveries.length === 0;
    for (let event; (event = this.queue.take());) {
      const delivery = event.request === 0 ? this.announcement(event) : this.answer(event);
      // mpv hands out its log last, but a log line may explain the failure that precedes it.
      if (event.id === EVENT.log) delivery();
      else this.deliveries.push(delivery);
    }
    if (idle) this.deliver();
  }

  /** One at a time, so that whoever awaits a reply sees it before the events that follow, such as a file's start. */
  private deliver(): void {
    this.deliveries[0]?.();
    this.deliveries.shift();
    if (this.deliveries.length > 0) setImmediate(() => this.deliver());
  }

  private answer({ id, error, request: requestId, data }: RawEvent): () => void {
    const request = this.requests.get(requestId);
    this.requests.delete(requestId);
    if (error < 0) return () => request?.reject(this.refusal(request.what, error));
    const result = decodeResult(id, data);
    return () => request?.resolve(result);
  }

  private announcement({ id, data }: RawEvent): () => void {
    const event = id === EVENT.shutdown ? this.close() : decodeEvent(id, data);
    return () => event && this.events.emit(event);
  }

  private close(): MpvEvent {
    this.gone = true;
    this.queue.close();
    for (const request of this.requests.values())
      request.reject(new Error(`mpv has quit during ${request.what}`));
    this.requests.clear();
    return { type: 'shutdown' };
  }
}
