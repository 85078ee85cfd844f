import { readFileSync, renameSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { Notices } from '../events/notices.js';
import { decodeText } from '../files/text.js';
import { msg } from '../locale/message.js';
import { codeOf, InputError, messageOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import type { Schema } from '../rpc/schema.js';
import { isRecord, validate } from '../rpc/validate.js';

export async function writeDurably(path: string, text: string): Promise<void> {
  const draft = `${path}.new`;
  const file = await open(draft, 'w', 0o600);
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, path);
  // Until its folder is synced, a power cut can undo the rename.
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}

/** A small document in the home folder, with a format version, that survives a power cut at any moment. */
export class JsonFile<T extends object> {
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly format: { version: number; schema: Schema<T> },
    private readonly reports: { log: Log; notices: Notices },
  ) {}

  /** Undefined when there is no file. A damaged one is reported, kept aside, and counts as none. */
  read(): T | undefined {
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw new InputError(`${this.path} cannot be read: ${messageOf(error)}`);
    }
    try {
      return this.parse(bytes);
    } catch (error) {
      if (error instanceof InputError) throw error;
      this.keepAside(messageOf(error));
      return undefined;
    }
  }

  /**
   * Resolves once the document is on disk. Writes happen in turn: `build` is called when this one's turn has
   * come, and `written` before the next begins, so neither works from a state that is about to change.
   */
  write(build: () => T, written?: (document: T) => void): Promise<void> {
    const done = this.lastWrite.then(async () => {
      const document = build();
      await writeDurably(
        this.path,
        `${JSON.stringify({ version: this.format.version, ...document }, null, 2)}\n`,
      );
      written?.(document);
    });
    this.lastWrite = done.catch(() => undefined);
    return done;
  }

  private parse(bytes: Buffer): T {
    const parsed: unknown = JSON.parse(decodeText(bytes));
    if (!isRecord(parsed)) throw new Error('it holds no JSON object');
    const { version, ...document } = parsed;
    if (typeof version === 'number' && version > this.format.version) {
      throw new InputError(
        `${this.path} has format version ${version}, from a newer Hearth; it was left as it is`,
      );
    }
    const result = validate(this.format.schema, document);
    if (!result.ok) throw new Error(`its content does not fit the format: ${JSON.stringify(result.problem)}`);
    return result.value;
  }

  private keepAside(cause: string): void {
    const kept = `${this.path}.damaged-${Date.now()}`;
    renameSync(this.path, kept);
    this.reports.log.error(`${this.path} is damaged (${cause}) and was kept as ${kept}`);
    this.reports.notices.emit({
      icon: 'error',
      title: msg('{0} was damaged', basename(this.path)),
      text: msg('It was kept as {0}.', basename(kept)),
    });
  }
}
