import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { signal } from '@preact/signals-core';
import { Topic } from '../events/topic.js';
import type { Bitmap, Frame } from '../graphics/frame.js';
import type { KeyEvent } from '../input/keys.js';
import { InputError } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import type {
  FromRenderThread,
  RenderThreadData,
  Request,
  ScreenOptions,
  ToRenderThread,
} from './render/messages.js';
import type { LayerHandle, Screen, ScreenState } from './screen.js';

const STOP_TIMEOUT_MS = 500;
/** Paces whoever still animates once the render thread is gone. */
const IDLE_FRAME_MS = 100;

interface Promised<T> {
  resolve(value: T): void;
  reject(error: Error): void;
}

/** Only a buffer that holds nothing else can be handed over. Any other is copied with the message. */
function transferables(frame: Frame): ArrayBuffer[] {
  const buffers = new Set([frame.vertices]);
  for (const command of frame.textures) {
    if (command.kind !== 'upload') continue;
    const { buffer, byteLength } = command.bitmap.pixels;
    if (buffer instanceof ArrayBuffer && buffer.byteLength === byteLength) buffers.add(buffer);
  }
  return [...buffers].filter((buffer) => buffer.byteLength > 0);
}

/** The main thread's end of the render thread. Messages wait in its port until the back end is open. */
export class ThreadedScreen implements Screen {
  readonly ready: Promise<void>;
  readonly state = signal<ScreenState | undefined>(undefined);
  readonly keys = new Topic<KeyEvent>();
  readonly closed = new Topic<Error | undefined>();
  readonly texturesLost = new Topic();

  private readonly frameCounter = new Uint32Array(new SharedArrayBuffer(Uint32Array.BYTES_PER_ELEMENT));
  private readonly requests = new Map<number, Promised<Bitmap | undefined>>();
  private readonly layerListeners = new Map<number, (message: unknown) => void>();
  private readonly worker: Worker;
  private readonly exited: Promise<unknown>;
  private opening: Promised<void> | undefined;
  private lastId = 0;
  private stopping = false;
  /** Why the render thread is gone. */
  private ended: Error | undefined;

  constructor(
    options: ScreenOptions,
    private readonly log: Log,
  ) {
    this.ready = new Promise((resolve, reject) => (this.opening = { resolve, reject }));
    // The composition root awaits this only after it has started everything else.
    this.ready.catch(() => undefined);
    const workerData: RenderThreadData = { ...options, framesDrawn: this.frameCounter };
    this.worker = new Worker(new URL('render/render-thread.js', import.meta.url), { workerData });
    this.worker.on('message', (message: FromRenderThread) => this.receive(message));
    this.worker.on('error', (error: Error) => this.end(error));
    this.worker.on('exit', () => this.end(new Error('The render thread has ended')));
    this.exited = new Promise((resolve) => this.worker.once('exit', resolve));
  }

  get framesDrawn(): number {
    return Atomics.load(this.frameCounter, 0);
  }

  async show(frame: Frame): Promise<void> {
    try {
      await this.request({ kind: 'show', frame }, transferables(frame));
    } catch (error) {
      if (!this.ended) throw error;
      await sleep(IDLE_FRAME_MS);
    }
  }

  isAlive(): Promise<boolean> {
    return this.request({ kind: 'ping' }).then(
      () => true,
      () => false,
    );
  }

  async capture(): Promise<Bitmap> {
    return (await this.request({ kind: 'capture' })) as Bitmap;
  }

  async attachLayer(
    name: string,
    module: URL,
    data: unknown,
    onMessage?: (message: unknown) => void,
  ): Promise<LayerHandle> {
    const layer = ++this.lastId;
    if (onMessage) this.layerListeners.set(layer, onMessage);
    try {
      await this.request({ kind: 'attach', layer, name, module: module.href, data });
    } catch (error) {
      this.layerListeners.delete(layer);
      throw error;
    }
    return {
      send: (message) => this.send({ kind: 'layerMessage', layer, message }),
      detach: async () => {
        // A render thread that has ended has disposed of its layers.
        await this.request({ kind: 'detach', layer }).catch(() => undefined);
        this.layerListeners.delete(layer);
      },
    };
  }

  matchRefreshRate(framesPerSecond: number | undefined): void {
    this.send({ kind: 'refreshRate', framesPerSecond });
  }

  setPowered(on: boolean): void {
    this.send({ kind: 'power', on });
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.send({ kind: 'stop' });
    await Promise.race([this.exited, sleep(STOP_TIMEOUT_MS, undefined, { ref: false })]);
    this.worker.unref();
  }

  private send(message: ToRenderThread, transfer?: ArrayBuffer[]): void {
    this.worker.postMessage(message, transfer);
  }

  private request(request: Request, transfer?: ArrayBuffer[]): Promise<Bitmap | undefined> {
    if (this.ended) return Promise.reject(this.ended);
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.send({ kind: 'request', id, request }, transfer);
      this.requests.set(id, { resolve, reject });
    });
  }

  private settle(id: number): Promised<Bitmap | undefined> | undefined {
    const promised = this.requests.get(id);
    this.requests.delete(id);
    return promised;
  }

  private receive(message: FromRenderThread): void {
    switch (message.kind) {
      case 'answer':
        return this.settle(message.id)?.resolve(message.bitmap);
      case 'refusal':
        return this.settle(message.id)?.reject(new Error(message.reason));
      case 'state': {
        this.update(message.state);
        return;
      }
      case 'unavailable': {
        this.end(new InputError(message.reason));
        return;
      }
      case 'layerMessage':
        return this.layerListeners.get(message.layer)?.(message.message);
      case 'key': {
        this.keys.emit(message.event);
        return;
      }
      case 'texturesLost': {
        this.texturesLost.emit();
        return;
      }
      case 'closeRequested': {
        this.closed.emit(undefined);
        return;
      }
      case 'log': {
        this.log[message.level](message.text);
        return;
      }
    }
  }

  private update(state: ScreenState): void {
    if (JSON.stringify(state) === JSON.stringify(this.state.peek())) return;
    this.log[this.opening ? 'info' : 'debug'](`Display: ${state.output}, drawn by ${state.gpu}`);
    this.opening?.resolve();
    this.opening = undefined;
    this.state.value = state;
  }

  private end(error: Error): void {
    if (this.ended) return;
    this.ended = error;
    for (const promised of this.requests.values()) promised.reject(error);
    this.requests.clear();
    if (this.opening) this.opening.reject(error);
    else if (!this.stopping) this.closed.emit(error);
  }
}
