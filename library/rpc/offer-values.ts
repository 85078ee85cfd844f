// How clients see an add-on's item: in its own words, with their formatting tags, as Kodi passes them on.
import { timestamp } from '../../system/locale/format.js';
import { imageUrl } from '../art/image-url.js';
import { factInteger, factNames, factText, factTime } from '../items/facts.js';
import type { MediaItem } from '../items/media-item.js';
import type { Facts, Offer } from '../items/offer.js';
import { isPluginUrl } from '../items/paths.js';
import { FILE_VALUES, PLAYABLE, SONG_VALUES, valuesOf, VIDEO_VALUES, type Values } from './item-values.js';

const VIDEO_TYPES = ['movie', 'tvshow', 'episode', 'musicvideo'] as const;
const MUSIC_TYPES = ['album', 'artist'] as const;

const factsOf = ({ offer }: MediaItem): Facts => offer?.video ?? offer?.music ?? offer?.picture ?? {};

/** `pairs` holds `property:key`, or one word where Kodi's property and `setInfo`'s key are the same. */
function fromFacts(pairs: string, read: (value: unknown) => unknown): Values {
  return Object.fromEntries(
    pairs.split(/\s+/).map((pair) => {
      const [property = '', key = property] = pair.split(':');
      return [property, (item: MediaItem) => read(factsOf(item)[key])];
    }),
  );
}

const asText = (value: unknown) => factText(value) ?? '';
const asNames = (value: unknown) => factNames(value) ?? [];
const unlessEmpty = (values: object | undefined) =>
  Object.keys(values ?? {}).length > 0 ? values : undefined;
const playingPath = ({ path, offer }: MediaItem) => (offer?.streamIsDescribed ? offer.stream : path);

const COMMON: Values = {
  ...fromFacts('title', asText),
  file: playingPath,
  dynpath: playingPath,
  mimetype: (item) =>
    item.offer?.mime ??
    (item.kind !== 'folder' && isPluginUrl(item.path)
      ? 'application/octet-stream'
      : FILE_VALUES.mimetype?.(item)),
  thumbnail: ({ art }) => (art.thumb ? imageUrl(art.thumb) : ''),
  art: ({ art }) => Object.fromEntries(Object.entries(art).map(([type, path]) => [type, imageUrl(path)])),
  customproperties: ({ offer }) => unlessEmpty(offer?.properties),
};

/** Kodi makes whatever is queued playable, and notes where a resolved item came from. */
const QUEUED: Values = {
  customproperties: ({ offer, path }) => ({
    ...offer?.properties,
    ...(offer?.properties.isplayable === undefined ? PLAYABLE : { isplayable: true }),
    ...(offer?.stream && { original_listitem_url: path }),
  }),
};

const RATED: Values = {
  rating: ({ details }) => Math.fround(details?.rating ?? 0),
  userrating: ({ details }) => details?.userRating ?? 0,
};

const VIDEO: Values = {
  ...RATED,
  ...fromFacts(
    `album firstaired:aired mpaa originaltitle plot plotoutline premiered productioncode:code set
     showtitle:tvshowtitle sorttitle tagline trailer`,
    asText,
  ),
  ...fromFacts('artist country director genre showlink studio tag writer', asNames),
  ...fromFacts(
    'episode season setid specialsortepisode:sortepisode specialsortseason:sortseason track:tracknumber',
    (value) => factInteger(value) ?? -1,
  ),
  ...fromFacts('top250', (value) => factInteger(value) ?? 0),
  ...fromFacts('dateadded', (value) => timestamp(factTime(value))),
  ...fromFacts('episodeguide', (value) =>
    asText(value).replace(/^(?!<episodeguide).+/s, '<episodeguide>$&</episodeguide>'),
  ),
  year: ({ tags }) => tags?.year ?? 0,
  votes: ({ details }) => String(details?.votes ?? 0),
  imdbnumber: ({ details }) => details?.uniqueId ?? '',
  uniqueid: (item) => {
    const unknown = factText(factsOf(item).imdbnumber);
    return unlessEmpty({ ...item.offer?.uniqueIds, ...(unknown && { unknown }) });
  },
  watchedepisodes: (item) =>
    factsOf(item).mediatype === 'tvshow' ? (item.watched?.playCount ?? 0) : undefined,
  cast: ({ details }) =>
    (details?.cast ?? []).map(({ thumbnail, ...actor }) => ({
      ...actor,
      ...(thumbnail && { thumbnail: imageUrl(thumbnail) }),
    })),
  streamdetails: ({ details }) => ({
    audio: details?.streams?.audio ?? [],
    subtitle: details?.streams?.subtitle ?? [],
    video: (details?.streams?.video ?? []).map(({ aspect, hdrType = '', stereoMode = '', ...stream }) => ({
      ...stream,
      aspect: Math.fround(aspect),
      hdrtype: hdrType,
      stereomode: stereoMode,
    })),
  }),
};

const MUSIC: Values = {
  ...RATED,
  ...fromFacts('album comment musicbrainztrackid musicbrainzalbumid musicbrainzreleasegroupid', asText),
  ...fromFacts('musicbrainzartistid musicbrainzalbumartistid', asNames),
  releasedate: ({ tags }) => tags?.releaseDate ?? String(tags?.year || ''),
};

function typeOf({ video, music }: Offer) {
  if (video) return VIDEO_TYPES.find((type) => type === video.mediatype) ?? 'unknown';
  return music ? (MUSIC_TYPES.find((type) => type === music.mediatype) ?? 'song') : 'unknown';
}

function tablesFor({ video, music }: Offer, { watched }: MediaItem): Values[] {
  if (music && !video) return [COMMON, MUSIC, SONG_VALUES, FILE_VALUES];
  return (video ?? watched) ? [COMMON, VIDEO, VIDEO_VALUES, FILE_VALUES] : [COMMON, FILE_VALUES];
}

/** Kodi takes a URL that it is given to play, and knows nothing of, for a video. */
const asQueued = (offer: Offer, { kind }: MediaItem): Offer =>
  kind === 'video' && !offer.label && !offer.video ? { ...offer, video: {} } : offer;

export function describeOffer(
  item: MediaItem,
  offer: Offer,
  properties: readonly string[],
  state: 'listed' | 'queued' | 'playing',
) {
  const tables = tablesFor(state === 'listed' ? offer : asQueued(offer, item), item);
  const values = valuesOf(item, properties, state === 'listed' ? tables : [QUEUED, ...tables]);
  const { dbid, title } = factsOf(item);
  const id = factInteger(dbid) ?? 0;
  const type = typeOf(offer);
  if (id > 0) values.id = id;
  return Object.assign(values, {
    label: (state === 'playing' && factText(title)) || offer.label,
    type: state === 'playing' && type === 'unknown' && item.kind === 'audio' ? 'song' : type,
  } as const);
}

/** For notifications, which tell more of an item that clients cannot look up in the library. */
export function summarizeOffer(item: MediaItem, given: Offer) {
  const offer = asQueued(given, item);
  if (!offer.video && !offer.music) return undefined;
  const type = offer.video ? typeOf(offer) : 'song';
  const summary = (...properties: string[]) => {
    const values = Object.entries(valuesOf(item, properties, tablesFor(offer, item)));
    const told = values.filter(([, value]) => (typeof value === 'number' ? value > 0 : String(value) !== ''));
    return { title: offer.label, ...Object.fromEntries(told) };
  };
  if (type === 'song') return { ...summary('title', 'album', 'artist', 'track'), type } as const;
  if (type === 'episode') return { ...summary('title', 'episode', 'season', 'showtitle'), type } as const;
  if (type === 'musicvideo') return { ...summary('title', 'album', 'artist'), type } as const;
  return { ...summary('title', 'year'), type: 'movie' } as const;
}
