import { constants } from 'node:os';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { Refusal } from '../guard/permissions.js';
import type { Exit, Worker } from '../sandbox/sandbox.js';
import type { Addon } from '../store/store.js';
import type { HostCalls } from './calls.js';
import { Link, type Pace } from './link.js';
import { ERROR, type Reports } from './reports.js';
import type { Outcome, Run, RunRequest } from './workers.js';

const GRACE_MS = 3000;
/** A process that it left behind may hold the connection open. */
const LAST_WORDS_MS = 500;

export interface Launch {
  worker: Worker;
  pace: Pace;
  /** The data of the `start` event. */
  start: object;
}

function problemOf({ code, memory }: Exit): string | undefined {
  if (memory) return 'It used more memory than an add-on may have';
  if (code >= 0) return code === 0 ? undefined : `It ended with code ${code}`;
  const signal = Object.entries(constants.signals).find(([, number]) => number === -code)?.[0];
  return `It crashed (${signal ?? code})`;
}

export class AddonRun implements Run {
  readonly ended: Promise<Outcome>;
  private readonly aborter = new AbortController();
  readonly signal = this.aborter.signal;
  private readonly early: object[] = [];
  private link?: Link;
  private worker?: Worker;
  private problem?: string;
  private stopped = false;

  constructor(
    readonly addon: Addon,
    readonly request: RunRequest,
    launching: Promise<Launch>,
    private readonly parts: { calls: HostCalls; reports: Reports },
  ) {
    this.ended = launching
      .then((launch) => this.follow(launch))
      .catch((error: unknown) => this.fail(messageOf(error)))
      .then(() => this.finish());
  }

  emit(event: string, data?: unknown): void {
    if (this.link) this.link.send({ event, data });
    else this.early.push({ event, data });
  }

  stop(graceMs = GRACE_MS): void {
    if (!this.signal.aborted) {
      this.stopped = true;
      this.emit('abort');
      this.aborter.abort();
    }
    setTimeout(() => this.worker?.kill(), graceMs).unref();
  }

  /** The first cause counts. */
  fail(problem: string, trace = ''): void {
    if (this.stopped || this.problem !== undefined) return;
    this.problem = problem;
    this.complain(problem, trace, this.request.quiet);
  }

  complain(problem: string, trace = '', quiet = false): void {
    const { addon, parts } = this;
    parts.reports.log(addon, ERROR, trace ? `${problem}\n${trace}` : problem);
    if (!quiet && !this.stopped)
      parts.reports.tell(addon, 'error', msg('{0} failed', addon.manifest.name), problem);
  }

  private async follow({ worker, pace, start }: Launch): Promise<void> {
    this.worker = worker;
    try {
      if (this.stopped) return;
      const link = (this.link = new Link(worker.socket, pace, {
        answer: (name, params) => this.parts.calls.answer(name, params, this),
        failed: (error, heard) => this.callFailed(error, heard),
      }));
      for (const message of [{ event: 'start', data: start }, ...this.early.splice(0)]) link.send(message);
      void worker.exit.then(() => this.hangUpWhenQuiet(worker, -1));
      await link.serve();
      const lingering = setTimeout(() => worker.kill(), GRACE_MS).unref();
      const problem = problemOf(await worker.exit);
      clearTimeout(lingering);
      if (problem) this.fail(problem);
    } finally {
      worker.socket.destroy();
      worker.kill();
    }
  }

  private hangUpWhenQuiet(worker: Worker, bytesBefore: number): void {
    const { socket } = worker;
    if (socket.destroyed) return;
    if (this.stopped || (socket.bytesRead === bytesBefore && socket.readableLength === 0)) socket.destroy();
    else setTimeout((read) => this.hangUpWhenQuiet(worker, read), LAST_WORDS_MS, socket.bytesRead).unref();
  }

  /** The guard reports its own refusals, and an add-on that hears of an error deals with it. */
  private callFailed(error: unknown, heard: boolean): void {
    if (error instanceof Refusal || (heard && error instanceof InputError) || this.stopped) return;
    const trace = error instanceof Error && !(error instanceof InputError) ? error.stack : undefined;
    this.complain(messageOf(error), trace, heard);
  }

  private finish(): Outcome {
    this.aborter.abort();
    if (this.problem !== undefined) return { how: 'failed', problem: this.problem };
    return { how: this.stopped ? 'stopped' : 'finished' };
  }
}
