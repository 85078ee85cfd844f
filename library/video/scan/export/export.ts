import { withSlash } from '../../../../system/files/names.js';
import { childPath, nameOf, parentPath } from '../../../../system/files/paths.js';
import { codeOf, InputError } from '../../../../system/logging/errors.js';
import { isImageUrl } from '../../../art/image-url.js';
import { download } from '../../../download.js';
import type { Entry } from '../../../items/media-item.js';
import { extensionOf, withoutExtension } from '../../../items/paths.js';
import { nfoText, tag, tags, type Tag } from '../../../nfo/write-nfo.js';
import { Absences } from '../../../scanner/process/missing.js';
import { sourceOf } from '../../../scanner/roots.js';
import type { AnyRecord } from '../../stored.js';
import { readRecord } from '../../write/read-record.js';
import { pathsUnder } from '../../write/remove.js';
import { legalName, listed } from '../artwork.js';
import type { Companions } from '../companions.js';
import { movieFolderOf } from '../find.js';
import type { Exported, ExportOptions, VideoJob } from '../messages.js';
import { scannedNfo } from '../update.js';
import { localMoment, recordTags } from './record-tags.js';

const MAX_IMAGE_BYTES = 64 * 1024 * 1024;

interface Item {
  entry: Entry;
  path: string;
  showId?: number;
  record: AnyRecord;
}

function elementOf({ entry, record }: Item, further: Tag[] = []): Tag {
  const isEpisode = entry.type === 'episode';
  return tag(isEpisode ? 'episodedetails' : entry.type, [...recordTags(record, isEpisode), ...further]);
}

/** Reads each entry when its turn comes, and shows the progress. */
function* itemsOf(job: VideoJob): Generator<Item> {
  const entries = job.read((connection) => pathsUnder(connection, ''));
  for (const [index, { entry, path }] of entries.entries()) {
    const stored = job.read((connection) => readRecord(connection, entry));
    if (!stored) continue;
    job.progress(stored.record.title, index / entries.length);
    yield { ...stored, entry, path };
  }
}

function exists(job: VideoJob, path: string): Promise<boolean> {
  return job.files.stat(path).then(
    () => true,
    (error: unknown) => (codeOf(error) === 'ENOENT' ? false : Promise.reject(error as Error)),
  );
}

/** Writes files, and counts those that fail. The report says why. */
class Writer {
  failures = 0;

  constructor(
    private readonly job: VideoJob,
    private readonly overwrite: boolean,
  ) {}

  async write(path: string, content: () => Promise<Buffer> | string): Promise<void> {
    const { job } = this;
    const isDone = await job.attempt(path, async () => {
      if (this.overwrite || !(await exists(job, path))) await job.files.write(path, await content());
      return true;
    });
    if (!isDone) this.failures++;
  }

  /** An image that already lies in the folder, or inside the video, needs no copy. */
  async copyImage(image: string, folder: string, stem: string): Promise<void> {
    if (isImageUrl(image) || parentPath(image) === folder) return;
    const isRemote = /^https?:/i.test(image) && !sourceOf(this.job.sources, image);
    await this.write(childPath(folder, `${stem}.${extensionOf(image) || 'jpg'}`), async () =>
      isRemote ? (await download(image, MAX_IMAGE_BYTES)).bytes : this.job.files.read(image, MAX_IMAGE_BYTES),
    );
  }

  async copyArt({ art = {}, seasons = [] }: AnyRecord, folder: string, prefix: string): Promise<void> {
    for (const [type, image] of Object.entries(art))
      await this.copyImage(image, folder, prefix + legalName(type));
    for (const { season, art: seasonArt } of seasons) {
      const name = season < 0 ? '-all' : season === 0 ? '-specials' : String(season).padStart(2, '0');
      await this.copyArt({ title: '', art: seasonArt }, folder, `season${name}-`);
    }
  }

  async copyPortraits({ cast = [] }: AnyRecord, folder: string): Promise<void> {
    for (const { name, thumbnail } of cast) {
      if (thumbnail) await this.copyImage(thumbnail, folder, legalName(name).replaceAll(' ', '_'));
    }
  }
}

/** The file that a scan reads, since a second would be ignored. One of another name may be no file of Kodi's kind. */
function nfoPathOf(job: VideoJob, { entry, path }: Item): string {
  const stem = entry.type === 'tvshow' ? 'tvshow' : withoutExtension(nameOf(path));
  const scanned = scannedNfo(job, path);
  const its = withoutExtension(nameOf(scanned ?? '')).toLowerCase();
  if (scanned && (its === entry.type || stem.toLowerCase().startsWith(its))) return scanned;
  return childPath(entry.type === 'tvshow' ? path : parentPath(path), `${stem}.nfo`);
}

async function exportBeside(job: VideoJob, options: ExportOptions): Promise<Exported | null> {
  const writer = new Writer(job, Boolean(options.overwrite));
  const absences = new Absences(job);
  const byPath = new Map<string, Item[]>();
  for (const item of itemsOf(job)) byPath.set(item.path, [...(byPath.get(item.path) ?? []), item]);
  let companions: Companions | undefined;
  for (const [index, [path, items]] of [...byPath].entries()) {
    const [item] = items;
    if (!item || (await absences.isGone(path))) continue;
    job.progress(item.record.title, index / byPath.size);
    const isShow = item.entry.type === 'tvshow';
    const folder = isShow ? path : movieFolderOf(path);
    if (companions?.folder.path !== folder) companions = await listed(job, folder);
    // Writing would make the folder, on the disk beneath a drive that is not mounted.
    if (companions.folder.files.length + companions.folder.folders.length === 0) {
      writer.failures++;
      continue;
    }
    await writer.write(nfoPathOf(job, item), () => nfoText(...items.map((one) => elementOf(one))));
    const prefix = isShow || folder !== parentPath(path) ? '' : `${withoutExtension(nameOf(path))}-`;
    if (options.images) await writer.copyArt(item.record, folder, prefix);
    if (options.actorthumbs) await writer.copyPortraits(item.record, withSlash(childPath(folder, '.actors')));
  }
  return writer.failures > 0 ? { failcount: writer.failures } : null;
}

/** An earlier export of the same day is left as it is. */
async function newExportFolder(job: VideoJob, parent: string): Promise<string> {
  if (!(await job.files.stat(parent)).folder) throw new InputError(`${parent} is not a folder`);
  const name = `kodi_videodb_${localMoment(Date.now()).replace(/ .*/, '')}`;
  for (let count = 1; ; count++) {
    const folder = childPath(parent, count === 1 ? name : `${name}_${count}`);
    if (!(await exists(job, folder))) return folder;
  }
}

function placeTags({ entry, path, record }: Item): Tag[] {
  const isShow = entry.type === 'tvshow';
  const art = Object.entries(record.art ?? {}).filter(([type]) => /^[a-z][\w.-]*$/i.test(type));
  return [
    ...tags({
      path: isShow ? path : parentPath(path),
      filenameandpath: isShow ? undefined : path,
      basepath: path,
    }),
    tag('art', tags(Object.fromEntries(art))),
  ];
}

/** In the layout that Kodi imports. */
async function exportAsOne(job: VideoJob, parent: string): Promise<Exported> {
  const root = await newExportFolder(job, parent);
  // What an earlier export could not write.
  job.clearReports((path) => !sourceOf(job.sources, path));
  const writer = new Writer(job, false);
  const inRoot = (...names: string[]) => withSlash(childPath(root, ...names));
  const elements: Tag[] = [];
  const shows = new Map<number | undefined, Tag[]>();
  for (const item of itemsOf(job)) {
    const { entry, record } = item;
    const element = elementOf(item, placeTags(item));
    // A show's folder sorts before its files.
    (shows.get(item.showId) ?? elements).push(element);
    const name = legalName(
      record.year && entry.type !== 'tvshow' ? `${record.title}_${record.year}` : record.title,
    );
    if (entry.type === 'tvshow') {
      shows.set(entry.id, element.content as Tag[]);
      await writer.copyArt(record, inRoot('tvshows', name), '');
    } else if (entry.type !== 'episode') await writer.copyArt(record, inRoot(`${entry.type}s`), `${name}-`);
    await writer.copyPortraits(record, inRoot('actors'));
  }
  const paths = job.sources.map(({ path, content }) =>
    tag('path', tags({ url: path, content, scraperpath: 'metadata.local' })),
  );
  const file = childPath(root, 'videodb.xml');
  await job.files.write(file, nfoText(tag('videodb', [tag('version', 1), ...elements, tag('paths', paths)])));
  return { file, root, ...(writer.failures > 0 && { failcount: writer.failures }) };
}

export const exportLibrary = (job: VideoJob, options: ExportOptions): Promise<Exported | null> =>
  options.path ? exportAsOne(job, options.path) : exportBeside(job, options);
