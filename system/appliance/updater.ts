import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { signal } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Files } from '../files/files.js';
import { isOnServer } from '../files/paths.js';
import { msg, type Message } from '../locale/message.js';
import { InputError, messageOf } from '../logging/errors.js';
import { object, optional, string } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';
import { openUrl, saveContent, type Content } from './download.js';
import { bootId } from './folders.js';
import { Rauc } from './rauc.js';

export const UPDATE_STATES = [
  'idle',
  'downloading',
  'installing',
  'installed',
  'failed',
  'updated',
  'rolledback',
] as const;
export const BUNDLE_NAME = /\.raucb$/i;

export interface UpdateStatus {
  state: (typeof UPDATE_STATES)[number];
  percent: number;
  /** The bundle's version, once it is known. */
  newversion: string;
  error: string;
}

/** An update that has been written: in which boot, and from which slot. */
const FORMAT = {
  version: 1,
  schema: object({ written: optional(object({ boot: string(), slot: string(), newVersion: string() })) }),
};
const IDLE: UpdateStatus = { state: 'idle', percent: 0, newversion: '', error: '' };
const isWeb = (source: string) => /^https?:\/\//i.test(source);

/** By RAUC's words. A file that is no bundle fails at its signature's size, so that comes first. */
const CAUSES: [RegExp, Message][] = [
  [
    /signature size|invalid bundle format|no signature|failed to parse signature/i,
    msg('That file is not an update, or it is incomplete. Nothing was changed.'),
  ],
  [
    /signature|certificate/i,
    msg('The update is not signed by the maker of this box, or it has been altered. Nothing was changed.'),
  ],
  [/compatible mismatch/i, msg('The update is for another kind of box. Nothing was changed.')],
];

/** Fetches a bundle, has RAUC install it, and finds out after the restart what became of it. */
export class Updater {
  readonly status = signal(IDLE);
  private readonly rauc = new Rauc();
  private readonly file;
  private readonly download: string;
  private fetching?: AbortController;

  constructor(
    private readonly core: Core,
    private readonly files: Files,
  ) {
    this.file = new JsonFile(join(core.home.root, 'update.json'), FORMAT, core);
    this.download = join(core.home.cache, 'update', 'download.raucb');
  }

  get busy(): boolean {
    return ['downloading', 'installing'].includes(this.status.value.state);
  }

  /** Throws if it cannot begin. How it ends is in `status` when the promise resolves. */
  install(source: string): Promise<void> {
    if (this.busy) throw new InputError('An update is being installed already');
    if (!isWeb(source) && !(BUNDLE_NAME.test(source) && (source.startsWith('/') || isOnServer(source))))
      throw new InputError('An update is a web address, or the path of a file that ends in .raucb');
    this.status.value = { ...IDLE, state: source.startsWith('/') ? 'installing' : 'downloading' };
    this.fetching = new AbortController();
    return this.carryOut(source, this.fetching.signal);
  }

  /** RAUC cannot be stopped once it writes. */
  cancelDownload(): void {
    if (this.status.peek().state === 'downloading') this.fetching?.abort();
  }

  /** `healthy` resolves when the image keeps this slot. Until then it may still go back. */
  async review(healthy: Promise<unknown>): Promise<void> {
    if (!this.busy) await rm(this.download, { force: true });
    const written = this.file.read()?.written;
    if (!written) return;
    const tell = (state: UpdateStatus['state']) => {
      if (!this.busy) this.status.value = { ...IDLE, state, percent: 100, newversion: written.newVersion };
    };
    if (written.boot === bootId()) {
      tell('installed');
      return;
    }
    const wentBack = (await this.rauc.bootSlot()) === written.slot;
    if (!wentBack) await healthy;
    if (this.status.peek().state !== 'idle') return;
    await this.file.write(() => ({}));
    tell(wentBack ? 'rolledback' : 'updated');
  }

  private change(changes: Partial<UpdateStatus>): void {
    const now = this.status.peek();
    if (JSON.stringify({ ...now, ...changes }) !== JSON.stringify(now))
      this.status.value = { ...now, ...changes };
  }

  private async carryOut(source: string, abort: AbortSignal): Promise<void> {
    const ending = await this.write(source, abort).then(
      (): Partial<UpdateStatus> => ({ state: 'installed', percent: 100 }),
      (error: unknown): Partial<UpdateStatus> =>
        abort.aborted ? IDLE : { state: 'failed', error: this.explain(error) },
    );
    await rm(this.download, { force: true }).catch(() => undefined);
    this.change(ending);
  }

  private async write(source: string, abort: AbortSignal): Promise<void> {
    const { rauc, download } = this;
    const slot = await rauc.bootSlot();
    const bundle = source.startsWith('/') ? await this.files.realPath(source) : download;
    if (!source.startsWith('/')) {
      await mkdir(join(download, '..'), { recursive: true });
      await saveContent(await this.open(source, abort), download, (done) => {
        abort.throwIfAborted();
        this.change({ percent: Math.floor(100 * done) });
      });
    }
    this.change({ state: 'installing', percent: 0 });
    const newVersion = await rauc.versionOf(bundle);
    this.change({ newversion: newVersion });
    await rauc.install(bundle, (percent) => this.change({ percent }));
    await this.file.write(() => ({ written: { boot: bootId(), slot, newVersion } }));
  }

  private async open(source: string, abort: AbortSignal): Promise<Content> {
    if (isWeb(source)) return openUrl(source, abort);
    return { size: (await this.files.stat(source)).size, chunks: this.files.stream(source) };
  }

  private explain(error: unknown): string {
    const words = messageOf(error);
    this.core.log.error(`the update failed: ${words}`);
    const isRaucs = this.status.peek().state === 'installing' && !(error instanceof InputError);
    const cause = isRaucs && CAUSES.find(([pattern]) => pattern.test(words))?.[1];
    return cause ? this.core.strings.say(cause) : words;
  }
}
