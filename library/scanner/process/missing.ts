import { isWithin, readableName, withSlash } from '../../../system/files/names.js';
import { nameOf } from '../../../system/files/paths.js';
import { fileNameOf } from '../../items/paths.js';
import type { Source } from '../../library.js';
import { prepared } from '../../storage/connection.js';
import type { Job } from '../job.js';
import { sourceOf } from '../roots.js';

/** Tells a file that is gone from one that cannot be reached. Each folder is listed once. */
export class Absences {
  private readonly listings = new Map<string, Set<string> | undefined>();
  private readonly mountPoints: Set<string>;

  constructor(private readonly job: Job) {
    const mounts = job.read((connection) =>
      prepared<string>(connection, 'SELECT path FROM scan_mounts').pluck().all(),
    );
    this.mountPoints = new Set([...mounts, ...job.sources.map(({ path }) => path)]);
  }

  /** True only if a folder on the way answers, and lacks the next name. What lies in no source is gone too. */
  async isGone(path: string): Promise<boolean> {
    let folder = sourceOf(this.job.sources, path)?.path;
    if (folder === undefined) return true;
    for (const step of path.slice(folder.length).split('/').filter(Boolean)) {
      const names = await this.namesIn(folder);
      if (!names) return false;
      folder = withSlash(folder + step);
      // A mount point that is made when its drive is plugged in goes when it is pulled.
      if (!names.has(nameOf(folder))) return !this.mountPoints.has(folder);
    }
    return false;
  }

  private async namesIn(folder: string): Promise<Set<string> | undefined> {
    if (!this.listings.has(folder)) {
      const names = await this.job.attempt(folder, async () => {
        const found = await this.job.files.names(folder);
        if (this.mountPoints.has(folder) && found.every((name) => name.startsWith('.')))
          throw new Error('is empty, as if its drive were not mounted, so its entries were kept');
        return new Set(found);
      });
      this.listings.set(folder, names);
    }
    return this.listings.get(folder);
  }
}

/** Those of the files and folders that are certainly gone. Shows its progress. */
export async function findMissing(job: Job, paths: readonly string[]): Promise<string[]> {
  const absences = new Absences(job);
  const missing: string[] = [];
  for (const [index, path] of paths.entries()) {
    job.progress(fileNameOf(path), index / paths.length);
    if (await absences.isGone(path)) missing.push(path);
  }
  const names = new Set(missing.map(readableName));
  job.clearReports((path) => names.has(path));
  return missing;
}

/** Takes a removed source out of the scan report. */
export function forgetReports(job: Job, source: Source): void {
  job.clearReports((path) => isWithin(source.path, path) && !sourceOf(job.sources, path));
}
