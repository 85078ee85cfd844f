import type { Migrations } from '../../system/storage/database.js';
import { MUSIC_SCHEMA } from '../music/schema.js';
import { SCANNER_SCHEMA } from '../scanner/schema.js';
import { VIDEO_SCHEMA } from '../video/schema.js';

/** Times of day are milliseconds since 1970, and times within a file are seconds. */
export const LIBRARY_MIGRATIONS: Migrations = [
  `CREATE TABLE history (
     path TEXT PRIMARY KEY,
     play_count INTEGER NOT NULL,
     last_played INTEGER,
     resume_position REAL,
     resume_total REAL,
     changed INTEGER NOT NULL
   ) WITHOUT ROWID;
   CREATE INDEX history_played ON history (last_played) WHERE last_played IS NOT NULL;
   CREATE INDEX history_resumable ON history (changed) WHERE resume_position IS NOT NULL;`,
  [VIDEO_SCHEMA, MUSIC_SCHEMA, SCANNER_SCHEMA].join('\n'),
];
