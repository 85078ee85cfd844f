import { signal } from '@preact/signals-core';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { workerModule } from '../../system/workers/worker-function.js';
import type { Entry } from '../items/media-item.js';
import { canonicalPath, localPath } from '../items/paths.js';
import type { Source } from '../library.js';
import type { LibraryParts } from '../parts.js';
import type { Order } from './messages.js';
import { KIND_OF, rootsOf } from './roots.js';
import { ScannerProcess, type Listener } from './scanner-process.js';
import type {
  JobName,
  KindHandlers,
  RefreshOptions,
  ScanKind,
  ScanProblem,
  ScanQueue,
  ScanStatus,
} from './scanner.js';
import { defineStartSettings } from './start-settings.js';

const queries = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

const SHOWN_AS: Record<JobName, ScanStatus['task']> = {
  scan: 'scan',
  refresh: 'scan',
  clean: 'clean',
  forget: 'clean',
  exportLibrary: 'export',
};

/** These are stored until they are done, and taken up again after a kill. */
const RESUMED: JobName[] = ['scan', 'forget'];

interface Request {
  kind: ScanKind;
  name: JobName;
  args: unknown[];
}

type Handlers = KindHandlers<unknown, unknown>;

const lacks = (sources: readonly Source[], { path, content }: Source): boolean =>
  !sources.some((other) => other.path === path && other.content === content);

export class Queue implements ScanQueue {
  readonly status = signal<ScanStatus | undefined>(undefined);
  private readonly kinds = new Map<ScanKind, Handlers>();
  private readonly process = new ScannerProcess();
  /** In their order. The first is at work. */
  private readonly open = new Map<Request, AbortController>();
  private readonly scansAtStart: ReturnType<typeof defineStartSettings>;
  private last: Promise<unknown> = Promise.resolve();
  private stopWatching?: () => void;
  private stopped = false;

  constructor(private readonly parts: Pick<LibraryParts, 'core' | 'store' | 'sources'>) {
    this.scansAtStart = defineStartSettings(parts.core.settings);
  }

  register<Change, Question>(kind: ScanKind, handlers: KindHandlers<Change, Question>): void {
    this.kinds.set(kind, handlers);
  }

  scan(kind: ScanKind, path?: string, afresh = false): Promise<void> {
    const folder = path ? [canonicalPath(localPath(path))] : [];
    return this.request({ kind, name: 'scan', args: afresh ? [folder[0] ?? '', true] : folder });
  }

  clean(kind: ScanKind, options = {}): Promise<void> {
    return this.request({ kind, name: 'clean', args: [options] });
  }

  async refresh(entry: Entry, options: RefreshOptions = {}): Promise<void> {
    const [kind] = [...this.kinds].find(([, { entries }]) => entries.includes(entry.type)) ?? [];
    if (!kind) throw new InputError(`a ${entry.type} cannot be refreshed`);
    await this.request({ kind, name: 'refresh', args: [entry, options] });
  }

  export(kind: ScanKind, options: unknown): Promise<void> {
    return this.request({ kind, name: 'exportLibrary', args: [options] });
  }

  cancel(): void {
    for (const [index, [{ name }, controller]] of [...this.open].entries()) {
      if (name === 'scan' || (index === 0 && name !== 'forget')) controller.abort();
    }
  }

  async problems(): Promise<ScanProblem[]> {
    return this.parts.store.exists ? this.parts.store.read(queries('problems')) : [];
  }

  start(all: boolean): void {
    let known = this.parts.sources.all.peek();
    this.stopWatching ??= this.parts.sources.all.subscribe((sources) => {
      for (const source of known) if (lacks(sources, source)) this.follow('forget', source);
      for (const source of sources) if (lacks(known, source)) this.follow('scan', source);
      known = sources;
    });
    for (const kind of this.kinds.keys()) {
      const isWanted = all && this.scansAtStart[kind].value;
      if (isWanted && this.sourcesOf(kind).length > 0) this.inBackground(this.scan(kind));
    }
    if (this.parts.store.exists) this.inBackground(this.resume());
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.stopWatching?.();
    for (const controller of this.open.values()) controller.abort();
    await this.last;
    this.process.end();
  }

  inBackground(request: Promise<void>): void {
    request.catch((error: unknown) => {
      const { log, notices } = this.parts.core;
      log.error(`scanner: ${messageOf(error)}`);
      notices.emit({ icon: 'error', title: msg('A library task failed'), text: messageOf(error) });
    });
  }

  private follow(name: 'scan' | 'forget', source: Source): void {
    const kind = KIND_OF[source.content];
    if (!kind || !this.kinds.has(kind)) return;
    this.inBackground(this.request({ kind, name, args: [name === 'scan' ? source.path : source] }));
  }

  private async resume(): Promise<void> {
    const stored = await this.parts.store.read(queries('pending'));
    const dropped = stored.filter((text) => !this.isOpen(text));
    await Promise.all(dropped.map((text) => this.request(JSON.parse(text) as Request)));
  }

  private isOpen(text: string): boolean {
    return [...this.open.keys()].some((request) => JSON.stringify(request) === text);
  }

  private sourcesOf(kind: ScanKind): Source[] {
    return this.parts.sources.all.peek().filter(({ content }) => KIND_OF[content] === kind);
  }

  private async request(request: Request): Promise<void> {
    const handlers = this.kinds.get(request.kind);
    if (!handlers) throw new InputError(`there is no ${request.kind} library`);
    if (this.stopped) return;
    const { store } = this.parts;
    const text = JSON.stringify(request);
    const resumed = RESUMED.includes(request.name);
    const controller = new AbortController();
    this.open.set(request, controller);
    // If this fails, so will the job, which then says why.
    const stored = resumed && store.write(queries('addPending'), text).catch(() => undefined);
    const done = this.last.then(async () => {
      try {
        await this.run(request, handlers, controller.signal, stored);
      } finally {
        this.open.delete(request);
        if (resumed && !this.stopped && !this.isOpen(text)) await store.write(queries('removePending'), text);
      }
    });
    this.last = done.catch(() => undefined);
    await done;
  }

  private async run(
    request: Request,
    handlers: Handlers,
    signal: AbortSignal,
    ready: unknown,
  ): Promise<void> {
    // The answer to the call that asked for the job goes out before the job's first notification.
    await new Promise(setImmediate);
    if (this.stopped) return;
    const { kind, name } = request;
    let result: unknown;
    this.status.value = { kind, task: SHOWN_AS[name], title: '', fraction: 0 };
    handlers.started?.(name);
    try {
      if (!signal.aborted) this.process.warmUp();
      await ready;
      result = await this.process.run(
        this.order(request, handlers),
        this.listener(request, handlers, signal),
        signal,
      );
    } finally {
      this.status.value = undefined;
      handlers.finished?.(name, result);
    }
  }

  private order({ kind, name, args }: Request, handlers: Handlers): Order {
    const { core, store } = this.parts;
    const sources = this.sourcesOf(kind);
    return {
      kind,
      name,
      args: name === 'scan' ? [rootsOf(sources, args[0] as string | undefined), args[1]] : args,
      sources,
      module: handlers.module.href,
      settings: handlers.settings?.(),
      home: core.home,
      database: store.file,
      logLevel: core.log.level,
    };
  }

  private listener({ kind, name }: Request, handlers: Handlers, signal: AbortSignal): Listener {
    return {
      answer: async (question) => handlers.answer?.(question, signal),
      crashed: (cause) => this.parts.core.log.warn(`the scanner process ended with ${cause}`),
      hear: (message) => {
        if (message.type === 'changes') handlers.changed?.(message.changes, name);
        if (message.type === 'damage') this.parts.store.reportDamage(message.damage);
        if (message.type !== 'progress') return;
        this.status.value = { kind, task: SHOWN_AS[name], title: message.title, fraction: message.fraction };
      },
    };
  }
}
