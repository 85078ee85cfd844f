// Songs, albums and artists as the items of lists.
import type { Connection } from '../../../system/storage/database.js';
import type { MediaItem } from '../../items/media-item.js';
import * as is from '../read/expressions.js';
import { PROPERTIES, readProperties, type Contributor } from '../read/properties.js';
import { plain, type Properties } from '../read/property.js';
import type { AlbumFacts, Art, MusicType, SongFacts } from '../records.js';
import { MISSING_ARTIST } from '../schema.js';

/** In the viewer's language. */
export interface Words {
  singles: string;
  unknownArtist: string;
}

interface Row extends SongFacts, AlbumFacts {
  id: number;
  label: string;
  art: Art;
  thumbnail: string;
  fanart: string;
  borrowed?: string | null;
  file?: string;
  artist?: string[];
  albumartist?: string[];
  album?: string;
  albumid?: number;
  year?: number;
  single?: number;
  totaldiscs?: number;
  songs?: number;
  playcount?: number;
  played?: number | null;
  contributors?: Contributor[];
}

const coverAmong = (albums: string): string => `(SELECT url FROM music_albums al
  CROSS JOIN music_art ON owner = 'album' AND owner_id = al.id AND music_art.type = 'thumb' AND url != ''
  WHERE al.id IN (${albums}) ORDER BY al.single, al.year DESC LIMIT 1)`;

const OWN_ALBUMS = 'SELECT album_id FROM music_album_artists WHERE artist_id = ar.id';
const APPEARANCES = `SELECT album_id FROM music_credits c JOIN music_songs s ON s.id = c.song_id
  WHERE c.artist_id = ar.id LIMIT 50`;

const EXTRAS: Record<MusicType, Properties> = {
  song: {
    id: plain('s.id'),
    played: plain(is.SONG_LAST_PLAYED),
    totaldiscs: plain(is.ofAlbum('totaldiscs')),
  },
  album: {
    id: plain('al.id'),
    single: plain('al.single'),
    duration: plain('al.albumduration'),
    songs: plain('(SELECT count(*) FROM music_songs WHERE album_id = al.id)'),
  },
  artist: {
    id: plain('ar.id'),
    artist: undefined,
    borrowed: plain(`coalesce(${coverAmong(OWN_ALBUMS)}, ${coverAmong(APPEARANCES)})`),
  },
};

const LISTED =
  `id label art thumbnail fanart borrowed file artist albumartist album albumid year single totaldiscs songs
  genre mood duration track disc disctitle releasedate originaldate compilation description albumlabel rating
  userrating playcount played comment bpm bitrate samplerate channels`.split(/\s+/);
const DETAILED = [...LISTED, 'lyrics', 'contributors'];

/** An empty text, an empty list and a zero all mean that nothing is known. */
function known<T extends object>(fields: T): T {
  const isKnown = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isKnown(value))) as T;
}

function creditsOf(contributors: Contributor[]): Record<string, string[]> {
  const roles = [...new Set(contributors.map(({ role }) => role))];
  const namesIn = (wanted: string) => contributors.flatMap(({ role, name }) => (role === wanted ? name : []));
  return Object.fromEntries(roles.map((role) => [role, namesIn(role)]));
}

function itemOf(type: MusicType, row: Row, label: string, folder: string): MediaItem {
  const isSong = type === 'song';
  const artists = type === 'artist' ? [label] : row.artist?.filter(Boolean);
  const thumb =
    row.thumbnail || (row.borrowed ?? row.art['artist.thumb'] ?? row.art['albumartist.thumb'] ?? '');
  const hasWatchState = isSong && (row.playcount || row.played);
  return {
    path: row.file ?? folder,
    label,
    kind: isSong ? 'audio' : 'folder',
    entry: { type, id: row.id },
    art: known({ ...row.art, icon: '', thumb, fanart: row.fanart }),
    ...(hasWatchState && { watched: { playCount: row.playcount ?? 0, lastPlayed: row.played ?? undefined } }),
    tags: known({
      title: label,
      artists,
      albumArtists: isSong ? row.albumartist?.filter(Boolean) : artists,
      album: type === 'album' ? label : row.album,
      genres: row.genre,
      moods: row.mood,
      year: row.year,
      releaseDate: row.releasedate,
      originalDate: row.originaldate,
      duration: row.duration,
      track: row.track,
      disc: row.disc,
      totalDiscs: row.totaldiscs,
      discTitle: row.disctitle,
      compilation: row.compilation,
      comment: row.comment,
      lyrics: row.lyrics,
      bpm: row.bpm,
      bitrate: row.bitrate,
      sampleRate: row.samplerate,
      channels: row.channels,
      credits: row.contributors && creditsOf(row.contributors),
    }),
    details: known({
      plot: row.description,
      rating: row.rating && Number(row.rating.toFixed(1)),
      userRating: row.userrating,
      studios: row.albumlabel ? [row.albumlabel] : undefined,
      parent: isSong && row.albumid ? { type: 'album' as const, id: row.albumid } : undefined,
      held: row.songs ? { total: row.songs, watched: 0 } : undefined,
    }),
  };
}

/** `pathOf` gives the path of an album's or an artist's folder. */
export function itemsOf(
  connection: Connection,
  type: MusicType,
  ids: readonly number[],
  options: { words: Words; detailed?: boolean; pathOf?: (id: number) => string },
): MediaItem[] {
  const { words, pathOf = (id) => `musicdb://${type}s/${id}/` } = options;
  const table = { ...PROPERTIES.details[type], ...EXTRAS[type] };
  return readProperties<Row>(connection, type, ids, table, options.detailed ? DETAILED : LISTED).map(
    (row) => {
      const isMissing = type === 'artist' && row.id === MISSING_ARTIST;
      const label = isMissing ? words.unknownArtist : row.single ? words.singles : row.label;
      return itemOf(type, row, label, pathOf(row.id));
    },
  );
}
