// Turns the elements of Kodi's video NFO files into records.
import type { Actor, Streams, WatchState } from '../../items/media-item.js';
import type { Fields } from '../../nfo/fields.js';
import { parseDate, parseDecimal, parseMoment } from '../../nfo/values.js';
import type { Rating } from '../records.js';
import type { AnyRecord } from '../stored.js';

export type Known = Partial<AnyRecord>;
type Offer = NonNullable<AnyRecord['availableArt']>[number];

/** Gives the path or URL of an image or trailer that the file names, or undefined if it may not be used. */
export type Resolve = (reference: string) => string | undefined;

/** So that it can be spread over another record without taking anything away. */
export function withoutGaps<T extends object>(record: T): T {
  const isSet = (value: unknown) => value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(record).filter(([, value]) => isSet(value))) as T;
}

/** An episode guide from a scraper or a client is stored in its element, as Kodi does. */
export const bareGuide = (guide: string): string =>
  guide.replace(/<\/?(episodeguide|url)\b[^>]*>/gi, '').trim();

const isDefault = (fields: Fields): boolean => /^(true|yes|1)$/i.test(fields.attribute('default') ?? '');

/** The first is the default unless another says that it is. */
function withOneDefault<T extends { isDefault: boolean }>(choices: T[]): T[] {
  const chosen = choices.findLast((choice) => choice.isDefault) ?? choices[0];
  return choices.map((choice) => ({ ...choice, isDefault: choice === chosen }));
}

/** Kodi divides by a stated maximum in single precision and stores six decimals, so 6.6 of 10 becomes 6.599999. */
function asKodiScales(rating: number, max: number): number {
  const share = Math.fround(Math.fround((rating * max) / 10) / max);
  return Number(Math.fround(share * 10).toFixed(6));
}

function ratingsOf(nfo: Fields): Rating[] {
  const ratings = (nfo.child('ratings')?.all('rating') ?? []).flatMap((entry) => {
    const max = Number(entry.attribute('max')) || undefined;
    const stated = entry.rating('value', max);
    if (stated === undefined) return [];
    const rating = max ? asKodiScales(stated, max) : stated;
    const name = entry.attribute('name') ?? 'default';
    return { name, rating, votes: entry.integer('votes') ?? 0, isDefault: isDefault(entry) };
  });
  if (ratings.length > 0) return withOneDefault(ratings);
  const rating = nfo.rating('rating');
  return rating ? [{ name: 'default', rating, votes: nfo.integer('votes') ?? 0, isDefault: true }] : [];
}

function uniqueIdsOf(nfo: Fields): AnyRecord['uniqueIds'] {
  const ids = nfo
    .all('uniqueid')
    .filter(({ own }) => own)
    .map((id) => ({ type: id.attribute('type') ?? 'unknown', value: id.own, isDefault: isDefault(id) }));
  if (ids.length > 0) return ids;
  const older = Object.entries({ unknown: 'id', imdb: 'imdbid', tmdb: 'tmdbid', tvdb: 'tvdbid' }).flatMap(
    ([type, name]) => {
      const value = nfo.text(name);
      return value ? { type, value, isDefault: false } : [];
    },
  );
  return withOneDefault(older);
}

/** As in Kodi, those without an order follow the last that has one. */
function castOf(nfo: Fields, resolve: Resolve): Actor[] {
  const actors = nfo.all('actor').flatMap((actor) => {
    const name = actor.text('name') ?? actor.own;
    const thumbnail = resolve(actor.text('thumb') ?? '');
    return name ? { name, role: actor.text('role') ?? '', order: actor.integer('order'), thumbnail } : [];
  });
  let next = actors.reduce((last, { order = -1 }) => Math.max(last, order), -1) + 1;
  return actors.map((actor) => withoutGaps({ ...actor, order: actor.order ?? next++ }));
}

function offersOf(nfo: Fields, resolve: Resolve): Offer[] {
  const offer = (thumb: Fields, type: string, base = ''): Offer[] => {
    const url = thumb.own && resolve(base + thumb.own);
    const preview = thumb.attribute('preview');
    const season = parseInt(thumb.attribute('season') ?? '');
    if (!url) return [];
    return [
      withoutGaps({
        type,
        url,
        preview: preview && base + preview,
        season: isNaN(season) ? undefined : season,
      }),
    ];
  };
  const mainType = nfo.element.name === 'episodedetails' ? 'thumb' : 'poster';
  return [
    ...nfo
      .all('thumb')
      .flatMap((thumb) => offer(thumb, thumb.attribute('aspect')?.toLowerCase() ?? mainType)),
    ...nfo
      .all('fanart')
      .flatMap((list) => list.all('thumb').flatMap((one) => offer(one, 'fanart', list.attribute('url')))),
  ];
}

function streamsOf(nfo: Fields): Streams | undefined {
  const details = nfo.child('fileinfo')?.child('streamdetails');
  if (!details) return undefined;
  const word = (stream: Fields, name: string) => stream.text(name)?.toLowerCase() ?? '';
  const ratio = (text: string) => parseDecimal(text) / parseDecimal(text.split(':')[1] ?? '1');
  return {
    video: details.all('video').map((stream) => ({
      codec: word(stream, 'codec'),
      width: stream.integer('width') ?? 0,
      height: stream.integer('height') ?? 0,
      aspect: stream.parsed('aspect', ratio) ?? 0,
      duration: stream.integer('durationinseconds') ?? 0,
      hdrType: word(stream, 'hdrtype'),
      language: word(stream, 'language'),
      stereoMode: word(stream, 'stereomode'),
    })),
    audio: details.all('audio').map((stream) => ({
      codec: word(stream, 'codec'),
      channels: stream.integer('channels') ?? 0,
      language: word(stream, 'language'),
    })),
    subtitle: details.all('subtitle').map((stream) => ({ language: word(stream, 'language') })),
  };
}

function watchStateOf(nfo: Fields): WatchState | undefined {
  const playCount = Math.max(0, nfo.integer('playcount') ?? Number(nfo.flag('watched') ?? false));
  // Kodi takes the day, and drops the time.
  const day = nfo.date('lastplayed');
  const lastPlayed = day === undefined ? undefined : parseMoment(day);
  const point = nfo.child('resume');
  const position = point?.decimal('position') ?? 0;
  const resume = position > 0 ? { position, total: point?.decimal('total') ?? 0 } : undefined;
  return playCount || lastPlayed || resume ? withoutGaps({ playCount, lastPlayed, resume }) : undefined;
}

/** A date of which only the year is known, or that cannot be read, still gives its year. */
function releaseOf(nfo: Fields): Pick<Known, 'premiered' | 'year'> {
  const names =
    nfo.element.name === 'episodedetails' ? ['aired', 'premiered'] : ['premiered', 'releasedate', 'aired'];
  const dateIn = (text: string) => (/^\d{4}(-\d\d)?$/.test(text) ? undefined : parseDate(text));
  const premiered = names.reduce<string | undefined>(
    (found, name) => found ?? nfo.parsed(name, dateIn),
    undefined,
  );
  const stated = nfo.year('year') ?? Number(/\b(18|19|20)\d\d\b/.exec(nfo.text(names[0] ?? '') ?? '')?.[0]);
  const year = premiered ? parseInt(premiered) : stated;
  // Kodi exports a missing date as the first day of 1970.
  return {
    premiered,
    year: year === 1970 && nfo.text(names[0] ?? '') === '1970-01-01' ? undefined : year || undefined,
  };
}

function setOf(nfo: Fields): AnyRecord['set'] {
  const set = nfo.child('set');
  const name = set?.text('name') ?? set?.own;
  return name ? withoutGaps({ name, overview: set?.text('overview') }) : undefined;
}

function seasonsOf(nfo: Fields): AnyRecord['seasons'] {
  const named = nfo
    .all('namedseason')
    .map((one) => ({ season: parseInt(one.attribute('number') ?? ''), name: one.own }));
  return named.filter(({ season, name }) => name && !isNaN(season));
}

/** Kodi writes -1 for a number that is not set. */
const counted = (value: number | undefined): number | undefined =>
  value !== undefined && value >= 0 ? value : undefined;

const PARTICULARS: Record<string, (nfo: Fields) => Known> = {
  movie: (nfo) => ({ set: setOf(nfo), showLinks: nfo.list('showlink') }),
  tvshow: (nfo) => ({
    status: nfo.text('status'),
    episodeGuide: nfo.child('episodeguide')?.text('url') ?? nfo.text('episodeguide'),
    seasons: seasonsOf(nfo),
  }),
  episodedetails: (nfo) => ({
    season: counted(nfo.integer('season')),
    episode: counted(nfo.integer('episode')),
    displaySeason: counted(nfo.integer('displayseason') ?? nfo.integer('airsbefore_season')),
    displayEpisode: counted(nfo.integer('displayepisode') ?? nfo.integer('airsbefore_episode')),
    productionCode: nfo.text('code'),
  }),
  musicvideo: (nfo) => ({
    artists: nfo.list('artist') ?? nfo.all('artist').flatMap((artist) => artist.text('name') ?? []),
    album: nfo.text('album'),
    track: counted(nfo.integer('track')),
  }),
};

export function recordFrom(nfo: Fields, resolve: Resolve): Known {
  return withoutGaps({
    title: nfo.text('title'),
    originalTitle: nfo.text('originaltitle'),
    sortTitle: nfo.text('sorttitle'),
    plot: nfo.text('plot'),
    plotOutline: nfo.text('outline'),
    tagline: nfo.text('tagline'),
    ...releaseOf(nfo),
    runtime: nfo.runtime('runtime') || undefined,
    mpaa: nfo.text('mpaa'),
    trailer: resolve(nfo.text('trailer') ?? ''),
    top250: nfo.integer('top250') || undefined,
    userRating: Math.floor(nfo.rating('userrating') ?? 0) || undefined,
    ratings: ratingsOf(nfo),
    uniqueIds: uniqueIdsOf(nfo),
    genres: nfo.list('genre') ?? nfo.child('genres')?.list('genre'),
    countries: nfo.list('country'),
    studios: nfo.list('studio'),
    tags: nfo.list('tag'),
    directors: nfo.list('director'),
    writers: nfo.list('credits', 'writer'),
    cast: castOf(nfo, resolve),
    dateAdded: nfo.moment('dateadded'),
    availableArt: offersOf(nfo, resolve),
    streams: streamsOf(nfo),
    watched: watchStateOf(nfo),
    ...PARTICULARS[nfo.element.name]?.(nfo),
  });
}
