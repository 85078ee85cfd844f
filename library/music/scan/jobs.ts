// The music library's side of the scanner process; see `KindJobs`.
import { readableName } from '../../../system/files/names.js';
import { parentPath } from '../../../system/files/paths.js';
import type { Entry } from '../../items/media-item.js';
import { naturalKey } from '../../items/natural-order.js';
import { fileNameOf } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { Job, ScanRoot } from '../../scanner/job.js';
import { inOrder } from '../../../system/workers/limiter.js';
import { findMissing, forgetReports } from '../../scanner/process/missing.js';
import { walk, type Folder } from '../../scanner/process/walker.js';
import { sourceOf } from '../../scanner/roots.js';
import { songsIn } from '../read/scope.js';
import type { MusicChange } from '../records.js';
import { noteTime } from '../write/rows.js';
import { removeSong } from '../write/save.js';
import { removeSource, sourceId } from '../write/sources.js';
import { removeOrphans } from '../write/totals.js';
import { FolderScan } from './folder-scan.js';
import { forgetUnusedAnswers } from './lookups.js';
import { songPaths, under } from './stored.js';

export { exportLibrary } from './export.js';

type MusicJob = Job<MusicChange>;

const FOLDERS_AHEAD = 8;

function tidyUp(job: MusicJob, event: 'scan' | 'clean'): void {
  job.write('', (connection) => {
    for (const id of removeOrphans(connection)) job.announce({ type: 'artist', id, change: 'removed' });
    forgetUnusedAnswers(connection);
    noteTime(connection, event);
  });
}

function removeSongs(job: MusicJob, paths: readonly string[]): void {
  for (const path of paths) {
    job.write(path, (connection) => {
      for (const change of removeSong(connection, path)) job.announce(change);
      // The folder is read again if it comes back as it was.
      job.setStamp(parentPath(path), undefined);
    });
  }
}

/** Kodi goes through folders in this order. It gives the ids, and ids settle the ties of every sort. */
async function* inNaturalOrder(folders: AsyncIterable<Folder>): AsyncGenerator<Folder> {
  for await (const folder of folders) {
    const keys = new Map(folder.folders.map((entry) => [entry, naturalKey(readableName(entry.name))]));
    folder.folders.sort((a, b) => ((keys.get(a) ?? '') < (keys.get(b) ?? '') ? -1 : 1));
    yield folder;
  }
}

export async function scan(job: MusicJob, roots: ScanRoot[], afresh = false): Promise<void> {
  const folders = new FolderScan(job, { readsAll: afresh, asksAgain: afresh });
  const steps = inOrder(inNaturalOrder(walk(job, roots)), FOLDERS_AHEAD, async (folder) => {
    const source = sourceOf(job.sources, folder.path);
    job.progress(fileNameOf(folder.path), folder.span.from);
    return source && folders.read(source, folder);
  });
  for (const { source } of roots) job.write(source.path, (connection) => void sourceId(connection, source));
  for await (const store of steps) await store?.();
  tidyUp(job, 'scan');
}

export async function clean(job: MusicJob, { path }: { path?: string }): Promise<void> {
  const paths = job.read((connection) => songPaths(connection, under(path)));
  removeSongs(job, await findMissing(job, paths));
  tidyUp(job, 'clean');
}

export async function forget(job: MusicJob, source: Source): Promise<void> {
  const paths = job.read((connection) => songPaths(connection, under(source.path)));
  removeSongs(
    job,
    paths.filter((path) => !sourceOf(job.sources, path)),
  );
  if (!job.sources.some(({ path }) => path === source.path))
    job.write(source.path, (connection) => removeSource(connection, source));
  forgetReports(job, source);
  await job.flush();
  // Songs that lay in a source around it too now belong to that one.
  await readAgain(job, paths);
}

async function readAgain(job: MusicJob, songs: readonly string[], asksAgain = false): Promise<void> {
  const folders = new FolderScan(job, { readsAll: true, asksAgain });
  for (const path of new Set(songs.map(parentPath))) {
    const source = sourceOf(job.sources, path);
    const entries = source && (await job.attempt(path, () => job.files.list(path)));
    if (!source || !entries) continue;
    const files = entries.filter(({ folder, name }) => !folder && !name.startsWith('.'));
    const store = await folders.read(source, { path, files });
    await store?.();
  }
  tidyUp(job, 'scan');
}

export function refresh(job: MusicJob, { type, id }: Entry): Promise<void> {
  return readAgain(
    job,
    job.read((connection) => songPaths(connection, songsIn({ [`${type}id`]: id }))),
    true,
  );
}
