// The visualizer on the render thread: it asks the stage's thread for a frame, and draws it when it has come.
import { basename } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Layer, LayerHost, LayerTarget } from '../../system/display/layer.js';
import type { Size } from '../../system/display/screen.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Recording } from '../drawing/recording.js';
import { Replayer } from '../replay/replayer.js';
import type { FromThread, LayerData, StageEvent, StageOrder } from './messages.js';
import { RenderSize } from './render-size.js';

const HANG_MS = 10_000;
const HEAP_MEGABYTES = 256;
const LONGEST_PATH = 4097;
/** On a GPU anything under 45 frames a second is too slow, and on the CPU under 24. */
const PACE = {
  gpu: { slowestMs: 22, scale: 0.75, restMs: 0 },
  software: { slowestMs: 42, scale: 0.5, restMs: 25 },
};
const FIRST_STEP_MS = 16;
/** So that a preset which is chosen during a pause shows more than its first frame. */
const FRAMES_WHILE_PAUSED = 5;

class VisualizerLayer implements Layer {
  private readonly running = new Uint8Array(new SharedArrayBuffer(LONGEST_PATH));
  private readonly pace;
  private readonly renderSize: RenderSize;
  private replayer = new Replayer();
  private thread: Worker;
  /** Set when the thread was replaced, until the next draw can free what the old one had made. */
  private stale = false;
  private waiting?: Recording;
  /** Runs from a request until its answer. */
  private watchdog?: NodeJS.Timeout;
  private rest?: NodeJS.Timeout;
  private askedAt?: number;
  private area?: Size;
  private size?: Size;
  /** The watchdog must not count the time that a thread takes to start. */
  private ready = false;
  private paused = false;
  private owedFrames = 0;

  constructor(
    private readonly host: LayerHost,
    private readonly data: LayerData,
  ) {
    this.pace = PACE[host.softwareGl ? 'software' : 'gpu'];
    this.renderSize = new RenderSize(this.pace.slowestMs, this.pace.scale);
    this.thread = this.startThread();
  }

  draw(target: LayerTarget): void {
    if (this.stale) {
      this.replayer.delete();
      this.replayer = new Replayer();
      this.stale = false;
    }
    const { waiting } = this;
    this.waiting = undefined;
    if (!target.capturing) this.area = { width: target.width, height: target.height };
    // The next frame is recorded while this one is drawn.
    this.ask();
    if (waiting) this.replayer.replay(waiting);
    this.replayer.present(target);
  }

  skip(): void {
    this.area = this.askedAt = undefined;
  }

  receive(message: unknown): void {
    const order = message as StageOrder;
    if (order.kind === 'pause') {
      this.paused = order.paused;
      this.askedAt = undefined;
      this.host.invalidate();
    } else {
      this.thread.postMessage(
        order.kind === 'show' && this.paused ? { ...order, transition: undefined } : order,
      );
      this.owe(1);
    }
  }

  dispose(): void {
    this.stopThread();
    this.replayer.delete();
  }

  private owe(frames: number): void {
    this.owedFrames = frames;
    this.host.invalidate();
  }

  private ask(): void {
    const { area } = this;
    const isBusy = !this.ready || this.watchdog !== undefined || this.rest !== undefined;
    if (!area || isBusy || this.waiting || (this.paused && this.owedFrames === 0)) return;
    const now = performance.now();
    const passed = this.askedAt === undefined ? undefined : now - this.askedAt;
    if (passed !== undefined && passed < this.pace.restMs) {
      this.rest = setTimeout(() => this.endRest(), this.pace.restMs - passed);
      return;
    }
    if (passed !== undefined && !this.paused) this.renderSize.note(passed);
    const size = this.renderSize.within(area);
    if (size.width !== this.size?.width) this.tell({ kind: 'resized', size: (this.size = size) });
    this.askedAt = now;
    this.owedFrames = Math.max(0, this.owedFrames - 1);
    this.watchdog = setTimeout(() => this.restart('it hangs'), HANG_MS);
    this.thread.postMessage({ kind: 'record', size, elapsed: (passed ?? FIRST_STEP_MS) / 1000 });
  }

  private endRest(): void {
    this.rest = undefined;
    this.ask();
  }

  private tell(event: StageEvent): void {
    this.host.post(event);
  }

  private hear(message: FromThread): void {
    if (message.kind === 'recorded') {
      clearTimeout(this.watchdog);
      this.watchdog = undefined;
      this.waiting = message.recording;
      this.host.invalidate();
      return;
    }
    if (message.kind === 'ready') {
      this.ready = true;
      this.host.invalidate();
    } else if (message.kind === 'shown') {
      this.renderSize.forgive();
      this.owe(FRAMES_WHILE_PAUSED);
    }
    this.tell(message);
  }

  private startThread(): Worker {
    const thread = new Worker(new URL('./thread.js', import.meta.url), {
      workerData: { ...this.data, running: this.running },
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    return thread
      .on('message', (message: FromThread) => this.hear(message))
      .on('error', (error) => this.restart(messageOf(error)));
  }

  private stopThread(): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.rest);
    this.ready = false;
    this.watchdog = this.rest = this.waiting = this.askedAt = undefined;
    void this.thread
      .removeAllListeners()
      .on('error', () => undefined)
      .terminate();
  }

  /** A thread that fails before it has entered any file would only fail again. */
  private restart(why: string): void {
    const path = Buffer.from(this.running).toString().replace(/\0.*/s, '');
    this.stopThread();
    this.running.fill(0);
    this.tell({ kind: 'failed', path, text: `${basename(path) || 'The visualizer'}: ${why}` });
    if (path === '') return;
    this.stale = true;
    this.thread = this.startThread();
    this.host.invalidate();
  }
}

export const createLayer = (host: LayerHost, data: unknown): Layer =>
  new VisualizerLayer(host, data as LayerData);
