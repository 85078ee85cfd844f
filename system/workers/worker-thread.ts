import type { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { InputError } from '../logging/errors.js';
import type { Reply, Request, WorkerFunction } from './worker-function.js';

export const WORKER_MAIN = new URL('./worker-main.js', import.meta.url);
const IDLE_MS = 15_000;

/** What a WorkerThread runs on: a real thread, or the process of worker-process.ts. */
export interface Host extends Pick<EventEmitter, 'on'> {
  postMessage(request: Request): void;
  ref(): void;
  unref(): void;
  terminate(): Promise<unknown>;
}

const startThread = (): Host => new Worker(WORKER_MAIN, { execArgv: [] });

export function errorFrom({ message, stack, code, input }: NonNullable<Reply['failure']>): Error {
  const Kind: new (message: string) => Error = input ? InputError : Error;
  return Object.assign(new Kind(message), { stack, code });
}

/**
 * Makes typed calls on another thread. The thread starts with the first call, ends when it has been idle for
 * a while or has crashed, and starts again with the next. An idle one does not keep the process alive.
 */
export class WorkerThread {
  private worker?: Host;
  private idleTimer?: NodeJS.Timeout;
  private nextId = 0;
  private readonly pending = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();

  constructor(
    private readonly idleMs = IDLE_MS,
    private readonly startHost = startThread,
  ) {}

  get running(): boolean {
    return this.worker !== undefined;
  }

  /** Calls begin in the order in which they are made. Arguments and results must be cloneable. */
  call<A extends unknown[], R>(target: WorkerFunction<(...args: A) => R>, ...args: A): Promise<Awaited<R>> {
    return new Promise((resolve, reject) => {
      const id = this.nextId++;
      const worker = (this.worker ??= this.start());
      worker.postMessage({ id, target, args } satisfies Request);
      this.pending.set(id, { resolve, reject });
      clearTimeout(this.idleTimer);
      worker.ref();
    });
  }

  /** Rejects the open calls. Resolves once the thread has ended, which a system call that hangs can put off. */
  async end(reason = new Error('the worker thread was ended')): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    clearTimeout(this.idleTimer);
    const ended = worker?.terminate();
    // A thread that was still at work may never end, and must not keep the process alive.
    if (this.pending.size > 0) worker?.unref();
    for (const call of this.pending.values()) call.reject(reason);
    this.pending.clear();
    await ended;
  }

  private start(): Host {
    const worker = this.startHost();
    const fail = (error: Error) => {
      if (this.worker === worker) void this.end(error);
    };
    worker.on('message', (reply: Reply) => this.settle(reply));
    worker.on('error', fail);
    worker.on('exit', (code: number) => fail(new Error(`the worker thread ended with code ${code}`)));
    return worker;
  }

  private settle({ id, value, failure }: Reply): void {
    const call = this.pending.get(id);
    if (!call) return;
    this.pending.delete(id);
    if (failure) call.reject(errorFrom(failure));
    else call.resolve(value);
    if (this.pending.size > 0) return;
    this.worker?.unref();
    this.idleTimer = setTimeout(() => void this.end(), this.idleMs).unref();
  }
}
