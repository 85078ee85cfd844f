import type { FileEntry } from '../../../system/files/files.js';
import { isUnreachable } from '../../../system/files/file-error.js';
import { isWithin } from '../../../system/files/names.js';
import { childPath, nameOf, parentPath } from '../../../system/files/paths.js';
import { codeOf } from '../../../system/logging/errors.js';
import { kindOf } from '../../items/kinds.js';
import { extensionOf, fileNameOf } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { Job } from '../../scanner/job.js';
import { Limiter } from '../../scanner/limiter.js';
import { Absences } from '../../scanner/process/missing.js';
import { stampOf } from '../../scanner/process/stamp.js';
import { decodeLegacyText } from '../../tags/code-pages.js';
import type { RawTags } from '../../tags/raw-tags.js';
import { songTags } from '../../tags/song-tags.js';
import { tagReader } from '../../tags/tag-reader.js';
import type { MusicChange } from '../records.js';
import { removeSong, saveAlbum, saveArtist } from '../write/save.js';
import { sourceId } from '../write/sources.js';
import { albumsOf, type SongFile } from './albums.js';
import { Describer, type Listing, type Setting } from './describe.js';
import { isImage } from './local-art.js';
import { discOfFolder, withNames } from './names.js';
import { songPaths, under } from './stored.js';

const FILES_AT_ONCE = 16;
/** These play, but we read no tags from them. */
const UNTAGGED_FORMATS = 'ac3 amr au caf dts dtshd eac3 it mlp mod ra s3m shn tak thd tta w64 xm'.split(' ');

const isSong = ({ name }: FileEntry): boolean => kindOf(name) === 'audio';
const describes = ({ name }: FileEntry): boolean => isImage(name) || /^(album|artist)\.nfo$/i.test(name);

/** Reads folders, each as a whole and only if it or what describes it has changed. */
export class FolderScan {
  /** Of the images and NFO files in the folders met so far. */
  private readonly listings = new Map<string, Listing>();
  private readonly reading = new Limiter(FILES_AT_ONCE);
  private readonly describer: Describer;
  private readonly absences: Absences;

  constructor(
    private readonly job: Job<MusicChange>,
    private readonly again = false,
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
    const before = job.stamp(path);
    if (entries.length === 0 && before === undefined) return undefined;
    const setting = await this.settingOf(source, own);
    const around = [setting.album, setting.above].map((listing) => stampOf(listing?.files ?? []));
    const stamp = stampOf([...entries, ...own.files], [source.path, ...around].join());
    if (stamp === before && !this.again) return undefined;

    const { songs, isWhole } = await this.readSongs(source, path, entries);
    return async () => {
      const albums = await this.describer.albums(setting, albumsOf(songs));
      const artists = await this.describer.artists(setting, albums);
      const gone = before === undefined ? [] : await this.goneFrom(path, entries);
      job.write(path, (connection) => {
        const id = sourceId(connection, source);
        const saved = albums.flatMap((album) => saveAlbum(connection, album, path, id));
        for (const artist of artists) saveArtist(connection, artist);
        for (const change of [...saved, ...gone.flatMap((song) => removeSong(connection, song))])
          job.announce(change);
        job.setStamp(path, isWhole ? stamp : '');
      });
    };
  }

  /** A folder is not whole if one of its files may well be readable another time. */
  private async readSongs(source: Source, folder: string, entries: FileEntry[]) {
    let isWhole = true;
    const readTags = (path: string): Promise<RawTags> =>
      this.job.files.run(tagReader('readRawTags'), path).catch((error: unknown) => {
        if (isUnreachable(error) || codeOf(error) === 'EACCES') isWhole = false;
        else if (UNTAGGED_FORMATS.includes(extensionOf(path))) return { fields: [], sound: {} };
        throw error;
      });
    const attempts = entries.map(async (entry) => {
      const path = childPath(folder, entry.name);
      const raw = await this.reading.run(() => this.job.attempt(path, () => readTags(path)));
      return raw ? [{ entry, raw }] : [];
    });
    const read = (await Promise.all(attempts)).flat();
    decodeLegacyText(read.map(({ raw }) => raw));
    const folders: string[] = [];
    for (let path = folder; path.length > source.path.length; path = parentPath(path))
      folders.unshift(nameOf(path));
    const songs = read.map(({ entry: { name, modified }, raw }): SongFile => {
      const tagged = songTags(raw);
      return { ...withNames(tagged, folders, name), name, modified, isGuessed: !tagged.tags.album };
    });
    return { songs, isWhole };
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
