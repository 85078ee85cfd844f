// What each type can be filtered by.
import type { Field, FilterFields } from '../../query/filter.js';
import type { Operator } from '../../query/operators.js';
import { localTime, raw, sql, type Sql } from '../../query/sql.js';
import { ROLES, type Role, type VideoType } from '../stored.js';
import * as columns from './columns.js';

const { amount, ofShow, overMembers, TOTAL, WATCHED } = columns;

const text = (column: string): Field => ({ type: 'text', column });
const number = (column: string): Field => ({ type: 'number', column });
const recorded = (name: string): Field => text(columns.text(name));

/** The condition that `owner` has a name `n` in this role that passes the test. */
export const hasName = (role: Role, test: Sql, owner = 'v.id'): Sql =>
  sql`${raw(owner)} IN (SELECT l.video_id FROM video_names n CROSS JOIN video_links l ON l.name_id = n.id
    WHERE n.kind = ${ROLES[role]} AND l.role = ${role} AND ${test})`;

const names = (role: Role, owner?: string): Field => ({
  ...text('n.name COLLATE BINARY'),
  within: (test) => hasName(role, test, owner),
});

const hasStream = (kind: string, test: Sql): Sql =>
  sql`EXISTS (SELECT 1 FROM json_each(v.streams, ${`$.${kind}`}) stream WHERE ${test})`;

const stream = (type: Field['type'], kind: string, name: string): Field => ({
  type,
  column: `coalesce(stream.value ->> '${name}', '')`,
  within: (test) => hasStream(kind, test),
});

/** The lines that name a resolution, and the widths that count as it. */
const RESOLUTIONS = [
  { lines: 2160, least: 1921, most: Infinity },
  { lines: 721, least: 1281, most: 1920 },
  { lines: 541, least: 961, most: 1280 },
  { lines: 481, least: 721, most: 960 },
] as const;
const LOWEST_RESOLUTION = { least: 0, most: 720 };

function resolutionTest(operator: Operator, value: string): Sql {
  const { least, most } = RESOLUTIONS.find(({ lines }) => parseInt(value) >= lines) ?? LOWEST_RESOLUTION;
  const width = raw(`stream.value ->> 'width'`);
  const tests: Partial<Record<Operator, Sql>> = {
    is: sql`${width} BETWEEN ${least} AND ${most}`,
    isnot: sql`${width} NOT BETWEEN ${least} AND ${most}`,
    lessthan: sql`${width} < ${least}`,
    greaterthan: sql`${width} > ${most}`,
  };
  return hasStream('video', tests[operator] ?? sql`${width} > 0`);
}

const common = (type: VideoType) => ({
  title: text('v.title'),
  plot: recorded('plot'),
  originaltitle: recorded('originalTitle'),
  rating: number('v.rating'),
  votes: number(columns.VOTES),
  userrating: number(`nullif(${amount('userRating')}, 0)`),
  year: number('v.year'),
  mpaarating: recorded('mpaa'),
  genre: names('genre'),
  studio: names('studio'),
  tag: names('tag'),
  actor: names('actor'),
  director: names('director'),
  path: text(columns.FOLDER),
  playcount: number(columns.playCount(type)),
  lastplayed: { type: 'date', column: localTime(columns.lastPlayed(type)) } satisfies Field,
  dateadded: { type: 'date', column: localTime(columns.dateAdded(type)) } satisfies Field,
});

const OF_FILES = {
  filename: text(columns.FILE_NAME),
  time: { type: 'seconds', column: amount('runtime') },
  inprogress: { type: 'boolean', column: columns.RESUMABLE },
  writers: names('writer'),
  videoresolution: { ...stream('number', 'video', 'height'), test: resolutionTest },
  videoaspect: stream('number', 'video', 'aspect'),
  videocodec: stream('choice', 'video', 'codec'),
  hdrtype: stream('choice', 'video', 'hdrType'),
  audiochannels: stream('number', 'audio', 'channels'),
  audiocodec: stream('choice', 'audio', 'codec'),
  audiolanguage: stream('choice', 'audio', 'language'),
  subtitlelanguage: stream('choice', 'subtitle', 'language'),
  audiocount: number(`json_array_length(v.streams, '$.audio')`),
  subtitlecount: number(`json_array_length(v.streams, '$.subtitle')`),
} satisfies FilterFields;

const movie: FilterFields = {
  ...common('movie'),
  ...OF_FILES,
  plotoutline: recorded('plotOutline'),
  tagline: recorded('tagline'),
  country: names('country'),
  top250: number(amount('top250')),
  hastrailer: { type: 'boolean', column: `${columns.text('trailer')} != ''` },
  set: text('(SELECT title FROM videos WHERE id = v.group_id)'),
};

const STARTED = `${WATCHED} < ${TOTAL} AND ${WATCHED} > 0 OR ${WATCHED} = 0 AND count(h.resume_position) > 0`;

const tvshow: FilterFields = {
  ...common('tvshow'),
  status: recorded('status'),
  numepisodes: number(overMembers('tvshow', TOTAL)),
  numwatched: number(overMembers('tvshow', WATCHED)),
  inprogress: { type: 'boolean', column: overMembers('tvshow', STARTED) },
};

const episode: FilterFields = {
  ...common('episode'),
  ...OF_FILES,
  tvshow: text(ofShow('v.title')),
  airdate: { type: 'date', column: columns.text('premiered') },
  season: number('v.season'),
  episode: number('v.episode'),
  year: number(ofShow('v.year')),
  genre: names('genre', 'v.show_id'),
  tag: names('tag', 'v.show_id'),
  studio: names('studio', 'v.show_id'),
  mpaarating: text(ofShow(columns.text('mpaa'))),
};

const musicvideo: FilterFields = {
  ...common('musicvideo'),
  ...OF_FILES,
  album: recorded('album'),
  artist: names('artist'),
};

const ofGroup = (type: VideoType): FilterFields => {
  const { title, playcount, lastplayed, dateadded } = common(type);
  return { title, playcount, lastplayed, dateadded };
};

export const FIELDS: Record<VideoType, FilterFields> = {
  movie,
  tvshow,
  episode,
  musicvideo,
  set: ofGroup('set'),
  season: ofGroup('season'),
};
