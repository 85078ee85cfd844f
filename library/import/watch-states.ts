import { pathFromBytes } from '../../system/files/names.js';
import { workerModule } from '../../system/workers/worker-function.js';
import type { WatchState } from '../items/media-item.js';
import { canonicalPath, isUrl } from '../items/paths.js';
import type { LibraryStore } from '../storage/store.js';
import type { Report } from './report.js';
import type { Userdata } from './userdata.js';

const history = workerModule<typeof import('../history/queries.js')>(
  new URL('../history/queries.js', import.meta.url),
);

interface Row {
  folder: Buffer | null;
  name: Buffer | null;
  plays: number | null;
  played: string | null;
  position?: number | null;
  total?: number | null;
}

/** A bookmark of type 1 is a resume point. */
const VIDEOS = `SELECT CAST(strPath AS BLOB) AS folder, CAST(strFilename AS BLOB) AS name, playCount AS plays,
    lastPlayed AS played, timeInSeconds AS position, totalTimeInSeconds AS total
  FROM files JOIN path USING (idPath) LEFT JOIN bookmark ON bookmark.idFile = files.idFile AND type = 1
  WHERE playCount > 0 OR timeInSeconds > 0`;
/** The songs of a cue sheet share a file. */
const SONGS = `SELECT CAST(strPath AS BLOB) AS folder, CAST(strFileName AS BLOB) AS name,
    max(iTimesPlayed) AS plays, max(lastplayed) AS played
  FROM song JOIN path USING (idPath) WHERE iTimesPlayed > 0 GROUP BY idPath, strFileName`;

const STACK = 'stack://';

/** Kodi keeps a stream, or a film in several parts, whole in the place of the file's name. */
export function filesIn({ folder, name }: Pick<Row, 'folder' | 'name'>): string[] {
  const [start = '', end = ''] = [folder, name].map((bytes) => (bytes ? pathFromBytes(bytes) : ''));
  if (!end.startsWith(STACK)) return [canonicalPath(isUrl(end) ? end : start + end)];
  const parts = end.slice(STACK.length).split(' , ');
  return parts.map((part) => canonicalPath(part.replaceAll(',,', ',')));
}

function stateOf({ plays, played, position, total }: Row, resumable: boolean): WatchState {
  return {
    playCount: plays ?? 0,
    // Kodi stores local time.
    lastPlayed: Date.parse(played?.replace(' ', 'T') ?? '') || undefined,
    resume: resumable && position ? { position, total: total ?? 0 } : undefined,
  };
}

export async function importWatchStates(
  userdata: Userdata,
  store: LibraryStore,
  report: Report,
): Promise<void> {
  const kinds = [
    { database: 'MyVideos', sql: VIDEOS, what: 'the watched state and resume points of videos' },
    { database: 'MyMusic', sql: SONGS, what: 'the play counts of songs' },
  ] as const;
  for (const { database, sql, what } of kinds) {
    await report.attempt(what, async () => {
      if (!userdata.databaseName(database))
        throw new Error(`Database/ holds no ${database} file; a library on a MySQL server cannot be read`);
      const states = new Map<string, WatchState>();
      for (const row of userdata.rows<Row>(database, sql)) {
        // The resume point of a film in parts counts across them all, and is kept with the first.
        for (const [index, file] of filesIn(row).entries()) states.set(file, stateOf(row, index === 0));
      }
      const taken = await store.write(history('adopt'), states);
      if (taken > 0) report.took(`${what}: ${taken}`);
      if (taken < states.size)
        report.passedOver(`${states.size - taken} of ${what}`, "Hearth's are as new or newer");
    });
  }
}
