// Reads a Kodi userdata folder, and never writes to it.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { parseXml, type XmlElement } from '../../system/files/xml.js';
import { InputError } from '../../system/logging/errors.js';
import type { Connection } from '../../system/storage/database.js';

const SIGNS = ['guisettings.xml', 'sources.xml', 'favourites.xml', 'Database'];
const SIDE_FILES = ['-wal', '-journal'];

/** Takes the folder itself, Kodi's home above it, or the user's home above that. */
export function findUserdata(given: string): string {
  if (!existsSync(given)) throw new InputError(`${given} does not exist`);
  const found = [join(given, 'userdata'), join(given, '.kodi/userdata'), given].find((folder) =>
    SIGNS.some((name) => existsSync(join(folder, name))),
  );
  if (found) return found;
  throw new InputError(`${given} is not a Kodi userdata folder: it has none of ${SIGNS.join(', ')}`);
}

export class Userdata {
  private readonly copies = new Map<string, Connection>();
  private scratch?: string;

  constructor(
    readonly folder: string,
    private readonly cache: string,
  ) {}

  /** Undefined when there is no such file. */
  xml(name: string, warn: (problem: string) => void = () => undefined): XmlElement | undefined {
    const file = join(this.folder, name);
    return existsSync(file) ? parseXml(readFileSync(file), file, warn) : undefined;
  }

  /** The newest, since an upgrade of Kodi leaves the older ones behind. */
  databaseName(kind: 'MyVideos' | 'MyMusic'): string | undefined {
    const folder = join(this.folder, 'Database');
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return names
      .filter((name) => new RegExp(`^${kind}\\d+\\.db$`).test(name))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1);
  }

  /** No rows when there is no such database. */
  rows<Row>(kind: 'MyVideos' | 'MyMusic', sql: string, ...values: unknown[]): Row[] {
    const name = this.databaseName(kind);
    return name ? this.copyOf(name).prepare<unknown[], Row>(sql).all(values) : [];
  }

  close(): void {
    for (const connection of this.copies.values()) connection.close();
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  /** Even a read-only connection makes or changes side files, and one that ignores them misses the last changes. */
  private copyOf(name: string): Connection {
    const known = this.copies.get(name);
    if (known) return known;
    this.scratch ??= mkdtempSync(join(this.cache, 'import-'));
    const [original, copy] = [join(this.folder, 'Database', name), join(this.scratch, name)];
    for (const suffix of ['', ...SIDE_FILES]) {
      // A plain copy would be read-only if the original is, and a journal could then not be rolled back.
      if (existsSync(original + suffix)) writeFileSync(copy + suffix, readFileSync(original + suffix));
    }
    const connection = new Sqlite(copy);
    this.copies.set(name, connection);
    return connection;
  }
}
