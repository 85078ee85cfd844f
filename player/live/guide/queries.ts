// Reads the guide's database, on a worker thread. Each call opens it anew, since an import replaces the file.
import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Broadcast, Programme } from '../types.js';

/** It is a cache: one of another format counts as absent, and is made again. */
export const GUIDE_FORMAT = 1;
export const GUIDE_SCHEMA = `
  CREATE TABLE programmes (station TEXT, start INTEGER, end INTEGER, details TEXT, UNIQUE (station, start));
  CREATE TABLE broadcasts (id INTEGER PRIMARY KEY, channel INTEGER, start INTEGER, end INTEGER, programme INTEGER, UNIQUE (channel, start));
  CREATE TABLE logos (channel INTEGER PRIMARY KEY, address TEXT);
  CREATE TABLE facts (last_id INTEGER);`;

const SELECT = `SELECT id, channel AS channelId, b.start, b.end, details
  FROM broadcasts b JOIN programmes ON programmes.rowid = programme`;
/** From the last that begins by `from` to the first that begins after `to`. */
const AROUND = `${SELECT} WHERE channel = :channel AND b.end > :from AND b.start BETWEEN
  coalesce((SELECT max(start) FROM broadcasts WHERE channel = :channel AND start <= :from), :from) AND
  coalesce((SELECT min(start) FROM broadcasts WHERE channel = :channel AND start > :to), :to) ORDER BY b.start`;

type Row = Omit<Broadcast, keyof Programme> & { details: string };
const broadcastOf = ({ details, ...slot }: Row): Broadcast => ({
  ...(JSON.parse(details) as Programme),
  ...slot,
});

/** Undefined when there is no guide, or a damaged one. */
export function openGuide<T>(path: string, read: (database: Sqlite.Database) => T): T | undefined {
  if (!existsSync(path)) return undefined;
  const database = new Sqlite(path, { readonly: true });
  try {
    return database.pragma('user_version', { simple: true }) === GUIDE_FORMAT ? read(database) : undefined;
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code)) return undefined;
    throw error;
  } finally {
    database.close();
  }
}

/** For each channel, the broadcasts that touch a span of time, and the one after them. */
export const around = (path: string, channels: number[], from: number, to: number): Broadcast[][] =>
  openGuide(path, (database) => {
    const query = database.prepare<object, Row>(AROUND);
    return channels.map((channel) => query.all({ channel, from, to }).map(broadcastOf));
  }) ?? channels.map(() => []);

export const byId = (path: string, id: number): Broadcast | undefined =>
  openGuide(
    path,
    (database) => database.prepare<[number], Row>(`${SELECT} WHERE id = ?`).all(id).map(broadcastOf)[0],
  );

/** By channel id. Undefined when there is no guide. */
export const logos = (path: string): [number, string][] | undefined =>
  openGuide(path, (database) => database.prepare<[], [number, string]>('SELECT * FROM logos').raw().all());
