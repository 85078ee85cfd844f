import { isUnreachable } from '../../../system/files/file-error.js';
import type { FileEntry } from '../../../system/files/files.js';
import { childPath, nameOf, parentPath } from '../../../system/files/paths.js';
import { codeOf } from '../../../system/logging/errors.js';
import { extensionOf } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { Job } from '../../scanner/job.js';
import { decodeLegacyText } from '../../tags/code-pages.js';
import type { RawTags } from '../../tags/raw-tags.js';
import { songTags } from '../../tags/song-tags.js';
import { tagReader } from '../../tags/tag-reader.js';
import type { SongFile } from './albums.js';
import { withNames } from './names.js';

/** Few enough for a slow share to answer in time. */
const FILES_IN_A_CALL = 20;
/** These play, but we read no tags from them. */
const UNTAGGED_FORMATS = 'ac3 amr au caf dts dtshd eac3 it mlp mod ra s3m shn tak thd tta w64 xm'.split(' ');

function foldersDownTo(folder: string, source: Source): string[] {
  const names: string[] = [];
  for (let path = folder; path.length > source.path.length; path = parentPath(path))
    names.unshift(nameOf(path));
  return names;
}

/** The songs of a folder. It is not whole if one of its files may well be readable another time. */
export async function readSongs(
  job: Job,
  source: Source,
  folder: string,
  entries: FileEntry[],
): Promise<{ songs: SongFile[]; isWhole: boolean }> {
  let isWhole = true;
  const readAlone = (path: string): Promise<RawTags> =>
    job.files.run(tagReader('readRawTags'), path).catch((error: unknown) => {
      if (isUnreachable(error) || codeOf(error) === 'EACCES') isWhole = false;
      else if (UNTAGGED_FORMATS.includes(extensionOf(path))) return { fields: [], sound: {} };
      throw error;
    });

  const read: { entry: FileEntry; raw: RawTags }[] = [];
  for (let start = 0; start < entries.length; start += FILES_IN_A_CALL) {
    const some = entries.slice(start, start + FILES_IN_A_CALL);
    const together = await job.files
      .run(
        tagReader('readRawTagsIn'),
        folder,
        some.map(({ name }) => name),
      )
      .catch(() => []);
    for (const [index, entry] of some.entries()) {
      const path = childPath(folder, entry.name);
      const raw = await job.attempt(path, async () => together[index] ?? readAlone(path));
      if (raw) read.push({ entry, raw });
    }
  }
  decodeLegacyText(read.map(({ raw }) => raw));
  const folders = foldersDownTo(folder, source);
  const songs = read.map(({ entry: { name, modified }, raw }): SongFile => {
    const tagged = songTags(raw);
    return { ...withNames(tagged, folders, name), name, modified, isGuessed: !tagged.tags.album };
  });
  return { songs, isWhole };
}
