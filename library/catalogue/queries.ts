// Runs on the library thread: the questions that span both collections, or that concern files.
import { pathBytes, pathFromBytes } from '../../system/files/names.js';
import type { Connection } from '../../system/storage/database.js';
import { imageUrl } from '../art/image-url.js';
import { MUSIC_HOLDS_ART } from '../music/read/holds-art.js';
import { prepared } from '../storage/connection.js';
import type { Counts } from './catalogue.js';

const HOLDS_ART = `SELECT 1 FROM video_art WHERE url IN (:url, :path)
  UNION ALL SELECT 1 FROM video_names WHERE thumb IN (:url, :path)
  UNION ALL SELECT 1 FROM video_offers, json_each(art) AS offer
    WHERE offer.value ->> 'url' IN (:url, :path) OR offer.value ->> 'preview' IN (:url, :path)
  UNION ALL ${MUSIC_HOLDS_ART}
  LIMIT 1`;

const MOVIES_BELOW = `SELECT CAST(path AS BLOB) FROM videos INDEXED BY videos_path
  WHERE path > CAST(:folder AS TEXT) AND path < CAST(:folder AS TEXT) || CAST(x'ff' AS TEXT) AND type = 'movie'
  LIMIT 2`;

const ALBUM_KINDS = `SELECT total(single) AS singles, total(compilation) AS compilations, total(isboxset) AS boxsets
  FROM music_albums`;

const ROLES =
  'SELECT title FROM music_roles r WHERE EXISTS (SELECT 1 FROM music_credits WHERE role_id = r.id)';

export function musicKinds(connection: Connection): Counts {
  const roles = prepared<string>(connection, ROLES).pluck().all();
  return {
    ...prepared<Counts>(connection, ALBUM_KINDS).get(),
    ...Object.fromEntries(roles.map((role) => [`role ${role.toLowerCase()}`, 1])),
  };
}

/** Whether an entry or a person has this image, or is offered it. */
export function holdsArt(connection: Connection, path: string): boolean {
  return prepared(connection, HOLDS_ART).get({ path, url: imageUrl(path) }) !== undefined;
}

/** For each folder that holds one movie, that movie's file. */
export function moviesIn(connection: Connection, folders: string[]): Map<string, string> {
  const below = prepared<Buffer>(connection, MOVIES_BELOW).pluck();
  const found = new Map<string, string>();
  for (const folder of folders) {
    const [file, ...others] = below.all({ folder: pathBytes(folder) }).map(pathFromBytes);
    if (file && others.length === 0 && !file.includes('/', folder.length)) found.set(folder, file);
  }
  return found;
}
