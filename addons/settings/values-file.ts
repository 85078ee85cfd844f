import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { lstat, mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { codeOf, InputError } from '../../system/logging/errors.js';
import { formatValues, parseValues, VALUES_VERSION, type StoredValue } from './values-xml.js';

const MAX_BYTES = 2 * 1024 * 1024;
const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK, O_DIRECTORY } = constants;

const stampOf = ({ ino, size, ctimeMs }: Stats): string => `${ino} ${size} ${ctimeMs}`;

/**
 * One add-on's stored settings. The add-on can put anything in the file's place at any moment, so no link is followed
 * and no pipe waited for. Calls must not overlap.
 */
export class ValuesFile {
  private readonly path: string;
  private toldOfDamage = false;
  private known?: { stamp: string; values: readonly StoredValue[]; version: number };

  constructor(
    private readonly id: string,
    private readonly folder: string,
    private readonly core: Pick<Core, 'log' | 'notices'>,
  ) {
    this.path = join(this.folder, 'settings.xml');
  }

  /** A damaged file is kept aside, and what could be read of it lives on. */
  async read(): Promise<readonly StoredValue[]> {
    const status = await lstat(this.path).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    if (status && stampOf(status) === this.known?.stamp) return this.known.values;
    this.known = undefined;
    if (!status) return [];
    if (!status.isFile()) return this.keepAside('it is no ordinary file', []);
    if (status.size > MAX_BYTES) return this.keepAside(`it is larger than ${MAX_BYTES} bytes`, []);
    const { values, version, damage } = parseValues(await this.bytes(status.size));
    if (damage !== undefined) return this.keepAside(damage, values);
    this.known = { stamp: stampOf(status), values, version };
    return values;
  }

  async write(values: readonly StoredValue[]): Promise<void> {
    if (this.known && this.known.version > VALUES_VERSION) {
      throw new InputError(
        `${this.path} has the unknown version ${this.known.version}; it was left as it is`,
      );
    }
    const text = formatValues(values);
    if (Buffer.byteLength(text) > MAX_BYTES) {
      throw new InputError(`the settings of ${this.id} would be larger than ${MAX_BYTES} bytes`);
    }
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const draft = `${this.path}.new-${randomBytes(6).toString('hex')}`;
    const file = await open(draft, 'wx', 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
      await rename(draft, this.path);
      this.known = { stamp: stampOf(await file.stat()), values, version: VALUES_VERSION };
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    } finally {
      await file.close();
    }
    // Until its folder is synced, a power cut can undo the rename.
    const folder = await open(this.folder, O_RDONLY | O_DIRECTORY);
    await folder.sync().finally(() => folder.close());
  }

  private async bytes(size: number): Promise<Buffer> {
    const file = await open(this.path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(size), 0, size, 0).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  }

  private async keepAside(cause: string, saved: StoredValue[]): Promise<StoredValue[]> {
    const kept = `${this.path}.damaged-${Date.now()}`;
    await rename(this.path, kept);
    this.core.log.error(`${this.path} is damaged (${cause}) and was kept as ${kept}`);
    // An add-on could damage it over and over.
    if (!this.toldOfDamage)
      this.core.notices.emit({
        icon: 'error',
        title: msg('The settings of {0} were damaged', this.id),
        text: msg('It was kept as {0}.', basename(kept)),
      });
    this.toldOfDamage = true;
    if (saved.length > 0) await this.write(saved);
    return saved;
  }
}
