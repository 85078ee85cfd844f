import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type { Request } from './worker-function.js';
import { WORKER_MAIN, WorkerThread, type Host } from './worker-thread.js';

class ProcessHost extends EventEmitter implements Host {
  // Native libraries print to both streams, and our standard error holds JSON lines only.
  private readonly child = fork(WORKER_MAIN, { execArgv: [], serialization: 'advanced', stdio: 'ignore' });
  private readonly ended = new Promise((resolve) => this.child.once('exit', resolve).once('error', resolve));

  constructor() {
    super();
    this.child.on('message', (reply) => this.emit('message', reply));
    this.child.on('error', (error) => this.emit('error', lost(error.message)));
    this.child.on('exit', (code, signal) => this.emit('error', lost(signal ?? `status ${String(code)}`)));
  }

  postMessage(request: Request): void {
    this.child.send(request);
  }

  ref(): void {
    this.child.ref();
    this.child.channel?.ref();
  }

  unref(): void {
    this.child.unref();
    this.child.channel?.unref();
  }

  terminate(): Promise<unknown> {
    this.child.kill('SIGKILL');
    return this.ended;
  }
}

function lost(cause: string): Error {
  return Object.assign(new Error(`its helper process ended (${cause})`), { code: 'ECHILD' });
}

/**
 * A WorkerThread in a process of its own, for a library that has global state, may crash, or must be ended in
 * the middle of a call. Calls that a crash cuts short fail with the code ECHILD.
 */
export const workerProcess = (): WorkerThread => new WorkerThread(undefined, () => new ProcessHost());
