// Runs on the library thread. Paths are bound and read as bytes, because they need not be UTF-8.
import { pathBytes, pathFromBytes } from '../../system/files/names.js';
import type { Connection } from '../../system/storage/database.js';
import type { WatchState } from '../items/media-item.js';
import type { WatchChange } from '../library.js';
import { prepared } from '../storage/connection.js';

export type States = Map<string, WatchState>;

interface Row {
  bytes: Buffer;
  play_count: number;
  last_played: number | null;
  resume_position: number | null;
  resume_total: number | null;
  changed: number;
}

const SELECT = 'SELECT CAST(path AS BLOB) AS bytes, * FROM history';
const BY_PATH = `${SELECT} WHERE path = CAST(? AS TEXT)`;
const LISTS = {
  resumable: `${SELECT} WHERE resume_position IS NOT NULL ORDER BY changed DESC LIMIT ? OFFSET ?`,
  played: `${SELECT} WHERE last_played IS NOT NULL ORDER BY last_played DESC LIMIT ? OFFSET ?`,
};

function stateOf(row: Row): WatchState {
  const state: WatchState = { playCount: row.play_count };
  if (row.last_played !== null) state.lastPlayed = row.last_played;
  if (row.resume_position !== null)
    state.resume = { position: row.resume_position, total: row.resume_total ?? 0 };
  return state;
}

const statesIn = (rows: Row[]): States =>
  new Map(rows.map((row) => [pathFromBytes(row.bytes), stateOf(row)]));

export function statesOf(connection: Connection, paths: string[]): States {
  const byPath = prepared<Row>(connection, BY_PATH);
  return statesIn(paths.flatMap((path) => byPath.get(pathBytes(path)) ?? []));
}

export function latest(
  connection: Connection,
  list: keyof typeof LISTS,
  count: number,
  skip: number,
): States {
  return statesIn(prepared<Row>(connection, LISTS[list]).all(count, skip));
}

/** Returns whether the play count has changed. */
export function update(
  connection: Connection,
  path: string,
  change: WatchChange,
  time = Date.now(),
): boolean {
  const before = statesOf(connection, [path]).get(path);
  const {
    playCount = before?.playCount ?? 0,
    lastPlayed = before?.lastPlayed,
    resume = before?.resume,
  } = change;
  prepared(connection, 'REPLACE INTO history VALUES (CAST(? AS TEXT), ?, ?, ?, ?, ?)').run(
    pathBytes(path),
    playCount,
    lastPlayed,
    resume?.position,
    resume?.total,
    time,
  );
  return playCount !== (before?.playCount ?? 0);
}

/** A state that was marked by hand, or that holds a resume point, may be newer than its last playing. */
const ageOf = ({ last_played, resume_position, changed }: Row): number =>
  last_played === null || resume_position !== null ? changed : last_played;

/** Takes over states from elsewhere, but none that would replace one as new. Returns how many it took. */
export function adopt(connection: Connection, states: States): number {
  const byPath = prepared<Row>(connection, BY_PATH);
  const newer = [...states].filter(([path, { lastPlayed = 0 }]) => {
    const own = byPath.get(pathBytes(path));
    return !own || ageOf(own) < lastPlayed;
  });
  for (const [path, state] of newer)
    update(connection, path, { ...state, resume: state.resume ?? null }, state.lastPlayed ?? 0);
  return newer.length;
}
