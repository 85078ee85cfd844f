import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Reply, Request, WorkerFunction } from './worker-function.js';
import { errorFrom, WORKER_MAIN } from './worker-thread.js';

/** Lets synchronous code use an asynchronous function: that runs on another thread, while this one sleeps. */
export class BlockingThread {
  private readonly replies = new MessageChannel();
  private readonly replied = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly worker = new Worker(WORKER_MAIN, {
    execArgv: [],
    workerData: { port: this.replies.port2, replied: this.replied },
    transferList: [this.replies.port2],
  });

  /** It has no time limit, so it belongs in a process that can be ended. */
  call<A extends unknown[], R>(target: WorkerFunction<(...args: A) => R>, ...args: A): Awaited<R> {
    Atomics.store(this.replied, 0, 0);
    this.worker.postMessage({ id: 0, target, args } satisfies Request);
    // The wake-up for the call before may come late.
    while (Atomics.load(this.replied, 0) === 0) Atomics.wait(this.replied, 0, 0);
    const { value, failure } = receiveMessageOnPort(this.replies.port1)?.message as Reply;
    if (failure) throw errorFrom(failure);
    return value as Awaited<R>;
  }
}
