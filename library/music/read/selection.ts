import type { Connection } from '../../../system/storage/database.js';
import type { Filter } from '../../catalogue/collection.js';
import { filterSql } from '../../query/filter.js';
import { columnOf, selectPage, type Range, type Selection } from '../../query/select.js';
import { allOf, ALWAYS, raw } from '../../query/sql.js';
import type { MusicType } from '../records.js';
import { ALL_ROLES } from '../schema.js';
import * as is from './expressions.js';
import { FILTER_FIELDS } from './filter-fields.js';
import { chartOrderOf, orderOf, type Sorting } from './order.js';
import { albumsIn, artistsIn, songsIn, withIds, type Scope } from './scope.js';

export const ALIASES = { song: 's', album: 'al', artist: 'ar' } as const;
const SCOPES = { song: songsIn, album: albumsIn, artist: artistsIn };

/** How many albums Kodi counts as recent, and as top. */
const RECENT = 25;
const TOP = 100;

export type Chart = 'added' | 'played' | 'top';

export interface Query {
  type: MusicType;
  scope: Scope;
  filter?: Filter;
  sorting: Sorting;
  /** Only the latest or the most played, which without a sort method come first. */
  chart?: Chart;
  chartSize?: number;
  limit?: number;
}

/** CROSS JOIN makes SQLite start from the few songs that were played. */
const PLAYED = `history h CROSS JOIN music_songs s USING (path) JOIN music_albums al ON al.id = s.album_id`;

function chartAlbums({ type, chart, chartSize = chart === 'top' ? TOP : RECENT }: Query): string {
  const wanted = type === 'album' ? 'al.single = 0' : '1';
  const query =
    chart === 'added'
      ? `SELECT al.id FROM music_albums al WHERE ${wanted} ORDER BY al.dateadded DESC, al.id`
      : chart === 'played'
        ? `SELECT al.id FROM ${PLAYED} WHERE ${wanted} AND last_played > 0 GROUP BY al.id ORDER BY max(last_played) DESC`
        : `SELECT al.id FROM ${PLAYED} WHERE ${wanted} AND play_count > 0 GROUP BY al.id ORDER BY ${is.ALBUM_PLAY_COUNT} DESC`;
  return `${query} LIMIT ${Math.trunc(chartSize)}`;
}

const TOP_SONGS = `s.id IN (SELECT s.id FROM ${PLAYED} WHERE play_count > 0 ORDER BY play_count DESC LIMIT ${TOP})`;

const ALBUM_CHART_ORDERS = {
  added: ['-al.dateadded', '-al.id'],
  played: [`-${is.ALBUM_LAST_PLAYED}`, 'al.id'],
  top: [`-${is.ALBUM_PLAY_COUNT}`, 'al.id'],
};

function chartOrder(type: MusicType, chart: Chart): string[] {
  if (type === 'album') return ALBUM_CHART_ORDERS[chart];
  if (chart === 'top') return [`-${is.SONG_PLAY_COUNT}`];
  const byAlbum = (term: string) => `(SELECT ${term} FROM music_albums al WHERE al.id = s.album_id)`;
  return [...ALBUM_CHART_ORDERS[chart].map(byAlbum), 's.number'];
}

function asksForRole(filter: Filter): boolean {
  return 'field' in filter
    ? filter.field === 'role'
    : ('and' in filter ? filter.and : filter.or).some(asksForRole);
}

export function selectionOf(connection: Connection, query: Query): Selection {
  const { type, filter, sorting, chart, limit } = query;
  const id = `${ALIASES[type]}.id`;
  const rules = filter ? [filterSql(filter, FILTER_FIELDS[type])] : [];
  const scope = withIds(connection, query.scope);
  // A rule on roles would find no composer among those whom songs are by.
  if (filter && type === 'artist' && asksForRole(filter)) scope.roleid = ALL_ROLES;
  if (chart === 'top' && type === 'song') rules.push(raw(TOP_SONGS));
  else if (chart) scope.among = chartAlbums(query);
  const scoped = SCOPES[type](scope);
  const where = rules.length > 0 ? allOf([scoped, ...rules]) : scoped;
  const selection = { from: `music_${type}s ${ALIASES[type]}`, id, where, limit };
  // Unlike its other lists, Kodi's whole lists of music reverse their ties too.
  if (!chart)
    return { ...selection, order: [...(orderOf(type, sorting) ?? []), id], descending: sorting.descending };
  const sorted = chartOrderOf(type, sorting);
  const descending = sorted && sorting.descending;
  const keepsTies = descending && sorting.method !== 'dateadded';
  const ties = chartOrder(type, chart).map((term) => (keepsTies ? `-(${term})` : term));
  return { ...selection, order: [...(sorted ?? []), ...ties], descending };
}

export function pageOfIds(connection: Connection, selection: Selection, range: Range) {
  // Without a WHERE clause SQLite counts pages instead of rows.
  const all = raw(`SELECT count(*) FROM ${selection.from}`);
  const total = selection.where === ALWAYS ? columnOf<number>(connection, all)[0] : undefined;
  return selectPage(connection, selection, range, total);
}
