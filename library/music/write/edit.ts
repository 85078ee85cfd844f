// The changes of AudioLibrary.Set*. Runs on the library thread.
import { pathFromBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { update } from '../../history/queries.js';
import { prepared } from '../../storage/connection.js';
import { SEPARATOR, split } from '../../tags/artist-names.js';
import { stated, type Facts, type MusicEntry, type MusicType } from '../records.js';
import { saveChosenArt } from './art.js';
import { relink } from './links.js';
import { editsIn, noteTime, updateRow } from './rows.js';
import { removeOrphans, sumUpAlbum } from './totals.js';

/** The parameters that were given, and are not null. */
export interface Request extends Omit<Facts, 'mood'> {
  artist?: string | string[];
  mood?: string | string[];
  musicbrainzalbumartistid?: string[];
  year?: number;
  art?: Record<string, string | null>;
  playcount?: number;
  lastplayed?: string;
}

interface Row {
  edits: string | null;
  album_id?: number;
  bytes?: Buffer;
}

/** The ids belong to the names beside them, so without names they change nothing. */
function bylineIn({
  artist,
  displayartist,
  musicbrainzartistid = '',
  musicbrainzalbumartistid,
}: Request): Facts {
  if (!Array.isArray(artist)) return {};
  const ids = musicbrainzalbumartistid ?? split([musicbrainzartistid]);
  const idAt = (index: number) => (ids.length === artist.length ? ids[index] : undefined);
  return {
    artists: artist.map((name, index) => ({ name, musicBrainzId: idAt(index) })),
    displayartist: displayartist ?? artist.join(SEPARATOR),
  };
}

/** What a request says in other words than those of the columns. */
const TRANSLATED = [
  'artist',
  'mood',
  'musicbrainzalbumartistid',
  'musicbrainzartistid',
  'year',
  'art',
  'playcount',
  'lastplayed',
];

function factsIn(request: Request, type: MusicType): Facts {
  const { artist, mood, year, musicbrainzartistid } = request;
  const direct = Object.entries(request).filter(([name]) => !TRANSLATED.includes(name));
  return stated({
    releasedate: year === undefined ? undefined : year > 0 ? String(year) : '',
    mood: typeof mood === 'string' ? split([mood]) : mood,
    ...(type === 'artist' ? { title: artist as string | undefined, musicbrainzartistid } : bylineIn(request)),
    ...(Object.fromEntries(direct) as Facts),
  });
}

/** A text that is no time means never, as in Kodi. */
const timeIn = (text: string): number | null =>
  (/^\d{4}-\d\d-\d\d/.test(text) && Date.parse(`${text.slice(0, 10)}T${text.slice(11) || '00:00'}`)) || null;

/** Undefined if there is no such entry. `watched` is the path whose watch state has changed. */
export function edit(
  connection: Connection,
  entry: MusicEntry,
  request: Request,
): { watched?: string } | undefined {
  const ofSong = entry.type === 'song' ? ', album_id, CAST(path AS BLOB) AS bytes' : '';
  const row = prepared<Row>(connection, `SELECT edits${ofSong} FROM music_${entry.type}s WHERE id = ?`).get(
    entry.id,
  );
  if (!row) return undefined;
  const facts = factsIn(request, entry.type);
  updateRow(connection, entry, facts, { edits: JSON.stringify({ ...editsIn(row), ...facts }) });
  relink(connection, entry, facts);
  saveChosenArt(connection, entry, request.art ?? {});
  if (row.album_id) sumUpAlbum(connection, row.album_id);
  if (facts.artists) noteTime(connection, 'links');
  if (facts.artists ?? facts.genre) removeOrphans(connection);

  const { playcount, lastplayed } = request;
  if (!row.bytes || (playcount ?? lastplayed) === undefined) return {};
  const watched = pathFromBytes(row.bytes);
  const lastPlayed = lastplayed === undefined ? undefined : timeIn(lastplayed);
  update(connection, watched, { playCount: playcount && Math.max(0, playcount), lastPlayed });
  return { watched };
}
