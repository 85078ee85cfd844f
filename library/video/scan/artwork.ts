// Puts the images that lie beside a video, and those that its NFO file offers, into its record.
import { percentEncode } from '../../../system/files/names.js';
import { childPath } from '../../../system/files/paths.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Entry } from '../../items/media-item.js';
import { prepared } from '../../storage/connection.js';
import type { AnyRecord } from '../stored.js';
import { saveArt } from '../write/entries.js';
import { artOf } from '../write/read-record.js';
import { Companions, type Art, type Located } from './companions.js';
import type { VideoJob, VideoSettings } from './messages.js';

/** What lies beside an entry. It is plain data, so that its stamp can be taken. */
export interface LocalArt {
  own: Art;
  set?: Art;
  seasons?: [number, Art][];
  actors?: Located[];
  trailer?: string;
}

/** For a record that has them already. Its cast and its set may be new. */
export const withoutImages = (art: LocalArt): LocalArt => ({ ...art, own: {}, seasons: art.seasons && [] });

const SET_PREFIX = 'set.';

/** One `.actors` folder serves all the videos beside it, and is listed once. */
const actorFolders = new WeakMap<Located['file'], Promise<Companions>>();

/** The first image on offer of each type. */
export function offered(record: Pick<AnyRecord, 'availableArt'>, season?: number, prefix = ''): Art {
  const art: Art = {};
  for (const { type, url, season: its } of record.availableArt ?? []) {
    if (its === season && type.startsWith(SET_PREFIX) === Boolean(prefix))
      art[type.slice(prefix.length)] ??= url;
  }
  return art;
}

function seasonsOf(record: AnyRecord, local: Map<number, Art>): AnyRecord['seasons'] {
  const described = [...(record.seasons ?? []), ...(record.availableArt ?? [])].flatMap(
    ({ season }) => season ?? [],
  );
  return [...new Set([...described, ...local.keys()])].map((season) => {
    const known = record.seasons?.find((other) => other.season === season);
    return { ...known, season, art: { ...offered(record, season), ...known?.art, ...local.get(season) } };
  });
}

export async function listed(job: VideoJob, path: string): Promise<Companions> {
  const entries = (await job.attempt(path, () => job.files.list(path))) ?? [];
  const [files, folders] = [entries.filter(({ folder }) => !folder), entries.filter(({ folder }) => folder)];
  return new Companions({ path, files, folders });
}

/** Local images win. */
export async function withArt(job: VideoJob, record: AnyRecord, local: LocalArt): Promise<AnyRecord> {
  const dressed = { ...record, art: { ...offered(record), ...record.art, ...local.own } };
  if (local.trailer) dressed.trailer ||= local.trailer;
  if (local.seasons) dressed.seasons = seasonsOf(record, new Map(local.seasons));
  if (record.set)
    dressed.set = {
      ...record.set,
      art: { ...offered(record, undefined, SET_PREFIX), ...record.set.art, ...local.set },
    };
  for (const { path, file } of record.cast?.length ? (local.actors ?? []) : []) {
    if (!actorFolders.has(file)) actorFolders.set(file, listed(job, path));
    const portraits = await actorFolders.get(file);
    dressed.cast = dressed.cast?.map((actor) => ({
      ...actor,
      thumbnail: portraits?.portrait(actor.name) ?? actor.thumbnail,
    }));
  }
  return dressed;
}

/** The cover inside the file stands in when there is no other. */
export function withCover(record: AnyRecord, type: string, video: string): AnyRecord {
  return { ...record, art: { [type]: `image://video_${type}@${percentEncode(video)}/`, ...record.art } };
}

/** Takes away the images that lay in a folder and are no longer among its files. */
export function dropVanishedArt(connection: Connection, entry: Entry, companions: Companions): void {
  const types = Object.entries(artOf(connection, entry.id)).filter(([, path]) => companions.lacks(path));
  saveArt(connection, entry, Object.fromEntries(types.map(([type]) => [type, null])));
}

/** What Kodi makes of a title when it needs a file name. */
export const legalName = (title: string): string =>
  title.replace(/[/\\:*?"<>|]/g, '_').replace(/[. ]+$/, '') || '_';

/** Gives the sets the art in their folders of `videolibrary.moviesetsfolder`. */
export async function scanSetArt(job: VideoJob): Promise<void> {
  const { setsFolder } = job.settings as VideoSettings;
  if (!setsFolder) return;
  await job.flush();
  const { folders } = (await listed(job, setsFolder)).folder;
  const byName = new Map(folders.map((folder) => [folder.name.toLowerCase(), folder]));
  const sets = job.read((connection) =>
    prepared<Entry & { title: string }>(
      connection,
      `SELECT type, id, title FROM videos WHERE type = 'set'`,
    ).all(),
  );
  for (const set of sets) {
    const folder = byName.get(legalName(set.title).toLowerCase()) ?? byName.get(set.title.toLowerCase());
    if (!folder) continue;
    const path = `${childPath(setsFolder, folder.name)}/`;
    const art = (await listed(job, path)).folderArt;
    const stamp = JSON.stringify([set.id, art]);
    if (stamp === job.stamp(path)) continue;
    job.write(path, (connection) => {
      saveArt(connection, set, art);
      job.setStamp(path, stamp);
      job.announce({ how: 'touched' });
    });
  }
}
