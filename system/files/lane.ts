import { WorkerThread } from '../workers/worker-thread.js';
import { systemError } from './file-error.js';

const MAX_THREADS = 3;
/** A call that takes longer than this no longer holds up those behind it. */
const SLOW_MS = 500;

interface Job {
  start(thread: WorkerThread): Promise<void>;
  fail(error: Error): void;
}

type State = 'free' | 'busy' | 'slow' | 'stuck';

/**
 * The threads that work on one mount, each on one call at a time. One is enough while the mount is quick.
 * A thread inside a system call cannot be ended, so their number is limited: once all are stuck, calls fail
 * at once until the mount answers again.
 */
export class Lane {
  private readonly threads = new Map<WorkerThread, State>();
  private readonly waiting = new Set<Job>();

  constructor(
    private readonly timeoutMs: number,
    private readonly newThread = () => new WorkerThread(),
  ) {}

  /** Whether a thread may be inside a system call. */
  get occupied(): boolean {
    return this.count('free') < this.threads.size;
  }

  run<T>(work: (thread: WorkerThread) => Promise<T>): Promise<T> {
    if (this.count('stuck') === MAX_THREADS) return Promise.reject(systemError('ETIMEDOUT'));
    let timer: NodeJS.Timeout;
    const result = new Promise<T>((resolve, reject) => {
      const job: Job = { start: (thread) => work(thread).then(resolve, reject), fail: reject };
      timer = setTimeout(() => {
        this.waiting.delete(job);
        reject(systemError('ETIMEDOUT'));
      }, this.timeoutMs);
      this.waiting.add(job);
      this.startNext();
    });
    return result.finally(() => clearTimeout(timer));
  }

  stop(reason: Error): void {
    for (const job of this.waiting) job.fail(reason);
    this.waiting.clear();
    for (const [thread, state] of this.threads) {
      if (state === 'free') void thread.end();
      else if (state !== 'stuck') this.abandon(thread, reason);
    }
  }

  private count(state: State): number {
    return [...this.threads.values()].filter((other) => other === state).length;
  }

  private availableThread(): WorkerThread | undefined {
    for (const [thread, state] of this.threads) if (state === 'free') return thread;
    return this.count('busy') === 0 && this.threads.size < MAX_THREADS ? this.newThread() : undefined;
  }

  private startNext(): void {
    const [job] = this.waiting;
    const thread = job && this.availableThread();
    if (!thread) return;
    this.waiting.delete(job);
    this.threads.set(thread, 'busy');
    const slow = setTimeout(() => this.change(thread, 'slow'), SLOW_MS);
    const stuck = setTimeout(() => this.abandon(thread, systemError('ETIMEDOUT')), this.timeoutMs);
    void job.start(thread).finally(() => {
      clearTimeout(slow);
      clearTimeout(stuck);
      if (this.threads.get(thread) !== 'stuck') this.change(thread, 'free');
    });
  }

  private change(thread: WorkerThread, state: State): void {
    this.threads.set(thread, state);
    this.startNext();
  }

  private abandon(thread: WorkerThread, reason: Error): void {
    this.threads.set(thread, 'stuck');
    void thread.end(reason).then(() => this.change(thread, 'free'));
  }
}
