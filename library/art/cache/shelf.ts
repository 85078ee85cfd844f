// Runs on the artwork thread: the cached images as files, and an index of them in SQLite.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathBytes, pathFromBytes } from '../../../system/files/names.js';
import { Database, type Connection } from '../../../system/storage/database.js';
import type { Filter } from '../../catalogue/collection.js';
import { filterSql } from '../../query/filter.js';
import type { Scaled, Size } from './scale.js';
import { TEXTURE_FIELDS, withStoredUrls } from './texture-fields.js';

/** Times are milliseconds since 1970. */
export interface Texture extends Size {
  id: number;
  url: string;
  /** Within the folder of images. */
  file: string;
  /** The original's stamp, and when the copy was made of it. */
  stamp: string;
  made: number;
  whole: number;
  size: number;
  uses: number;
  used: number;
}

type Row = Omit<Texture, 'url'> & { url: Buffer };

const MIGRATIONS = [
  `CREATE TABLE texture (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     url BLOB NOT NULL UNIQUE,
     file TEXT NOT NULL,
     stamp TEXT NOT NULL,
     made INTEGER NOT NULL,
     width INTEGER NOT NULL,
     height INTEGER NOT NULL,
     whole INTEGER NOT NULL,
     size INTEGER NOT NULL,
     uses INTEGER NOT NULL,
     used INTEGER NOT NULL
   );
   CREATE INDEX texture_used ON texture (used, size);`,
];

let database: Database | undefined;

function transact<T>(folder: string, mode: 'read' | 'write', work: (connection: Connection) => T): T {
  mkdirSync(folder, { recursive: true });
  database ??= new Database(join(folder, 'textures.db'), MIGRATIONS);
  const { value, damage } = database.transact(work, mode);
  if (damage) rmSync(damage.keptAs, { force: true });
  return value;
}

const imagePath = (folder: string, file = ''): string => join(folder, 'images', file);
const textureOf = (row: Row): Texture => ({ ...row, url: pathFromBytes(row.url) });

function drop(folder: string, connection: Connection, where: 'id' | 'url', key: unknown): boolean {
  const file = connection.prepare(`DELETE FROM texture WHERE ${where} = ? RETURNING file`).pluck().get(key);
  if (typeof file === 'string') rmSync(imagePath(folder, file), { force: true });
  return file !== undefined;
}

function makeRoom(folder: string, connection: Connection, capBytes: number): void {
  let total = connection.prepare('SELECT total(size) FROM texture').pluck().get() as number;
  const oldest = connection.prepare<[], Row>('SELECT id, size FROM texture ORDER BY used LIMIT 1');
  for (let row = oldest.get(); row && total > capBytes; row = oldest.get()) {
    drop(folder, connection, 'id', row.id);
    total -= row.size;
  }
}

/** A copy whose file is gone, or was cut short by a power cut, counts as none. */
export function find(folder: string, url: string): (Texture & { bytes: Uint8Array }) | undefined {
  const row = transact(folder, 'read', (connection) =>
    connection.prepare<[Buffer], Row>('SELECT * FROM texture WHERE url = ?').get(pathBytes(url)),
  );
  try {
    const bytes = row && readFileSync(imagePath(folder, row.file));
    return row && bytes?.length === row.size ? { ...textureOf(row), bytes } : undefined;
  } catch {
    return undefined;
  }
}

export function put(folder: string, url: string, stamp: string, image: Scaled, capBytes: number): void {
  const { bytes, extension, width, height, whole } = image;
  const key = pathBytes(url);
  const name = createHash('sha256').update(key).digest('hex').slice(0, 24);
  const file = `${name.charAt(0)}/${name}.${extension}`;
  transact(folder, 'write', (connection) => {
    drop(folder, connection, 'url', key);
    // Images that have outlived their index would never be evicted.
    if (!connection.prepare('SELECT 1 FROM texture').get())
      rmSync(imagePath(folder), { recursive: true, force: true });
    if (bytes.length > capBytes) return;
    makeRoom(folder, connection, capBytes - bytes.length);
    mkdirSync(dirname(imagePath(folder, file)), { recursive: true });
    writeFileSync(imagePath(folder, file), bytes, { flush: true });
    connection
      .prepare('INSERT INTO texture VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, 1, ?)')
      .run(key, file, stamp, Date.now(), width, height, Number(whole), bytes.length, Date.now());
  });
}

export function noteUses(folder: string, uses: { id: number; time: number }[]): void {
  transact(folder, 'write', (connection) => {
    const note = connection.prepare('UPDATE texture SET uses = uses + 1, used = :time WHERE id = :id');
    for (const use of uses) note.run(use);
  });
}

export function list(folder: string, filter?: Filter): Texture[] {
  const { text, values } = filterSql(filter && withStoredUrls(filter), TEXTURE_FIELDS);
  const rows = transact(folder, 'read', (connection) =>
    connection.prepare<unknown[], Row>(`SELECT * FROM texture WHERE ${text} ORDER BY id`).all(values),
  );
  return rows.map(textureOf);
}

export function remove(folder: string, id: number): boolean {
  return transact(folder, 'write', (connection) => drop(folder, connection, 'id', id));
}

export function close(): void {
  database?.close();
}
