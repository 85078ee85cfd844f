// Sorts the songs of one folder into albums, by Kodi's rules.
import { SEPARATOR, type ArtistName } from '../../tags/artist-names.js';
import type { SongTags } from '../../tags/song-tags.js';
import { stated, type AlbumFacts, type SongFacts } from '../records.js';

export interface SongFile extends SongTags {
  name: string;
  /** Milliseconds since 1970. */
  modified: number;
  /** Whether its album's name comes from its folder's. */
  isGuessed: boolean;
}

export interface Grouping {
  identity: string;
  facts: AlbumFacts;
  songs: SongFile[];
}

export const VARIOUS_ARTISTS_ID = '89ad4ac3-39f7-470e-963a-56509c546377';
/** Kodi's spelling, which clients compare with. */
const VARIOUS_ARTISTS = 'Various artists';
const IS_VARIOUS = /^various( artists)?$/i;

const numberOf = ({ tags }: SongFile): number => (tags.disc ?? 0) * 0x10000 + (tags.track ?? 0);
const ownersOf = (song: SongFile): ArtistName[] =>
  (song.albumByline.artists.length > 0 ? song.albumByline : song.byline).artists;

function groupBy(songs: SongFile[], keyOf: (song: SongFile) => string): SongFile[][] {
  const groups = new Map<string, SongFile[]>();
  for (const song of songs) {
    const key = keyOf(song).toLowerCase();
    if (!groups.get(key)?.push(song)) groups.set(key, [song]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/** The leading artists that all of the songs share, so that a guest on one of them does not count. */
function sharedArtists(songs: SongFile[]): ArtistName[] {
  const [first = [], ...others] = songs.map(ownersOf);
  const differs = ({ name }: ArtistName, index: number) =>
    others.some((artists) => artists[index]?.name.toLowerCase() !== name.toLowerCase());
  const end = first.findIndex(differs);
  return end < 0 ? first : first.slice(0, end);
}

function grouping(songs: SongFile[], artists: ArtistName[], compilation: boolean): Grouping {
  const first = (read: (song: SongFile) => string | undefined) => songs.map(read).find(Boolean);
  const title = first(({ tags }) => tags.album) ?? '';
  const id = first(({ tags }) => tags.musicBrainz?.album);
  const shown = first(({ albumByline }) =>
    albumByline.artists.length === artists.length ? albumByline.shown : '',
  );
  const names = artists.map(({ name }) => name).join(SEPARATOR);
  const type = first(({ releaseType }) => releaseType);
  const releasedate = first(({ tags }) => tags.releaseDate ?? tags.originalDate);
  const genres = songs.flatMap(({ tags }) => (tags.genres ? [tags.genres] : []));
  const facts: AlbumFacts = {
    title,
    artists,
    displayartist: shown ?? names,
    sortartist: first(({ albumByline }) => albumByline.sorted),
    compilation,
    genre: id ? genres[0] : genres.at(-1),
    releasedate,
    originaldate: first(({ tags }) => tags.originalDate) ?? releasedate,
    musicbrainzalbumid: id,
    musicbrainzreleasegroupid: first(({ tags }) => tags.musicBrainz?.releaseGroup),
    albumlabel: first(({ label }) => label),
    albumstatus: first(({ releaseStatus }) => releaseStatus),
    type,
    isboxset: /box ?set/i.test(type ?? '') || undefined,
  };
  return { identity: id ?? `${names}\n${title}`.toLowerCase(), facts: stated(facts), songs };
}

/** Songs of one album name may still be several albums, such as two artists' "Greatest Hits". */
function albumsNamedAlike(songs: SongFile[]): Grouping[] {
  const isTitled = Boolean(songs[0]?.tags.album);
  const isIdentified = Boolean(songs[0]?.tags.musicBrainz?.album);
  const isFlagged = isTitled && songs.every(({ tags }) => tags.compilation);
  const numbers = songs.filter(({ isGuessed, tags }) => !isGuessed || tags.track).map(numberOf);
  const overlap = !isIdentified && new Set(numbers).size < numbers.length;
  const byArtist = groupBy(songs, (song) => ownersOf(song)[0]?.name ?? '');
  const named = songs.flatMap(({ albumByline }) => albumByline.artists)[0];
  const various = songs
    .flatMap((song) => ownersOf(song).slice(0, 1))
    .find(({ name }) => IS_VARIOUS.test(name));
  const isMixed = byArtist.length === 1 ? various !== undefined : named === undefined;
  if (isTitled && isMixed && (isFlagged || !overlap)) {
    const artist = { name: various?.name ?? VARIOUS_ARTISTS, musicBrainzId: VARIOUS_ARTISTS_ID };
    return [grouping(songs, [artist], true)];
  }
  if (!isIdentified) return byArtist.map((own) => grouping(own, sharedArtists(own), isFlagged));
  const credited = songs.find(({ albumByline }) => albumByline.artists.length > 0);
  return [grouping(songs, credited?.albumByline.artists ?? sharedArtists(songs), isFlagged)];
}

export function albumsOf(songs: SongFile[]): Grouping[] {
  const ordered = songs.toSorted((a, b) => numberOf(a) - numberOf(b));
  const keyOf = ({ tags }: SongFile) =>
    tags.musicBrainz?.album ? `\0${tags.musicBrainz.album}` : `\x01${tags.album ?? ''}`;
  return groupBy(ordered, keyOf).flatMap(albumsNamedAlike);
}

export function songFacts({ tags, byline, userRating, modified }: SongFile): SongFacts {
  const releasedate = tags.releaseDate ?? tags.originalDate ?? '';
  return {
    title: tags.title ?? '',
    artists: byline.artists,
    displayartist: byline.shown,
    sortartist: byline.sorted,
    credits: tags.credits ?? {},
    genre: tags.genres ?? [],
    mood: tags.moods ?? [],
    releasedate,
    originaldate: tags.originalDate ?? releasedate,
    track: tags.track ?? 0,
    disc: tags.disc ?? 0,
    disctitle: tags.discTitle ?? '',
    duration: Math.floor(tags.duration ?? 0),
    comment: tags.comment ?? '',
    lyrics: tags.lyrics ?? '',
    musicbrainztrackid: tags.musicBrainz?.track ?? '',
    userrating: userRating,
    bpm: tags.bpm ?? 0,
    samplerate: tags.sampleRate ?? 0,
    bitrate: tags.bitrate ?? 0,
    channels: tags.channels ?? 0,
    // Kodi keeps whole seconds, so songs that were copied together sort by their ids.
    dateadded: Math.floor(Math.min(modified || Infinity, Date.now()) / 1000) * 1000,
  };
}
