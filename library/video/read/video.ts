import { pathFromBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Actor, Streams, WatchState } from '../../items/media-item.js';
import { prepared } from '../../storage/connection.js';
import type { AnyRecord, VideoType } from '../stored.js';
import { castOf } from '../write/read-record.js';
import { memberOf, TOTAL, WATCHED } from './columns.js';

/** The few texts that the library thread puts into labels, translated by the main thread. */
export interface Words {
  /** `{0}` stands for the number. */
  season: string;
  specials: string;
}

interface Row {
  id: number;
  type: VideoType;
  path: string | null;
  show_id: number | null;
  group_id: number | null;
  season: number | null;
  episode: number | null;
  date_added: number;
  year: number;
  title: string;
  record: string;
  play_count: number | null;
  last_played: number | null;
  resume_position: number | null;
  resume_total: number | null;
}

/** Of the episodes or movies in a show, season or set. */
interface Members {
  total: number;
  watched: number;
  seasons: number;
  lastPlayed: number | null;
  dateAdded: number | null;
  /** The latest. */
  year: number | null;
  /** The mean of those that have one. */
  rating: number | null;
}

const ROWS = `SELECT v.id, v.type, v.path, show_id, group_id, season, episode, date_added, year, title,
    record, play_count, last_played, resume_position, resume_total
  FROM json_each(?) wanted CROSS JOIN videos v ON v.id = wanted.value LEFT JOIN history h ON h.path = v.path`;

/** One JSON text crosses from SQLite faster than a row for each image does. */
const ART = `SELECT json_group_array(json_array(a.video_id, a.type, a.url))
  FROM json_each(?) wanted CROSS JOIN video_art a ON a.video_id = wanted.value`;

type Art = Record<string, string>;

function drain(ids: Set<number>): number[] {
  const all = [...ids];
  ids.clear();
  return all;
}

/** Three times as fast as having the driver make the objects. */
function rowOf(values: unknown[]): Row {
  const [id, type, path, show_id, group_id, season, episode, date_added, year, title, record] = values;
  const [play_count, last_played, resume_position, resume_total] = values.slice(-4);
  return {
    id,
    type,
    path,
    show_id,
    group_id,
    season,
    episode,
    date_added,
    year,
    title,
    record,
    play_count,
    last_played,
    resume_position,
    resume_total,
  } as Row;
}

const membersSql = (type: VideoType): string => `SELECT ${TOTAL} AS total, ${WATCHED} AS watched,
    count(DISTINCT m.season) AS seasons, max(h.last_played) AS lastPlayed, max(m.date_added) AS dateAdded,
    max(m.year) AS year, avg(nullif(m.rating, 0)) AS rating
  FROM videos v JOIN videos m ON ${memberOf(type)} LEFT JOIN history h ON h.path = m.path WHERE v.id = ?`;

/** Reads each entry once, however often it is asked for. */
export class VideoReader {
  private readonly videos = new Map<number, Video | undefined>();
  private readonly images = new Map<number, Art>();
  /** Of the entries read, those whose art has not been, and their parents. */
  private readonly lacking = { art: new Set<number>(), parents: new Set<number>() };

  constructor(
    readonly connection: Connection,
    readonly words: Words,
  ) {}

  /** In the order given. */
  all(ids: readonly number[]): Video[] {
    const unread = ids.filter((id) => !this.videos.has(id));
    if (unread.length > 0) this.read(unread);
    return ids.map((id) => this.videos.get(id)).filter((video) => video !== undefined);
  }

  one(type: string, id: number): Video | undefined {
    return this.all([id]).find(({ row }) => row.type === type);
  }

  parent(id: number | null): Video | undefined {
    if (id === null) return undefined;
    if (!this.videos.has(id)) this.all(drain(this.lacking.parents.add(id)));
    return this.videos.get(id);
  }

  /** Whoever asks for one entry's art will ask for that of the others too, so all of it is read at once. */
  artOf(id: number): Art | undefined {
    if (this.lacking.art.has(id)) {
      const text = prepared<string>(this.connection, ART)
        .pluck()
        .get(JSON.stringify(drain(this.lacking.art)));
      for (const [owner, type, url] of JSON.parse(text ?? '[]') as [number, string, string][]) {
        const art = this.images.get(owner) ?? {};
        art[type] = url;
        this.images.set(owner, art);
      }
    }
    return this.images.get(id);
  }

  private read(ids: number[]): void {
    for (const id of ids) this.videos.set(id, undefined);
    for (const row of prepared<unknown[]>(this.connection, ROWS).raw().all(JSON.stringify(ids)).map(rowOf)) {
      this.videos.set(row.id, new Video(this, row));
      this.lacking.art.add(row.id);
      for (const parent of [row.show_id, row.group_id]) if (parent !== null) this.lacking.parents.add(parent);
    }
  }
}

/** One entry. What takes a further query, or parsing, is done when it is first asked for. */
export class Video {
  private parsed?: AnyRecord;
  private counted?: Members;

  constructor(
    private readonly reader: VideoReader,
    readonly row: Row,
  ) {}

  get record(): AnyRecord {
    return (this.parsed ??= JSON.parse(this.row.record) as AnyRecord);
  }

  get show(): Video | undefined {
    return this.reader.parent(this.row.show_id);
  }

  /** A movie's set, or an episode's season. */
  get group(): Video | undefined {
    return this.reader.parent(this.row.group_id);
  }

  get title(): string {
    const { type, title, season } = this.row;
    if (type !== 'season' || title) return title;
    return season === 0
      ? this.reader.words.specials
      : this.reader.words.season.replace('{0}', String(season));
  }

  /** A season has its show's folder. */
  get path(): string {
    const { path } = this.row;
    if (path === null) return this.show?.path ?? '';
    if (!path.includes('\ufffd')) return path;
    return pathFromBytes(this.value('SELECT CAST(path AS BLOB) FROM videos WHERE id = ?') as Buffer);
  }

  get state(): WatchState | undefined {
    const { play_count: playCount, last_played: lastPlayed, resume_position: position } = this.row;
    if (playCount === null) return undefined;
    return {
      playCount,
      ...(lastPlayed !== null && { lastPlayed }),
      ...(position !== null && { resume: { position, total: this.row.resume_total ?? 0 } }),
    };
  }

  get members(): Members {
    const statement = prepared(this.reader.connection, membersSql(this.row.type));
    return (this.counted ??= statement.get(this.row.id) as Members);
  }

  /** `image://` URLs by type, with those of its show, season or set under a prefix. */
  get art(): Record<string, string> {
    const art = { ...this.reader.artOf(this.row.id) };
    for (const parent of [this.show, this.group]) {
      if (!parent) continue;
      for (const [type, url] of Object.entries(this.reader.artOf(parent.row.id) ?? {}))
        art[`${parent.row.type}.${type}`] = url;
    }
    return art;
  }

  /** An episode's guests come before the show's own cast. Thumbnails are `image://` URLs. */
  get cast(): Actor[] {
    const own = castOf(this.reader.connection, this.row.id, (url) => url);
    const ofShow = this.row.type === 'episode' ? (this.show?.cast ?? []) : [];
    return [
      ...own,
      ...ofShow.filter(({ name, role }) => !own.some((actor) => actor.name === name && actor.role === role)),
    ];
  }

  get streams(): Streams | undefined {
    const streams = this.value('SELECT streams FROM videos WHERE id = ?');
    return typeof streams === 'string' ? (JSON.parse(streams) as Streams) : undefined;
  }

  /** Of the shows that its record names, those that are in the library. */
  get showLinks(): string[] {
    const find = prepared(this.reader.connection, `SELECT 1 FROM videos WHERE type = 'tvshow' AND title = ?`);
    return (this.record.showLinks ?? []).filter((title) => find.get(title));
  }

  private value(query: string): unknown {
    return prepared(this.reader.connection, query).pluck().get(this.row.id);
  }
}
