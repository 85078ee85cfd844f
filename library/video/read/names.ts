// Lists of what entries have in common: genres, people, years and the like.
import type { Connection } from '../../../system/storage/database.js';
import type { View } from '../../catalogue/collection.js';
import { naturally, orderedSql, rowsOf, selectPage, type Range, type Selection } from '../../query/select.js';
import { raw, sql } from '../../query/sql.js';
import { ROLES, type Role } from '../stored.js';
import { selectionOf, type VideoList } from './lists.js';
import { nameOrder } from './order.js';

export type Facet = Role | 'year' | 'album';

export interface Name {
  id: number;
  name: string;
  thumb: string | null;
}

/** A year is its own id, and an album has that of its first video, as in Kodi. */
const DERIVED = {
  year: `(SELECT DISTINCT year AS id, '' || year AS name, NULL AS thumb FROM videos WHERE year > 0) n`,
  album: `(SELECT min(id) AS id, record ->> 'album' AS name, NULL AS thumb FROM videos
    WHERE type = 'musicvideo' AND name != '' GROUP BY name) n`,
};

export function facetKey(facet: Facet, ignoreArticles = false): string {
  if (facet === 'year' || facet === 'album') return naturally('n.name', ignoreArticles);
  return ignoreArticles ? 'n.name_bare' : 'n.name_key';
}

/** The names that the entries of `list` have. */
export function facetSelection(facet: Facet, list: VideoList, view: View): Selection {
  const { where } = selectionOf(list);
  const order = nameOrder(view.sort ?? 'none', facetKey(facet, view.ignoreArticles));
  const shared = { id: 'n.id', order, descending: view.descending, limit: view.limit };
  if (facet === 'year' || facet === 'album') {
    const test = facet === 'year' ? 'n.id IN (SELECT v.year' : `n.name IN (SELECT v.record ->> 'album'`;
    return { ...shared, from: DERIVED[facet], where: sql`${raw(test)} FROM videos v WHERE ${where})` };
  }
  return {
    ...shared,
    from: 'video_names n',
    where: sql`n.kind = ${ROLES[facet]} AND EXISTS (SELECT 1 FROM video_links own CROSS JOIN videos v
      ON v.id = own.video_id WHERE own.name_id = n.id AND own.role = ${facet} AND ${where})`,
  };
}

export function pageOfNames(connection: Connection, selection: Selection, range: Range) {
  const { ids, limits } = selectPage(connection, selection, range);
  const where = sql`n.id IN (SELECT value FROM json_each(${JSON.stringify(ids)}))`;
  const query = orderedSql({ ...selection, where, order: [] }, 'n.id, n.name, n.thumb', 0, -1);
  const names = new Map(rowsOf<Name>(connection, query).map((name) => [name.id, name]));
  return { names: ids.flatMap((id) => names.get(id) ?? []), limits };
}
