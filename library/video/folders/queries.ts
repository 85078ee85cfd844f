// Runs on the library thread: the video library as a Collection.
import type { Connection } from '../../../system/storage/database.js';
import type { View } from '../../catalogue/collection.js';
import type { Entry, MediaItem } from '../../items/media-item.js';
import { matching } from '../../query/search.js';
import { columnOf, initialLetters, rowsOf, type Range } from '../../query/select.js';
import { combineViews } from '../../query/smart-view.js';
import { sql } from '../../query/sql.js';
import { pageOfList, selectionOf, type VideoList } from '../read/lists.js';
import { facetKey, facetSelection, pageOfNames } from '../read/names.js';
import { nameKey } from '../read/order.js';
import { propertiesOf } from '../read/properties.js';
import { VideoReader, type Words } from '../read/video.js';
import { imagePath, ROLES, VIDEO_TYPES, type Role } from '../stored.js';
import { storedPath } from '../write/entries.js';
import { fullItemOf, itemOf } from './items.js';
import type { Listing } from './paths.js';

function defaultSort({ type, scope, rule }: VideoList): string {
  if (rule === 'recent' || rule === 'resumable' || rule === 'next') return 'none';
  if (type === 'season') return 'season';
  if (type === 'episode') return scope.tvshowid === undefined ? 'tvshowtitle' : 'episode';
  return scope.setid === undefined ? 'sorttitle' : 'premiered';
}

function listUnder({ list }: Listing, view: View): VideoList {
  const combined = combineViews(list.view, view);
  return { ...list, view: { ...combined, sort: combined.sort ?? defaultSort(list) } };
}

/** The viewer's filter narrows the entries whose names are listed, and the order is that of the names. */
function namesUnder(listing: Listing, facet: NonNullable<Listing['facet']>, view: View) {
  return facetSelection(facet, listUnder(listing, view), { ...view, sort: view.sort ?? 'label' });
}

/** The innermost thing that narrows the list. */
function headingOf(reader: VideoReader, { scope }: VideoList): string | undefined {
  const owner = reader.parent(scope.tvshowid ?? scope.setid ?? null);
  if (owner) return owner.title;
  const nameId = (Object.keys(ROLES) as Role[]).map((role) => scope[`${role}id`]).find(Boolean);
  if (nameId)
    return columnOf<string>(reader.connection, sql`SELECT name FROM video_names WHERE id = ${nameId}`)[0];
  return reader.parent(scope.albumid ?? null)?.record.album ?? scope.year?.toString();
}

export function page(connection: Connection, words: Words, listing: Listing, view: View, range: Range) {
  const reader = new VideoReader(connection, words);
  const { facet, base, query } = listing;
  // To JSON-RPC an end of 0 means no end, but here it asks for the total alone.
  const wanted = range.end > 0 ? range : { start: 1, end: 1 };
  if (facet) {
    const { names, limits } = pageOfNames(connection, namesUnder(listing, facet, view), wanted);
    const items = names.map(({ id, name, thumb }): MediaItem => ({
      path: `${base}${id}/${query}`,
      label: name,
      kind: 'folder',
      art: thumb === null ? {} : { thumb: imagePath(thumb) },
    }));
    return { total: limits.total, items };
  }
  const { ids, limits } = pageOfList(connection, listUnder(listing, view), wanted);
  const ofAllShows = listing.list.type === 'season' && listing.list.scope.tvshowid === undefined;
  const items = reader.all(ids).map((video) => {
    const { id, season } = video.row;
    return itemOf(video, ofAllShows ? undefined : `${base}${season ?? id}/${query}`);
  });
  return { name: headingOf(reader, listing.list), total: limits.total, items };
}

export function letters(connection: Connection, listing: Listing, view: View) {
  const { facet } = listing;
  if (facet) {
    const selection = namesUnder(listing, facet, { ...view, sort: 'label' });
    return initialLetters(connection, selection, facetKey(facet, view.ignoreArticles));
  }
  const list = listUnder(listing, view);
  const sort = list.view.sort === 'label' || list.view.sort === 'title' ? 'title' : 'sorttitle';
  const selection = selectionOf({ ...list, view: { ...list.view, sort } });
  return initialLetters(connection, selection, nameKey(sort, view.ignoreArticles));
}

/** Among equal matches, movies and shows come before what lies within them. */
export function search(connection: Connection, words: Words, text: string, limit: number): MediaItem[] {
  const { where, rank } = matching('v.search_key', text);
  const query = sql`SELECT id FROM videos v WHERE ${where} AND type != 'season'
    AND (type != 'set' OR EXISTS (SELECT 1 FROM videos m WHERE m.group_id = v.id))
    ORDER BY ${rank}, type NOT IN ('movie', 'tvshow'), search_key, id LIMIT ${limit}`;
  return new VideoReader(connection, words).all(columnOf(connection, query)).map((video) => itemOf(video));
}

export function item(connection: Connection, words: Words, { type, id }: Entry): MediaItem | undefined {
  const video = new VideoReader(connection, words).one(type, id);
  return video && fullItemOf(video);
}

export const entriesAt = (connection: Connection, path: string): Entry[] =>
  rowsOf(
    connection,
    sql`SELECT type, id FROM videos WHERE path = CAST(${storedPath(path)} AS TEXT) ORDER BY position, id`,
  );

export function identify(connection: Connection, words: Words, paths: readonly string[]) {
  const reader = new VideoReader(connection, words);
  const found = new Map<string, MediaItem>();
  for (const path of paths) {
    const [entry] = entriesAt(connection, path);
    const video = entry && reader.one(entry.type, entry.id);
    if (video) found.set(path, itemOf(video));
  }
  return found;
}

export function describe(
  connection: Connection,
  words: Words,
  entries: readonly Entry[],
  properties: readonly string[],
) {
  const reader = new VideoReader(connection, words);
  return entries.map(({ type, id }) => {
    const video = reader.one(type, id);
    return video && propertiesOf(video, properties);
  });
}

export function counts(connection: Connection): Record<string, number> {
  return Object.fromEntries(
    VIDEO_TYPES.map((type) => [
      type,
      pageOfList(connection, { type, scope: {}, view: {} }, { start: 1, end: 1 }).limits.total,
    ]),
  );
}
