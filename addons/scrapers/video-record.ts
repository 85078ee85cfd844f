// Turns the list items of a video scraper into the library's records.
import type { Actor } from '../../library/items/media-item.js';
import type { Facts } from '../../library/items/offer.js';
import type { ScrapedEpisode } from '../../library/scanner/scraper.js';
import type { Rating } from '../../library/video/records.js';
import { withoutGaps, type Known } from '../../library/video/scan/nfo-record.js';
import type { ItemData } from '../items/item-data.js';
import {
  count,
  date,
  location,
  LONGEST_GUIDE,
  LONGEST_LIST,
  MOST_IMAGES,
  name,
  names,
  prose,
  rating,
} from './values.js';
import type { Admit } from './values.js';

export type VideoKind = 'movies' | 'tvshows' | 'episodes' | 'musicvideos';

export interface Admissions {
  image: Admit;
  path: Admit;
}

const LAST_YEAR = 9999;

const entriesOf = <T>(given: Record<string, T> = {}) => Object.entries(given).slice(0, LONGEST_LIST);

/** As in Kodi, the `rating` and `votes` of `setInfo` belong to the default rating. */
function ratingsOf({ ratings, defaultRating, video = {} }: ItemData): Rating[] {
  const main = defaultRating ?? Object.keys(ratings ?? {})[0] ?? 'default';
  const plain = withoutGaps({ rating: rating(video.rating), votes: count(video.votes) });
  return entriesOf({ ...ratings, [main]: { ...ratings?.[main], ...plain } }).flatMap(([kind, given]) => {
    const value = rating(given.rating);
    const rated = { name: name(kind) ?? 'default', votes: count(given.votes) ?? 0, isDefault: kind === main };
    return value === undefined ? [] : { ...rated, rating: value };
  });
}

export function uniqueIdsOf({
  uniqueIds,
  defaultUniqueId,
  video,
}: ItemData): NonNullable<Known['uniqueIds']> {
  const plain = name(video?.imdbnumber);
  const main = defaultUniqueId ?? (plain ? 'unknown' : Object.keys(uniqueIds ?? {})[0]) ?? '';
  return entriesOf({ ...(plain && { [main]: plain }), ...uniqueIds }).flatMap(([kind, given]) => {
    const value = name(given);
    return value ? { type: name(kind) ?? 'unknown', value, isDefault: kind === main } : [];
  });
}

function castOf({ cast = [] }: ItemData, image: Admit): Actor[] {
  return cast.slice(0, LONGEST_LIST).flatMap((actor, index) => {
    const [who, role = ''] = [name(actor.name), name(actor.role)];
    const thumbnail = location(actor.thumbnail, image);
    return who ? withoutGaps({ name: who, role, order: count(actor.order) ?? index, thumbnail }) : [];
  });
}

export function offersOf({ availableArt = [] }: ItemData, kind: VideoKind, image: Admit) {
  return availableArt.slice(0, MOST_IMAGES).flatMap((offer) => {
    const url = location(offer.url, image);
    const type = name(offer.type)?.toLowerCase() ?? (kind === 'episodes' ? 'thumb' : 'poster');
    const season = kind === 'tvshows' ? count(offer.season) : undefined;
    return url ? withoutGaps({ type, url, preview: location(offer.preview, image), season }) : [];
  });
}

function releaseOf({ premiered, aired, year }: Facts, kind: VideoKind): Known {
  const day = kind === 'episodes' ? (date(aired) ?? date(premiered)) : (date(premiered) ?? date(aired));
  const stated = count(day) ?? (count(year) || count(premiered));
  return { premiered: day, year: stated && stated <= LAST_YEAR ? stated : undefined };
}

/** Kodi stores it in this element, and clients see it so. */
function guideOf({ episodeguide: given }: Facts): string | undefined {
  const guide = typeof given === 'number' ? String(given) : given;
  if (typeof guide !== 'string' || guide === '' || guide.length > LONGEST_GUIDE) return undefined;
  return guide.startsWith('<episodeguide') ? guide : `<episodeguide>${guide}</episodeguide>`;
}

const PARTICULARS: Record<VideoKind, (info: Facts, item: ItemData) => Known> = {
  movies(info) {
    const set = name(info.set);
    return {
      set: set === undefined ? undefined : { name: set, overview: prose(info.setoverview) },
      showLinks: names(info.showlink),
    };
  },
  tvshows: (info, { seasons = [] }) => ({
    status: name(info.status),
    episodeGuide: guideOf(info),
    seasons: seasons.slice(0, LONGEST_LIST).flatMap((given) => {
      const season = count(given.number);
      return season === undefined ? [] : { season, name: name(given.name) };
    }),
  }),
  episodes: (info) => ({
    season: count(info.season),
    episode: count(info.episode),
    displaySeason: count(info.sortseason),
    displayEpisode: count(info.sortepisode),
    productionCode: name(info.code),
  }),
  musicvideos: (info) => ({
    artists: names(info.artist),
    album: name(info.album),
    track: count(info.tracknumber),
  }),
};

/** What is the viewer's own is not a scraper's to say: play counts, resume points and the date added. */
export function videoRecord(item: ItemData, kind: VideoKind, admit: Admissions): Known {
  const info = item.video ?? {};
  return withoutGaps({
    title: name(info.title) ?? name(item.label),
    originalTitle: name(info.originaltitle),
    sortTitle: name(info.sorttitle),
    plot: prose(info.plot),
    plotOutline: prose(info.plotoutline),
    tagline: name(info.tagline),
    ...releaseOf(info, kind),
    runtime: count(info.duration) || undefined,
    mpaa: name(info.mpaa),
    trailer: location(info.trailer, admit.path),
    top250: count(info.top250) || undefined,
    userRating: Math.floor(rating(info.userrating) ?? 0) || undefined,
    ratings: ratingsOf(item),
    uniqueIds: uniqueIdsOf(item),
    genres: names(info.genre),
    countries: names(info.country),
    studios: names(info.studio),
    tags: names(info.tag),
    directors: names(info.director),
    writers: names(info.writer ?? info.credits),
    cast: castOf(item, admit.image),
    availableArt: offersOf(item, kind, admit.image),
    ...PARTICULARS[kind](info, item),
  });
}

/** Undefined for one without numbers. */
export function listedEpisode({ path, label, video = {} }: ItemData): ScrapedEpisode | undefined {
  const [season, episode] = [count(video.season), count(video.episode)];
  if (season === undefined || episode === undefined) return undefined;
  const aired = releaseOf(video, 'episodes').premiered;
  return { url: path, season, episode, aired, title: name(video.title) ?? name(label) };
}
