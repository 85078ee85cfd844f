import { parentPath } from '../../../system/files/paths.js';
import type { ScanRoot } from '../../scanner/job.js';
import { Walker, type Folder } from '../../scanner/process/walker.js';
import type { Lookup } from './lookup.js';
import type { VideoJob } from './messages.js';
import { moviesIn } from './movies.js';
import { isShowFolder, Show } from './shows.js';
import type { Subject } from './update.js';
import { entersFolder, videosIn } from './videos.js';

/** The videos of a folder, or a show followed by its episodes. */
export interface Found {
  subjects: Subject[];
  span: Folder['span'];
}

const entersIn =
  ({ source }: ScanRoot) =>
  (name: string, parent: Folder) =>
    entersFolder(name, source.content === 'tvshows' && parent.path === source.path && !isShowFolder(parent));

/** The folder of a movie, which for a disc is the one around `VIDEO_TS` or `BDMV`. */
export const movieFolderOf = (path: string): string =>
  parentPath(path).replace(/(?<=\/)(video_ts|bdmv)\/$/i, '');

async function* showsIn(
  job: VideoJob,
  root: ScanRoot,
  lookup: Lookup,
  span?: Folder['span'],
): AsyncGenerator<Found> {
  const { source } = root;
  const walker = new Walker(job, { source, path: source.path }, entersIn(root));
  const top = await walker.top(span);
  if (!top) return;
  const showAt = async (folder: Folder) => ({
    subjects: await new Show(job, lookup, folder).subjects(walker),
    span: folder.span,
  });
  if (isShowFolder(top)) {
    yield await showAt(top);
    return;
  }
  for (const { path } of videosIn(top)) job.report(path, 'lies in no folder of a show');
  // A scan of one season covers its show, where the season's art lies.
  for await (const folder of walker.children(top, root.path)) yield await showAt(folder);
}

async function* moviesUnder(
  job: VideoJob,
  root: ScanRoot,
  lookup: Lookup,
  span?: Folder['span'],
): AsyncGenerator<Found> {
  const walker = new Walker(job, root, entersIn(root));
  const top = await walker.top(span);
  if (!top) return;
  for await (const folder of walker.descend(top)) {
    const span = folder.folders.length > 0 ? { from: folder.span.from, to: folder.span.from } : folder.span;
    yield { subjects: await moviesIn(job, root.source, lookup, folder), span };
  }
}

export const subjectsIn: typeof showsIn = (job, root, lookup, span) =>
  (root.source.content === 'tvshows' ? showsIn : moviesUnder)(job, root, lookup, span);
