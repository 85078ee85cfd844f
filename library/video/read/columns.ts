// SQL expressions about the entry `v`, which filters and sorting share.
import type { VideoType } from '../stored.js';

export const text = (name: string): string => `coalesce(v.record ->> '${name}', '')`;
export const amount = (name: string, absent = 0): string => `coalesce(v.record ->> '${name}', ${absent})`;

/** A list of names as one text. */
export const joined = (name: string): string =>
  `coalesce((SELECT group_concat(value, ' / ') FROM json_each(v.record, '$.${name}')), '')`;

/** The expression for the show that `v` belongs to. */
export const ofShow = (expression: string): string =>
  `(SELECT ${expression.replaceAll('v.', 'show.')} FROM videos show WHERE show.id = v.show_id)`;

export const VOTES = `(SELECT value ->> 'votes' FROM json_each(v.record, '$.ratings')
  ORDER BY value ->> 'isDefault' DESC, key LIMIT 1)`;

export const FOLDER = `rtrim(v.path, replace(v.path, '/', ''))`;
export const FILE_NAME = `substr(v.path, length(${FOLDER}) + 1)`;

export const holdsOthers = (type: VideoType): boolean => ['tvshow', 'season', 'set'].includes(type);

/** The condition that `m` is one of the episodes or movies of `v`. */
export const memberOf = (type: VideoType): string =>
  type === 'tvshow' ? `m.show_id = v.id AND m.type = 'episode'` : 'm.group_id = v.id';

/** An aggregate over the members `m` of a show, season or set, and their watch states `h`. */
export const overMembers = (type: VideoType, aggregate: string): string =>
  `(SELECT ${aggregate} FROM videos m LEFT JOIN history h ON h.path = m.path WHERE ${memberOf(type)})`;

export const TOTAL = 'count(*)';
export const WATCHED = 'count(nullif(h.play_count, 0))';

export const ownState = (column: string): string => `(SELECT ${column} FROM history WHERE path = v.path)`;

export const playCount = (type: VideoType): string =>
  holdsOthers(type) ? overMembers(type, `${WATCHED} = ${TOTAL}`) : `coalesce(${ownState('play_count')}, 0)`;

export const lastPlayed = (type: VideoType): string =>
  holdsOthers(type) ? overMembers(type, 'max(h.last_played)') : ownState('last_played');

/** A show is as new as its latest episode. */
export const dateAdded = (type: VideoType): string =>
  holdsOthers(type) ? overMembers(type, 'max(m.date_added)') : 'v.date_added';

export const RESUMABLE = 'v.path IN (SELECT path FROM history WHERE resume_position IS NOT NULL)';
