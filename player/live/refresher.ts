import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { computed, signal } from '@preact/signals-core';
import { localPath } from '../../library/items/paths.js';
import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import type { Files, Loan } from '../../system/files/files.js';
import { isShare } from '../../system/files/paths.js';
import { msg, type Message } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { number, object, string } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { workerProcess } from '../../system/workers/worker-process.js';
import type { Guide } from './guide/guide.js';
import { Lineup } from './lineup.js';
import { serversOnly } from './paths.js';
import type { LiveSettings } from './settings.js';
import { HOUR, MINUTE, type ChannelList } from './types.js';

const task = workerModule<typeof import('./import/tasks.js')>(new URL('./import/tasks.js', import.meta.url));

const STAMP = { version: 1, schema: object({ time: number(), inputs: string() }) };
/** It doubles with each failure in a row. At a start the network is often not up yet. */
const FIRST_RETRY_MS = MINUTE / 2;
/** Some lists name every guide that there is. */
const MOST_GUIDES = 5;

/** Reads the channel list and the guide: at the start, when their settings change, and from time to time. */
export class Refresher {
  readonly lineup = signal(new Lineup());
  readonly running = signal(true);
  /** Why the last refresh failed. */
  readonly problem = signal<Message | undefined>(undefined);
  readonly refreshed = new Topic();
  private readonly storePath: string;
  private readonly stamp: JsonFile<{ time: number; inputs: string }>;
  /** A process, so that it can be ended in the middle of a read, and gives all its memory back. */
  private readonly importer = workerProcess();
  private run?: AbortController;
  private timer?: NodeJS.Timeout;
  private failures = 0;
  private watchers: (() => void)[] = [];

  constructor(
    private readonly core: Core,
    private readonly files: Files,
    private readonly settings: LiveSettings,
    private readonly guide: Guide,
  ) {
    this.storePath = join(core.home.userdata, 'live-channels.db');
    this.stamp = new JsonFile(`${guide.path}.json`, STAMP, core);
  }

  /** Shows the channels of the last run, without asking any server. */
  async loadStored(): Promise<void> {
    await this.show(await this.importer.call(task('storedList'), this.storePath));
  }

  start(): void {
    const { list, guide, refreshHours } = this.settings;
    this.watchers = [
      computed(() => JSON.stringify([list.value, guide.value, refreshHours.value])).subscribe(() => {
        this.failures = 0;
        if (list.value.trim()) queueMicrotask(() => void this.refresh('if due'));
      }),
    ];
  }

  /** It replaces one that is under way. What cannot be read stays as it was, and the viewer is told. */
  async refresh(guideToo: 'always' | 'if due'): Promise<void> {
    if (this.watchers.length === 0) return;
    if (this.run) this.cancel();
    clearTimeout(this.timer);
    const { signal: replaced } = (this.run = new AbortController());
    this.running.value = true;
    const problems: Message[] = [];
    let dueAt = Date.now() + this.period;
    const attempt = async (work: () => Promise<unknown>, describe: (cause: string) => Message) => {
      if (!replaced.aborted)
        await work().catch((error: unknown) => problems.push(describe(serversOnly(messageOf(error)))));
    };
    await attempt(
      () => this.readList(replaced),
      (cause) => msg('The channel list cannot be read: {0}', cause),
    );
    await attempt(
      async () => (dueAt = await this.readGuide(guideToo === 'always', replaced)),
      (cause) => msg('The guide cannot be read: {0}', cause),
    );
    if (!replaced.aborted) this.finish(problems, dueAt, guideToo === 'always');
  }

  stop(): void {
    for (const unwatch of this.watchers.splice(0)) unwatch();
    this.cancel();
  }

  private get period(): number {
    return this.settings.refreshHours.value * HOUR;
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.run?.abort();
    this.run = undefined;
    void this.importer.end();
  }

  private finish(problems: Message[], dueAt: number, wasAskedFor: boolean): void {
    const { log, notices, strings } = this.core;
    this.cancel();
    for (const problem of problems) log.warn(strings.say(problem));
    if (problems[0] && (this.failures === 0 || wasAskedFor))
      notices.emit({ icon: 'error', title: msg('Live TV'), text: problems[0] });
    this.failures = problems[0] ? this.failures + 1 : 0;
    const retryMs = problems[0] ? FIRST_RETRY_MS * 2 ** (this.failures - 1) : Infinity;
    this.timer = setTimeout(
      () => void this.refresh('if due'),
      Math.min(retryMs, dueAt - Date.now() + 1000),
    ).unref();
    this.problem.value = problems[0];
    this.running.value = false;
    this.refreshed.emit();
  }

  private async show(list: ChannelList): Promise<void> {
    this.lineup.value = new Lineup(list, new Map(await this.guide.logos()));
  }

  private locate(setting: string): string {
    return this.files.translate(localPath(this.files.takeLogin(setting.trim())));
  }

  /** A file on a share is read through a loan. */
  private async withAddresses<T>(
    locations: string[],
    replaced: AbortSignal,
    use: (addresses: string[]) => Promise<T>,
  ): Promise<T> {
    const loans: Loan[] = [];
    try {
      for (const location of locations)
        loans.push(
          isShare(location)
            ? await this.files.lend(location)
            : { address: location, release: () => undefined },
        );
      replaced.throwIfAborted();
      return await use(loans.map(({ address }) => address));
    } finally {
      for (const loan of loans) loan.release();
    }
  }

  private async readList(replaced: AbortSignal): Promise<void> {
    const location = this.locate(this.settings.list.value);
    const list = await this.withAddresses([location], replaced, ([address = '']) =>
      this.importer.call(task('readList'), this.storePath, address, location),
    );
    await this.show(list);
  }

  /** Resolves to when it is due again. A restart alone does not fetch a guide again, which may be 100 MB. */
  private async readGuide(always: boolean, replaced: AbortSignal): Promise<number> {
    const { guide } = this;
    const { list } = this.lineup.peek();
    const named = this.settings.guide.value.trim();
    const locations = named ? [this.locate(named)] : list.guides.slice(0, MOST_GUIDES);
    const channels = list.channels.map(({ id, name, guideId, guideName, shift }) => ({
      id,
      name,
      guideId,
      guideName,
      shift,
    }));
    if (locations.length === 0) {
      await rm(guide.path, { force: true });
      guide.changed();
    }
    if (locations.length === 0 || channels.length === 0) return Date.now() + this.period;

    const stats = await Promise.all(
      locations.filter((path) => !/^https?:/i.test(path)).map((path) => this.files.stat(path)),
    );
    const inputs = createHash('sha256')
      .update(JSON.stringify([locations, stats, channels]))
      .digest('hex');
    const stamp = this.stamp.read();
    const isFresh = stamp?.inputs === inputs && Math.abs(Date.now() - stamp.time) < this.period;
    if (!always && isFresh && (await guide.logos())) return Math.min(stamp.time, Date.now()) + this.period;

    const { unreadable, example } = await this.withAddresses(locations, replaced, (addresses) =>
      this.importer.call(task('readGuide'), guide.path, addresses, channels),
    );
    if (unreadable > 0)
      this.core.log.warn(
        `${unreadable} programmes of the guide were left out for a start such as "${example ?? ''}"`,
      );
    guide.changed();
    await Promise.all([this.show(list), this.stamp.write(() => ({ time: Date.now(), inputs }))]);
    return Date.now() + this.period;
  }
}
