// The video library's module in the scanner process; see `KindJobs`.
import { readableName } from '../../../system/files/names.js';
import { InputError } from '../../../system/logging/errors.js';
import type { Entry } from '../../items/media-item.js';
import { fileNameOf, withoutExtension } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { ScanRoot } from '../../scanner/job.js';
import { inOrder } from '../../../system/workers/limiter.js';
import { findMissing, forgetReports } from '../../scanner/process/missing.js';
import { spanOf } from '../../scanner/process/walker.js';
import { CONTENT_OF, videoSourceOf } from '../../scanner/roots.js';
import type { RefreshOptions } from '../../scanner/scanner.js';
import { readRecord } from '../write/read-record.js';
import { pathsUnder, removeEntry, removeOrphans } from '../write/remove.js';
import { scanSetArt } from './artwork.js';
import { movieFolderOf, subjectsIn, type Found } from './find.js';
import { Lookup } from './lookup.js';
import type { VideoJob } from './messages.js';
import { addSeasonArt } from './season-art.js';
import { prepare, type Subject } from './update.js';

export { exportLibrary } from './export/export.js';

/** Enough to keep the file thread busy while this one parses and writes. */
const AT_ONCE = 64;
/** A scraper is slow, and what is under way is lost when the scan is cancelled. */
const SCRAPED_AT_ONCE = 4;

async function update(
  job: VideoJob,
  lookup: Lookup,
  found: Iterable<Found> | AsyncIterable<Found>,
  afresh = false,
): Promise<void> {
  async function* files(): AsyncGenerator<Subject> {
    for await (const { subjects, span } of found) {
      for (const [index, subject] of subjects.entries()) {
        const name = fileNameOf(subject.path);
        const fraction = span.from + ((span.to - span.from) * index) / subjects.length;
        job.progress(subject.file ? withoutExtension(name) : name, fraction);
        // A show is stored before its episodes are looked up, since they need its episode guide.
        if (subject.type === 'tvshow') (await prepare(job, subject, afresh))?.();
        else yield subject;
      }
    }
  }
  const atOnce = lookup.scraper ? SCRAPED_AT_ONCE : AT_ONCE;
  for await (const commit of inOrder(files(), atOnce, (subject) => prepare(job, subject, afresh))) commit?.();
  for (const show of lookup.grownShows) await addSeasonArt(job, lookup, show);
}

/** The sets that have lost their last movie, and the names that nothing uses. */
function tidyUp(job: VideoJob): void {
  job.write('the library', (connection) => {
    for (const entry of removeOrphans(connection)) job.announce({ entry, how: 'removed' });
  });
}

function remove(job: VideoJob, entries: { entry: Entry; path: string }[]): void {
  for (const { entry, path } of entries) {
    job.write(path, (connection) => {
      for (const gone of removeEntry(connection, entry)) job.announce({ entry: gone, how: 'removed' });
      job.setStamp(path, undefined);
    });
  }
  tidyUp(job);
}

export async function scan(job: VideoJob, roots: ScanRoot[], afresh = false): Promise<void> {
  for (const [index, root] of roots.entries()) {
    const lookup = new Lookup(job, root.source);
    await update(job, lookup, subjectsIn(job, root, lookup, spanOf(index, roots.length)), afresh);
  }
  await scanSetArt(job);
  tidyUp(job);
}

export async function clean(
  job: VideoJob,
  { path = '', content }: { path?: string; content?: string },
): Promise<void> {
  const entries = job
    .read((connection) => pathsUnder(connection, path))
    .filter(({ entry }) => !content || CONTENT_OF[entry.type] === content);
  const missing = new Set(
    await findMissing(
      job,
      entries.map((entry) => entry.path),
    ),
  );
  remove(
    job,
    entries.filter((entry) => missing.has(entry.path)),
  );
}

export function forget(job: VideoJob, source: Source): void {
  const entries = job.read((connection) => pathsUnder(connection, source.path));
  remove(
    job,
    entries.filter(({ entry, path }) => !videoSourceOf(job.sources, entry, path)),
  );
  forgetReports(job, source);
}

export async function refresh(job: VideoJob, entry: Entry, options: RefreshOptions): Promise<void> {
  const path = job.read((connection) => readRecord(connection, entry)?.path);
  const source = path && videoSourceOf(job.sources, entry, path);
  if (!path || !source) throw new InputError(`there is no ${entry.type} ${entry.id} in any source`);
  const root = { source, path: entry.type === 'tvshow' ? path : movieFolderOf(path) };
  const lookup = new Lookup(job, source, { ...options, path });
  // The first thing found is the movie's own folder, or the whole show.
  const first = await subjectsIn(job, root, lookup).next();
  const all = first.done ? [] : first.value.subjects;
  const own = all.filter((subject) => subject.path === path);
  if (own.length === 0) throw new InputError(`${readableName(path)} cannot be found`);
  await update(job, lookup, [{ subjects: options.episodes ? all : own, span: spanOf(0, 1) }], true);
  tidyUp(job);
  // The viewer who has chosen a match is waiting for it.
  const problem = options.url && lookup.problems.get(path);
  if (problem) throw new InputError(`${readableName(path)} ${problem}`);
}
