// Which entries a list holds, for JSON-RPC and for folders alike.
import type { Connection } from '../../../system/storage/database.js';
import type { View } from '../../catalogue/collection.js';
import { filterSql } from '../../query/filter.js';
import { columnOf, selectPage, type Range, type Selection } from '../../query/select.js';
import { allOf, raw, sql, type Sql } from '../../query/sql.js';
import { ROLES, type Role, type VideoType } from '../stored.js';
import * as columns from './columns.js';
import { FIELDS, hasName } from './filter-fields.js';
import { orderOf } from './order.js';

/** Kodi's simple filters, which are also the options of its paths. */
export type Scope = Partial<
  Record<Role | 'set', string> &
    Record<`${Role}id` | 'id' | 'setid' | 'tvshowid' | 'albumid' | 'season' | 'year', number>
>;

export interface VideoList {
  type: VideoType;
  scope: Scope;
  view: View;
  /** One of the lists that are made by a rule, and have an order of their own. */
  rule?: 'recent' | 'started' | 'resumable' | 'next' | 'severalMovies';
}

const RECENTLY_ADDED = 25;
/** Specials that have no place among the other episodes come before this. */
const FIRST_POSITION = 2 ** 32;

const hasMembers = (type: VideoType): Sql =>
  raw(`EXISTS (SELECT 1 FROM videos m WHERE ${columns.memberOf(type)})`);

const LAST_WATCHED = `(SELECT e.position FROM videos e JOIN history h ON h.path = e.path
  WHERE e.show_id = s.id AND e.type = 'episode' AND e.position >= ${FIRST_POSITION} AND h.play_count > 0
  ORDER BY h.last_played DESC, e.position DESC LIMIT 1)`;

const unwatchedAfter = (position: string): string => `(SELECT n.id FROM videos n
  WHERE n.show_id = s.id AND n.type = 'episode' AND n.position > ${position}
  AND NOT EXISTS (SELECT 1 FROM history WHERE path = n.path AND play_count > 0) ORDER BY n.position LIMIT 1)`;

function nextEpisodes({ tvshowid }: Scope): Sql {
  const next = unwatchedAfter(LAST_WATCHED);
  if (tvshowid === undefined) return raw(`v.id IN (SELECT ${next} FROM videos s WHERE s.type = 'tvshow')`);
  const choices = raw([next, unwatchedAfter(String(FIRST_POSITION - 1)), unwatchedAfter('-1')].join());
  return sql`v.id = (SELECT coalesce(${choices}) FROM videos s WHERE s.id = ${tvshowid})`;
}

function ruleOf({ type, rule, scope }: VideoList): { where: Sql; latestFirst?: string[] } | undefined {
  const { TOTAL, WATCHED, overMembers } = columns;
  switch (rule) {
    case undefined:
      return undefined;
    case 'recent':
      return {
        where: sql`v.id IN (SELECT id FROM videos WHERE type = ${type}
          ORDER BY date_added DESC, id DESC LIMIT ${RECENTLY_ADDED})`,
        latestFirst: ['v.date_added', 'v.id'],
      };
    case 'started':
      return { where: raw(overMembers(type, `${WATCHED} BETWEEN 1 AND ${TOTAL} - 1`)) };
    case 'severalMovies':
      return { where: raw(overMembers(type, `${TOTAL} > 1`)) };
    case 'resumable':
      return {
        where: raw(`v.id IN (SELECT min(e.id) FROM history h CROSS JOIN videos e ON e.path = h.path
          WHERE h.resume_position IS NOT NULL AND e.type IN ('movie', 'episode') GROUP BY h.changed, h.path)`),
        latestFirst: [columns.ownState('changed')],
      };
    case 'next':
      return {
        where: nextEpisodes(scope),
        latestFirst: [overMembers('tvshow', 'max(h.last_played)').replace('v.id', 'v.show_id')],
      };
  }
}

/** Seasons and episodes are narrowed by their show's genre, year, studio, tag and cast, as in Kodi. */
function scopeTests({ type, scope }: VideoList): Sql[] {
  const { id, year, setid, set, albumid, tvshowid, season } = scope;
  const inShow = type === 'episode' || type === 'season';
  const tests: Sql[] = [];
  for (const role of Object.keys(ROLES) as Role[]) {
    const owner = inShow && role !== 'director' && role !== 'writer' ? 'v.show_id' : 'v.id';
    const [name, nameId] = [scope[role], scope[`${role}id`]];
    if (name !== undefined) tests.push(hasName(role, sql`n.name LIKE ${name}`, owner));
    if (nameId !== undefined) tests.push(hasName(role, sql`n.id = ${nameId}`, owner));
  }
  if (id !== undefined) tests.push(sql`v.id = ${id}`);
  if (year) tests.push(sql`${raw(inShow ? columns.ofShow('v.year') : 'v.year')} = ${year}`);
  if (setid !== undefined) tests.push(sql`v.group_id = ${setid}`);
  if (set !== undefined)
    tests.push(sql`v.group_id IN (SELECT id FROM videos WHERE type = 'set' AND title LIKE ${set})`);
  if (albumid !== undefined) {
    tests.push(sql`v.record ->> 'album' = (SELECT record ->> 'album' FROM videos WHERE id = ${albumid})`);
  }
  if (tvshowid !== undefined && inShow) tests.push(sql`v.show_id = ${tvshowid}`);
  if (season !== undefined && type === 'episode') {
    tests.push(sql`v.season = ${season} OR v.season = 0 AND v.record ->> 'displaySeason' = ${season}`);
  }
  return tests;
}

function conditions(list: VideoList): Sql[] {
  const { type, view } = list;
  const rule = ruleOf(list);
  return [
    ...scopeTests(list),
    ...(rule ? [rule.where] : []),
    ...(view.filter ? [filterSql(view.filter, FIELDS[type])] : []),
    ...(type === 'set' || type === 'season' ? [hasMembers(type)] : []),
  ];
}

function typeTest({ type, scope, rule }: VideoList): Sql[] {
  if (rule === 'resumable') return [];
  // The plus keeps SQLite from walking a sorted index of the whole type to find a few entries.
  const few = rule === 'recent' || rule === 'next' || (scope.setid ?? scope.tvshowid) !== undefined;
  return [sql`${raw(few && type !== 'tvshow' ? '+v.type' : 'v.type')} = ${type}`];
}

export function selectionOf(list: VideoList): Selection {
  const { sort = 'none', descending, ignoreArticles, limit } = list.view;
  const where = allOf([...typeTest(list), ...conditions(list)]);
  const ownOrder = (ruleOf(list)?.latestFirst ?? []).map((term) => (descending ? term : `-${term}`));
  const order = [...orderOf(list.type, sort, ignoreArticles), ...ownOrder];
  return { from: 'videos v', id: 'v.id', where, order, descending, limit };
}

export function pageOfList(connection: Connection, list: VideoList, range: Range) {
  const isWhole = conditions(list).length === 0;
  const stored = sql`SELECT total FROM video_counts WHERE type = ${list.type}`;
  const count = isWhole ? (columnOf<number>(connection, stored)[0] ?? 0) : undefined;
  return selectPage(connection, selectionOf(list), range, count);
}
