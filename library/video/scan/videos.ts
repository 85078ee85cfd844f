// Which files of a folder are videos for the library.
import type { FileEntry } from '../../../system/files/files.js';
import { withSlash } from '../../../system/files/names.js';
import { childPath, nameOf } from '../../../system/files/paths.js';
import { kindOf } from '../../items/kinds.js';
import { extensionOf, withoutExtension } from '../../items/paths.js';
import { inPlayingOrder, partNamed } from '../../items/stacks.js';
import type { Job } from '../../scanner/job.js';
import type { Folder } from '../../scanner/process/walker.js';

export interface Video {
  path: string;
  file: FileEntry;
  /** The names under which its NFO file and its art may lie, best first and without extensions. */
  stems: [string, ...string[]];
}

const EXTRAS_FOLDER =
  /^(extras?|extrafanart|extrathumbs|samples?|trailers?|featurettes|behind the scenes|deleted scenes|backdrops|theme-music)$/i;
const DISC_FOLDER = /^(video_ts|audio_ts|bdmv|certificate)$/i;
const DISC_INDEX = /^(video_ts\.ifo|index\.bdmv)$/i;
const DISC_PIECE = /^(video_ts\.vob|vts_\d\d_\d\.vob|.*\.ifo|.*\.bdmv)$/i;
const EXTRA =
  /(^|[!._-])sample$|[!._-]sample[._-]|^sample[_-]|(^|[._-])trailer\d*$|-(behindthescenes|deleted|featurette)$/i;

export const isVideoFile = ({ name }: FileEntry): boolean =>
  kindOf(name) === 'video' || extensionOf(name) === 'strm';

/** For the walker. At the top of a source, "Extras" may be the name of a show. */
export function entersFolder(name: string, isShowLevel: boolean): boolean {
  return !DISC_FOLDER.test(name) && (isShowLevel || !EXTRAS_FOLDER.test(name));
}

export function videosIn(folder: Folder): Video[] {
  return folder.files
    .filter(
      (file) => isVideoFile(file) && !DISC_PIECE.test(file.name) && !EXTRA.test(withoutExtension(file.name)),
    )
    .map((file) => ({
      path: childPath(folder.path, file.name),
      file,
      stems: [withoutExtension(file.name)],
    }));
}

/** Joins `NAME-cd1` and `NAME-cd2` into one video. Parts with an NFO file each are films of their own. */
export function stacked(videos: Video[], hasNfo: (stem: string) => boolean): Video[] {
  const stacks = new Map<string, { stem: string; parts: Video[] }>();
  for (const video of videos) {
    const { stem, key } = partNamed(video.file.name) ?? { stem: video.stems[0], key: video.path };
    stacks.set(key, { stem, parts: [...(stacks.get(key)?.parts ?? []), video] });
  }
  return [...stacks.values()].flatMap(({ stem, parts }): Video[] => {
    const [first, ...further] = inPlayingOrder(parts, ({ file }) => file.name);
    if (!first || further.length === 0 || parts.every(({ stems }) => hasNfo(stems[0]))) return parts;
    return [{ ...first, stems: stem ? [stem, ...first.stems] : first.stems }];
  });
}

export interface Disc {
  video: Video;
  /** The NFO file beside the disc's index, where Kodi exports it. */
  nfo?: { path: string; file: FileEntry };
}

/** The copy of a DVD or Blu-ray that a folder holds. */
export async function discIn(job: Job, folder: Folder): Promise<Disc | undefined> {
  const inner = folder.folders.find(({ name }) => /^(video_ts|bdmv)$/i.test(name));
  const path = inner ? withSlash(childPath(folder.path, inner.name)) : folder.path;
  const files = inner ? await job.attempt(path, () => job.files.list(path)) : folder.files;
  const file = files?.find(({ name }) => DISC_INDEX.test(name));
  if (!file) {
    if (inner && files) job.report(path, 'is a disc folder without VIDEO_TS.IFO or index.bdmv');
    return undefined;
  }
  const nfo = inner && files?.find(({ name }) => extensionOf(name) === 'nfo');
  const stems: Video['stems'] = [nameOf(folder.path), withoutExtension(file.name)];
  return {
    video: { path: childPath(path, file.name), file, stems },
    nfo: nfo && { path: childPath(path, nfo.name), file: nfo },
  };
}
