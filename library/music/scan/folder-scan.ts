import type { FileEntry } from '../../../system/files/files.js';
import { isWithin, readableName } from '../../../system/files/names.js';
import { childPath, parentPath } from '../../../system/files/paths.js';
import { kindOf } from '../../items/kinds.js';
import { fileNameOf } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { Job } from '../../scanner/job.js';
import { Absences } from '../../scanner/process/missing.js';
import { stampOf } from '../../scanner/process/stamp.js';
import type { MusicChange } from '../records.js';
import { removeSong, saveAlbum, saveArtist } from '../write/save.js';
import { sourceId } from '../write/sources.js';
import { albumsOf } from './albums.js';
import { Describer, type Listing, type Setting } from './describe.js';
import { isImage } from './local-art.js';
import { Lookups, scrapedTypes } from './lookups.js';
import { discOfFolder } from './names.js';
import { readSongs } from './read-songs.js';
import { songPaths, under } from './stored.js';

const isSong = ({ name }: FileEntry): boolean => kindOf(name) === 'audio';
/** Follows a folder's stamp while a scraper owes it an answer. Otherwise the types that were looked up do. */
const MISSED = 'missed';

const describes = ({ name }: FileEntry): boolean => isImage(name) || /^(album|artist)\.nfo$/i.test(name);

/** Reads folders, each as a whole and only if it or what describes it has changed. */
export class FolderScan {
  /** Of the images and NFO files in the folders met so far. */
  private readonly listings = new Map<string, Listing>();

  private readonly describer: Describer;
  private readonly absences: Absences;

  constructor(
    private readonly job: Job<MusicChange>,
    private readonly options: { readsAll: boolean; asksAgain: boolean },
  ) {
    this.describer = new Describer(job);
    this.absences = new Absences(job);
  }

  /** Resolves to the step that stores what was read, so that folders are read together and stored in order. */
  async read(source: Source, { path, files }: Listing): Promise<(() => Promise<void>) | undefined> {
    const { job } = this;
    const own = { path, files: files.filter(describes) };
    this.listings.set(path, own);
    const entries = files.filter(isSong);
    const [before, ...done] = job.stamp(path)?.split(' ') ?? [];
    if (entries.length === 0 && before === undefined) return undefined;
    const setting = await this.settingOf(source, own);
    const around = [setting.album, setting.above].map((listing) => stampOf(listing?.files ?? []));
    const stamp = stampOf([...entries, ...own.files], [source.path, ...around].join());
    const types = scrapedTypes(job, source);
    const isUnchanged = stamp === before && !this.options.readsAll;
    if (isUnchanged && !done.includes(MISSED) && types.every((type) => done.includes(type))) return undefined;
    if (done.includes(MISSED)) job.clearReports((reported) => reported === readableName(path));

    const { songs, isWhole } = await readSongs(job, source, path, entries);
    return async () => {
      const lookups = new Lookups(job, source, path, this.options.asksAgain);
      const albums = await this.describer.albums(setting, albumsOf(songs), lookups);
      const artists = await this.describer.artists(setting, albums, lookups);
      const marked = [isWhole ? stamp : '', ...(lookups.isMissed ? [MISSED] : types)].join(' ');
      if (isUnchanged && !lookups.hasNews) {
        job.write(path, () => job.setStamp(path, marked));
        return;
      }
      const gone = before === undefined ? [] : await this.goneFrom(path, entries);
      job.write(path, (connection) => {
        const id = sourceId(connection, source);
        const saved = albums.flatMap((album) => saveAlbum(connection, album, path, id));
        for (const artist of artists) saveArtist(connection, artist);
        for (const change of [...saved, ...gone.flatMap((song) => removeSong(connection, song))])
          job.announce(change);
        job.setStamp(path, marked);
      });
    };
  }

  private async settingOf(source: Source, songs: Listing): Promise<Setting> {
    const disc = songs.path === source.path ? undefined : discOfFolder(fileNameOf(songs.path));
    const album = (disc === undefined ? undefined : await this.listingAbove(source, songs)) ?? songs;
    return { source, songs, album, disc, above: await this.listingAbove(source, album) };
  }

  /** A scan of part of a source has not come through the folders above that part. */
  private async listingAbove(source: Source, { path: child }: Listing): Promise<Listing | undefined> {
    const path = parentPath(child);
    if (path === child || !isWithin(source.path, path)) return undefined;
    if (!this.listings.has(path)) {
      const entries = await this.job.attempt(path, () => this.job.files.list(path));
      const files = entries?.filter(
        (entry) => !entry.folder && !entry.name.startsWith('.') && describes(entry),
      );
      this.listings.set(path, { path, files: files ?? [] });
    }
    return this.listings.get(path);
  }

  private async goneFrom(folder: string, entries: FileEntry[]): Promise<string[]> {
    const present = new Set(entries.map(({ name }) => childPath(folder, name)));
    const gone: string[] = [];
    for (const path of this.job.read((connection) => songPaths(connection, under(folder)))) {
      if (!present.has(path) && parentPath(path) === folder && (await this.absences.isGone(path)))
        gone.push(path);
    }
    return gone;
  }
}
