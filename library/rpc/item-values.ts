// Kodi answers only the properties that it knows for an item, and which those are depends on what it has
// read about the file. Each table here is one such state of knowledge.
import { timestamp } from '../../system/locale/format.js';
import { imageUrl, thumbnailUrl } from '../art/image-url.js';
import type { MediaItem } from '../items/media-item.js';
import { mediaTypeOf } from '../items/media-types.js';
import { isStream } from '../items/paths.js';

export type Values = Readonly<Record<string, ((item: MediaItem) => unknown) | undefined>>;

const NO_ID = -1;

/** For the properties that only library items have a value for. */
function always(value: unknown, properties: string): Values {
  return Object.fromEntries(properties.split(/\s+/).map((property) => [property, () => value]));
}

function artUrl({ path, kind, art }: MediaItem, type: string): string {
  if (kind === 'picture' && type === 'thumb') return thumbnailUrl(path);
  return art[type] ? imageUrl(art[type]) : '';
}

export const FILE_VALUES: Values = {
  file: ({ path }) => path,
  mediapath: ({ path }) => path,
  dynpath: ({ path }) => path,
  title: () => '',
  thumbnail: (item) => artUrl(item, 'thumb'),
  fanart: (item) => artUrl(item, 'fanart'),
  art: (item) => Object.fromEntries(Object.keys(item.art).map((type) => [type, artUrl(item, type)])),
  size: ({ size = 0 }) => size,
  lastmodified: ({ modified }) => timestamp(modified),
  mimetype: ({ path, kind }) =>
    kind === 'folder' ? 'x-directory/normal' : isStream(path) ? '' : mediaTypeOf(path),
};

export const PLAYABLE = { IsPlayable: true };

export const QUEUED_VALUES: Values = { ...FILE_VALUES, customproperties: () => PLAYABLE };

export const PICTURE_VALUES: Values = { ...FILE_VALUES, ...always('', 'country description') };

const WATCH_VALUES: Values = {
  playcount: ({ watched }) => watched?.playCount ?? 0,
  lastplayed: ({ watched }) => timestamp(watched?.lastPlayed),
};

export const VIDEO_VALUES: Values = {
  ...WATCH_VALUES,
  resume: ({ watched }) => watched?.resume ?? { position: 0, total: 0 },
  dateadded: ({ watched, modified }) => timestamp(watched && modified),
  runtime: ({ tags }) => Math.round(tags?.duration ?? 0),
  streamdetails: () => ({ audio: [], subtitle: [], video: [] }),
  votes: () => '0',
  ...always(0, 'rating top250 userrating year'),
  ...always(NO_ID, 'episode season setid specialsortepisode specialsortseason track tvshowid'),
  ...always([], 'artist cast country director genre showlink studio tag writer'),
  ...always(
    '',
    `album episodeguide firstaired imdbnumber mpaa originaltitle plot plotoutline premiered productioncode set
     showtitle sorttitle tagline trailer`,
  ),
};

const credited =
  (role: string) =>
  ({ tags }: MediaItem) =>
    tags?.credits?.[role]?.join(' / ') ?? '';

export const SONG_VALUES: Values = {
  ...WATCH_VALUES,
  title: ({ tags }) => tags?.title ?? '',
  artist: ({ tags }) => tags?.artists ?? [],
  displayartist: ({ tags }) => tags?.artists?.join(' / ') ?? '',
  albumartist: ({ tags }) => tags?.albumArtists ?? [],
  album: ({ tags }) => tags?.album ?? '',
  genre: ({ tags }) => tags?.genres ?? [],
  year: ({ tags }) => tags?.year ?? 0,
  releasedate: ({ tags }) => tags?.releaseDate ?? '',
  originaldate: ({ tags }) => tags?.originalDate ?? '',
  track: ({ tags }) => tags?.track ?? 0,
  disc: ({ tags }) => tags?.disc ?? 0,
  disctitle: ({ tags }) => tags?.discTitle ?? '',
  totaldiscs: ({ tags }) => tags?.totalDiscs ?? 0,
  duration: ({ tags }) => Math.floor(tags?.duration ?? 0),
  comment: ({ tags }) => tags?.comment ?? '',
  lyrics: ({ tags }) => tags?.lyrics ?? '',
  compilation: ({ tags }) => tags?.compilation ?? false,
  bpm: ({ tags }) => Math.round(tags?.bpm ?? 0),
  bitrate: ({ tags }) => tags?.bitrate ?? 0,
  samplerate: ({ tags }) => tags?.sampleRate ?? 0,
  channels: ({ tags }) => tags?.channels ?? 0,
  mood: ({ tags }) => tags?.moods ?? [],
  contributors: ({ tags }) =>
    Object.entries(tags?.credits ?? {}).flatMap(([role, names]) =>
      names.map((name) => ({ artistid: NO_ID, name, role, roleid: NO_ID })),
    ),
  displaycomposer: credited('Composer'),
  displayconductor: credited('Conductor'),
  displaylyricist: credited('Lyricist'),
  musicbrainztrackid: ({ tags }) => tags?.musicBrainz?.track ?? '',
  musicbrainzalbumid: ({ tags }) => tags?.musicBrainz?.album ?? '',
  musicbrainzreleasegroupid: ({ tags }) => tags?.musicBrainz?.releaseGroup ?? '',
  musicbrainzartistid: ({ tags }) => tags?.musicBrainz?.artists ?? [],
  musicbrainzalbumartistid: ({ tags }) => tags?.musicBrainz?.albumArtists ?? [],
  albumid: () => NO_ID,
  albumreleasetype: () => 'album',
  isboxset: () => false,
  ...always(0, 'rating userrating votes'),
  ...always('', 'albumstatus dateadded datemodified datenew displayorchestra sortartist'),
};

/** Takes each property from the first table that knows it. */
export function valuesOf(
  item: MediaItem,
  properties: readonly string[],
  tables: Values[],
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const property of properties) {
    const read = tables.find((table) => table[property])?.[property];
    const value = read?.(item);
    if (value !== undefined) values[property] = value;
  }
  return values;
}
