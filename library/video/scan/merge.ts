// Puts what a scraper says under what is known already.
import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '../../../system/storage/database.js';
import { locateImage } from '../../art/image-url.js';
import { keysOf } from '../../query/keys.js';
import { prepared } from '../../storage/connection.js';
import type { AnyRecord } from '../stored.js';
import { readRecord } from '../write/read-record.js';
import { withoutGaps, type Known } from './nfo-record.js';

/** Of two with one key, that of `upper`. */
function united<T>(upper: T[] = [], lower: T[] = [], keyOf: (item: T) => unknown): T[] {
  const taken = new Set(upper.map(keyOf));
  return [...upper, ...lower.filter((item) => !taken.has(keyOf(item)))];
}

function withDefaultOf<T extends { isDefault: boolean }>(all: T[], isIt: (choice: T) => boolean): T[] {
  return all.some(isIt) ? all.map((choice) => ({ ...choice, isDefault: isIt(choice) })) : all;
}

/** As in Kodi, ratings, ids and images add up. The default rating is the file's, and the default id the scraper's. */
export function underNfo(scraped: AnyRecord, own: Known): AnyRecord {
  const rating = own.ratings?.find(({ isDefault }) => isDefault)?.name;
  const id = scraped.uniqueIds?.find(({ isDefault }) => isDefault)?.type;
  const ratings = united(own.ratings, scraped.ratings, ({ name }) => name);
  const ids = united(own.uniqueIds, scraped.uniqueIds, ({ type }) => type);
  return withoutGaps({
    ...scraped,
    ...own,
    ratings: withDefaultOf(ratings, ({ name }) => name === rating),
    uniqueIds: withDefaultOf(ids, ({ type }) => type === id),
    availableArt: [...(own.availableArt ?? []), ...(scraped.availableArt ?? [])],
    seasons: united(own.seasons, scraped.seasons, ({ season }) => season),
  });
}

/** The stored form of these is not the described one, so that comparing the two says nothing. */
const RESHAPED = ['art', 'availableArt', 'cast', 'dateAdded', 'seasons', 'set', 'streams', 'watched'];

/** What the viewer has changed: whatever is stored otherwise than the files give it. */
function editsIn(stored: AnyRecord, local: Known): Known {
  const isEdit = ([name, value]: [string, unknown]) =>
    !RESHAPED.includes(name) && !isDeepStrictEqual(value, local[name as keyof Known] ?? []);
  const edits: Known = Object.fromEntries(Object.entries(stored).filter(isEdit));
  return stored.set?.name === local.set?.name ? edits : { ...edits, set: stored.set };
}

function keepingEdits(scraped: AnyRecord, local: Known, stored: AnyRecord): AnyRecord {
  const edits = editsIn(stored, local);
  const record = underNfo(scraped, edits);
  // A date would overrule the year.
  if (edits.year && edits.year !== parseInt(record.premiered ?? '')) record.premiered = edits.premiered;
  const seasons = stored.seasons?.map(({ season, name, art }) => {
    return { season, art, name: name ?? record.seasons?.find((other) => other.season === season)?.name };
  });
  // A cover inside the file only stands in.
  const art = Object.entries(stored.art ?? {}).filter(([, image]) => !locateImage(image).within);
  return {
    ...record,
    art: { ...record.art, ...Object.fromEntries(art) },
    seasons: seasons && united(seasons, record.seasons, ({ season }) => season),
  };
}

/** For entries that were in the library before the scraper answered. `local` has them in the order of `scraped`. */
export function underEdits(scraped: AnyRecord[], local: AnyRecord[], stored: AnyRecord[]): AnyRecord[] {
  return scraped.map((record, index) => {
    const own: Known = local[index] ?? {};
    const same = stored.find(({ season, episode }) => season === own.season && episode === own.episode);
    const before = same ?? stored[index];
    return before ? keepingEdits(record, own, before) : record;
  });
}

const FIND_SET = `SELECT id FROM videos WHERE type = 'set' AND title_key = ? AND title = ? COLLATE NOCASE`;

/** A set that is in the library keeps its images and its overview when a scraper adds a movie to it. */
export function withKnownSet(connection: Connection, record: AnyRecord): AnyRecord {
  const { set } = record;
  const row = set && prepared<{ id: number }>(connection, FIND_SET).get(keysOf(set.name).key, set.name);
  const known = row && readRecord(connection, { type: 'set', id: row.id })?.record;
  return known
    ? { ...record, set: { ...set, overview: known.plot || set.overview, art: known.art } }
    : record;
}
