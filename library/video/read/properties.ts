// JSON-RPC's properties of an entry.
import { timestamp } from '../../../system/locale/format.js';
import { single } from '../../items/fractions.js';
import type { Actor, Streams } from '../../items/media-item.js';
import { defaultAmong, mainRating, type AnyRecord } from '../stored.js';
import { holdsOthers } from './columns.js';
import type { Video } from './video.js';

type Read = (video: Video, wanted: readonly string[]) => unknown;

const NONE = -1;

function field(name: keyof AnyRecord, absent: unknown): Read {
  return ({ record }) => record[name] ?? absent;
}

/** Seasons and episodes answer with their show's. */
function showField(name: keyof AnyRecord, absent: unknown): Read {
  return (video) => (video.show ?? video).record[name] ?? absent;
}

function streamDetails({ video, audio, subtitle }: Streams = { video: [], audio: [], subtitle: [] }) {
  return {
    audio: audio.map(({ channels, codec, language }) => ({ channels, codec, language })),
    subtitle: subtitle.map(({ language }) => ({ language })),
    video: video.map((stream) => ({
      aspect: single(stream.aspect),
      codec: stream.codec,
      duration: Math.floor(stream.duration),
      hdrtype: stream.hdrType ?? '',
      height: stream.height,
      language: stream.language ?? '',
      stereomode: stream.stereoMode ?? '',
      width: stream.width,
    })),
  };
}

export const streamSeconds = (video: Video): number => Math.floor(video.streams?.video[0]?.duration ?? 0);

/** As in Kodi, the length of the file replaces the stated one when the stream details are asked for too. */
const runtime: Read = (video, wanted) =>
  wanted.includes('streamdetails')
    ? streamSeconds(video) || (video.record.runtime ?? 0)
    : video.record.runtime || streamSeconds(video);

const ratings: Read = ({ record }) =>
  Object.fromEntries(
    (record.ratings ?? []).map((one) => [
      one.name,
      { default: one === mainRating(record), rating: single(one.rating), votes: one.votes },
    ]),
  );

const isFolder = ({ row }: Video): boolean => holdsOthers(row.type);
const hasEpisodes = ({ row }: Video): boolean => row.type === 'tvshow' || row.type === 'season';

/** Kodi counts the artists of a music video among its cast. */
function castOf({ cast, record: { artists = [] } }: Video): Actor[] {
  const others = artists.filter((artist) => !cast.some(({ name }) => name === artist));
  return [...cast, ...others.map((name) => ({ name, order: 0, role: '' }))];
}

const FROM_ROW: Record<string, Read> = {
  title: ({ title }) => title,
  year: (video) =>
    video.row.type === 'set'
      ? (video.members.year ?? 0)
      : (video.row.type === 'season' ? video.show : video)?.row.year,
  file: ({ path }) => path,
  playcount: (video) =>
    isFolder(video) ? Number(video.members.watched === video.members.total) : (video.row.play_count ?? 0),
  lastplayed: (video) => timestamp(isFolder(video) ? video.members.lastPlayed : video.row.last_played),
  dateadded: (video) => timestamp(isFolder(video) ? video.members.dateAdded : video.row.date_added),
  resume: ({ state }) => state?.resume ?? { position: 0, total: 0 },
  season: (video) => (video.row.type === 'tvshow' ? video.members.seasons : (video.row.season ?? NONE)),
  episode: (video) => (hasEpisodes(video) ? video.members.total : (video.row.episode ?? NONE)),
  watchedepisodes: (video) => (hasEpisodes(video) ? video.members.watched : undefined),
  showtitle: ({ row, show }) => (row.type === 'tvshow' ? row.title : (show?.title ?? '')),
  tvshowid: ({ row }) => (row.type === 'tvshow' ? row.id : (row.show_id ?? NONE)),
  seasonid: ({ row }) => row.group_id ?? NONE,
  set: (video) => (video.row.type === 'movie' ? (video.group?.title ?? '') : ''),
  setid: ({ row }) => (row.type === 'movie' ? (row.group_id ?? 0) : NONE),
  art: (video) => ({ ...video.art, icon: `image://Default${isFolder(video) ? 'Folder' : 'Video'}.png/` }),
  thumbnail: ({ art }) => art.thumb ?? '',
  fanart: ({ art }) => art.fanart ?? art['tvshow.fanart'] ?? art['set.fanart'] ?? '',
  cast: castOf,
  streamdetails: ({ streams }) => streamDetails(streams),
};

const FROM_RECORD: Record<string, Read> = {
  originaltitle: field('originalTitle', ''),
  sorttitle: field('sortTitle', ''),
  plot: ({ row, record, show }) => record.plot ?? (row.type === 'season' ? show?.record.plot : '') ?? '',
  plotoutline: field('plotOutline', ''),
  tagline: field('tagline', ''),
  trailer: field('trailer', ''),
  top250: field('top250', 0),
  userrating: field('userRating', 0),
  country: field('countries', []),
  director: field('directors', []),
  writer: field('writers', []),
  tag: field('tags', []),
  artist: field('artists', []),
  album: field('album', ''),
  track: field('track', NONE),
  episodeguide: field('episodeGuide', ''),
  productioncode: field('productionCode', ''),
  specialsortseason: field('displaySeason', NONE),
  specialsortepisode: field('displayEpisode', NONE),
  genre: showField('genres', []),
  studio: showField('studios', []),
  mpaa: showField('mpaa', ''),
  premiered: showField('premiered', ''),
  firstaired: ({ row, record }) => (row.type === 'episode' ? (record.premiered ?? '') : ''),
  showlink: ({ showLinks }) => showLinks,
  runtime,
  ratings,
  rating: (video) =>
    video.row.type === 'set'
      ? Math.fround(video.members.rating ?? 0)
      : single(mainRating(video.record)?.rating),
  votes: ({ record }) => String(mainRating(record)?.votes ?? 0),
  imdbnumber: ({ record }) => defaultAmong(record.uniqueIds)?.value ?? '',
  uniqueid: ({ record: { uniqueIds = [] } }) =>
    uniqueIds.length > 0 ? Object.fromEntries(uniqueIds.map(({ type, value }) => [type, value])) : undefined,
};

const PROPERTIES = new Map(Object.entries({ ...FROM_ROW, ...FROM_RECORD }));

/** A property that videos do not have is left out. */
export function propertiesOf(video: Video, wanted: readonly string[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const name of wanted) {
    const value = PROPERTIES.get(name)?.(video, wanted);
    if (value !== undefined) values[name] = value;
  }
  return values;
}
