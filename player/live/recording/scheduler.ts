import { join } from 'node:path';
import type { Core } from '../../../system/core.js';
import { Topic } from '../../../system/events/topic.js';
import type { Files } from '../../../system/files/files.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { codeOf, messageOf } from '../../../system/logging/errors.js';
import { ifReadyWithin } from '../../../system/workers/patience.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import { WorkerThread } from '../../../system/workers/worker-thread.js';
import type { LiveSettings } from '../settings.js';
import { MINUTE, type Channel } from '../types.js';
import type { Book, Recording, Timer } from './book.js';
import type { Captured } from './capture.js';
import { newRecording } from './recordings.js';
import { beginningOf, endOf, isPending } from './timers.js';

const task = workerModule<typeof import('./capture.js')>(new URL('./capture.js', import.meta.url));

/** A Pi has no clock of its own, and the time may jump when the network has told it. */
const LONGEST_SLEEP_MS = MINUTE;
const RETRY_MS = 10_000;
/** A drive that hangs is not waited for. */
const STOP_PATIENCE_MS = 3000;

interface Needs {
  core: Core;
  files: Files;
  settings: LiveSettings;
  channel(id: number): Channel | undefined;
}

/** Starts and ends recordings as the stored timers say. It keeps nothing else, so a restart carries on. */
export class Scheduler {
  readonly reminded = new Topic<Timer>();
  /** By timer id. */
  private readonly running = new Map<number, { thread: WorkerThread; done: Promise<void> }>();
  private turn: Promise<void> = Promise.resolve();
  private alarm?: NodeJS.Timeout;
  private unwatch?: () => void;

  constructor(
    private readonly book: Book,
    private readonly needs: Needs,
  ) {}

  start(): void {
    this.unwatch = this.book.pages.subscribe(() => void this.catchUp());
  }

  /** Resolves once what the timers ask for by now has been begun or ended. */
  catchUp(): Promise<void> {
    this.turn = this.turn
      .then(() => (this.unwatch ? this.act() : undefined))
      .catch((error: unknown) => {
        this.needs.core.log.error(error, 'the timers could not be served');
        this.wakeIn(RETRY_MS);
      });
    return this.turn;
  }

  /** The timers stay as they are, for the next start. */
  async stop(): Promise<void> {
    this.unwatch?.();
    this.unwatch = undefined;
    await this.turn;
    clearTimeout(this.alarm);
    await Promise.all([...this.running.keys()].map((id) => this.halt(id)));
  }

  private get pending(): Timer[] {
    return this.book.pages.peek().timers.filter(isPending);
  }

  private async act(): Promise<void> {
    for (const id of this.running.keys()) {
      const timer = this.pending.find((candidate) => candidate.id === id);
      if (!timer || endOf(timer) <= Date.now()) await this.halt(id);
    }
    for (const timer of this.pending) {
      if (beginningOf(timer) > Date.now() || this.running.has(timer.id)) continue;
      if (timer.reminder) await this.remind(timer);
      else if (endOf(timer) > Date.now()) await this.begin(timer);
      else await this.closeMissed(timer);
    }
    const waits = this.pending.map(
      (timer) => (this.running.has(timer.id) ? endOf : beginningOf)(timer) - Date.now(),
    );
    clearTimeout(this.alarm);
    if (waits.length > 0) this.wakeIn(Math.min(LONGEST_SLEEP_MS, ...waits));
  }

  private wakeIn(delayMs: number): void {
    clearTimeout(this.alarm);
    this.alarm = setTimeout(() => void this.catchUp(), Math.max(0, delayMs)).unref();
  }

  private async halt(id: number): Promise<void> {
    const { thread, done } = this.running.get(id) ?? {};
    if (!thread || !done) return;
    // It is ended below, with this call still open or not.
    thread.call(task('stop')).catch(() => undefined);
    await ifReadyWithin(STOP_PATIENCE_MS, done);
    void thread.end();
    await done;
  }

  private async remind(timer: Timer): Promise<void> {
    await this.close(timer);
    if (timer.end > Date.now()) this.reminded.emit(timer);
  }

  private recordingOf(timerId: number): Recording | undefined {
    const { timers, recordings } = this.book.pages.peek();
    const wanted = timers.find(({ id }) => id === timerId)?.recordingId;
    return recordings.find(({ id }) => id === wanted);
  }

  private async begin(timer: Timer): Promise<void> {
    const { core, files, settings } = this.needs;
    const channel = this.needs.channel(timer.channelId);
    if (!channel) return this.close(timer, { failure: msg('Its channel is no longer in the list.') });
    const folder = files.translate(settings.folder.value) || join(core.home.root, 'recordings');
    if (!this.recordingOf(timer.id)) {
      await this.book.change((pages) => {
        const stored = pages.timers.find(({ id }) => id === timer.id);
        if (!stored) return;
        stored.recordingId = ++pages.lastId;
        pages.recordings.push(newRecording(stored, stored.recordingId, folder));
      });
    }
    const recording = this.recordingOf(timer.id);
    if (!recording) return;
    const thread = new WorkerThread();
    const keepFreeBytes = settings.keepFree.value * 1024 * 1024;
    const done = thread
      .call(task('capture'), {
        address: channel.address,
        path: recording.path,
        since: recording.start,
        keepFreeBytes,
      })
      // What is in the file is not known then, so it is kept.
      .catch((error: unknown): Captured => ({ bytes: NaN, fault: 'other', cause: messageOf(error) }))
      .then((captured) => (this.unwatch ? this.finish(timer, recording, captured) : undefined))
      .catch((error: unknown) => core.log.error(error, 'the end of a recording was not saved'))
      .finally(() => {
        this.running.delete(timer.id);
        void thread.end();
      });
    this.running.set(timer.id, { thread, done });
    core.notices.emit({ icon: 'info', title: msg('Recording has begun'), text: timer.title });
  }

  private finish(timer: Timer, recording: Recording, { bytes, fault, cause }: Captured): Promise<void> {
    const isWanted = this.pending.some(({ id }) => id === timer.id);
    let failure: Message | undefined;
    if (fault === 'full') failure = msg('The drive for recordings is nearly full.');
    else if (fault ?? (bytes === 0 && isWanted)) failure = msg('It could not be recorded: {0}', cause);
    else if (bytes > 0)
      this.needs.core.notices.emit({ icon: 'info', title: msg('Recording has ended'), text: timer.title });
    return this.close(timer, { failure, recording, end: bytes === 0 ? undefined : Date.now() });
  }

  /** Its time ran out while Hearth was off. */
  private async closeMissed(timer: Timer): Promise<void> {
    const recording = this.recordingOf(timer.id);
    const end = await (recording &&
      this.needs.files.stat(recording.path).then(
        ({ size, modified }) => (size > 0 ? modified : undefined),
        (error: unknown) => (codeOf(error) === 'ENOENT' ? undefined : recording.end),
      ));
    const failure = end ? msg('Hearth was off before its end.') : msg('Hearth was off at that time.');
    await this.close(timer, { failure, recording, end });
  }

  /** Without an `end` the recording is empty, and is dropped. */
  private async close(
    timer: Timer,
    { failure, recording, end }: { failure?: Message; recording?: Recording; end?: number } = {},
  ): Promise<void> {
    const { log, notices, strings } = this.needs.core;
    if (failure) {
      log.warn(`the recording of ${timer.title} has stopped: ${strings.say(failure)}`);
      notices.emit({ icon: 'error', title: msg('Recording stopped: {0}', timer.title), text: failure });
    }
    await this.book.change((pages) => {
      pages.timers = pages.timers.flatMap((other) => {
        if (other.id !== timer.id) return other;
        return failure ? { ...other, failure: strings.say(failure) } : [];
      });
      pages.recordings = pages.recordings.flatMap((other) => {
        if (other.id !== recording?.id) return other;
        return end ? { ...other, end: Math.max(other.start, end) } : [];
      });
    });
  }
}
