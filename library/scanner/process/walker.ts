import type { FileEntry } from '../../../system/files/files.js';
import { systemMounts } from '../../../system/files/mounts.js';
import { isWithin, readableName, withSlash } from '../../../system/files/names.js';
import { childPath, nameOf } from '../../../system/files/paths.js';
import { prepared } from '../../storage/connection.js';
import type { Job, ScanRoot } from '../job.js';
import { inOrder } from '../../../system/workers/limiter.js';
import { laneTasks } from './bundles.js';

export interface Folder {
  /** Ends with a slash. `childPath` gives the path of a file in it. */
  path: string;
  /** By name, and without the hidden ones. */
  files: FileEntry[];
  /** By name, with the hidden and the excluded ones. */
  folders: FileEntry[];
  /** The stretch of the whole scan, from 0 to 1, that this folder and those within it stand for. */
  span: { from: number; to: number };
}

const LISTINGS_AHEAD = 64;
/** A server may resolve links itself, so that a loop cannot be seen. */
const MOST_LEVELS = 32;
/** Hidden folders, and what systems and NAS boxes keep for themselves. */
const SYSTEM_FOLDER = /^(\..*|@eaDir|[#@$]recycle(\.bin)?|#snapshot|lost\+found|System Volume Information)$/i;

const byName = (a: FileEntry, b: FileEntry): number => (a.name < b.name ? -1 : 1);

/**
 * Goes through the folders of a root, each once however many links lead to it. It leaves out those with a
 * `.nomedia` file and other sources of the kind, and reports those that cannot be listed.
 */
export class Walker {
  private readonly seen = new Set<string>();
  private readonly mounts = systemMounts();
  private realSource = '';

  /** `enters` may turn further folders away. */
  constructor(
    private readonly job: Job,
    private readonly root: ScanRoot,
    private readonly enters: (name: string, parent: Folder) => boolean = () => true,
  ) {}

  /** Undefined if the root is left out or cannot be listed. */
  async top(span = { from: 0, to: 1 }): Promise<Folder | undefined> {
    const { source, path } = this.root;
    const real = await this.job.attempt(source.path, () => this.job.files.realPath(source.path));
    if (real === undefined) return undefined;
    this.realSource = withSlash(real);
    return this.open(path, span);
  }

  /** With `toward`, only those that lie in that folder or lead to it. */
  async *children(parent: Folder, toward = parent.path): AsyncGenerator<Folder> {
    const paths = parent.folders
      .filter(({ name }) => !SYSTEM_FOLDER.test(name) && this.enters(name, parent))
      .map(({ name }) => withSlash(childPath(parent.path, name)))
      .filter((path) => isWithin(toward, path) || isWithin(path, toward))
      .filter((path) => !this.job.sources.some((source) => source.path === path));
    const step = (parent.span.to - parent.span.from) / paths.length;
    const opened = inOrder(paths.entries(), LISTINGS_AHEAD, ([index, path]) => {
      const from = parent.span.from + index * step;
      return this.open(path, { from, to: from + step });
    });
    for await (const folder of opened) if (folder) yield folder;
  }

  /** The folder, and then all within it. */
  async *descend(folder: Folder): AsyncGenerator<Folder> {
    yield folder;
    if (folder.folders.length === 0) return;
    for await (const child of this.children(folder)) yield* this.descend(child);
  }

  private async open(path: string, span: Folder['span']): Promise<Folder | undefined> {
    const { job } = this;
    const found = await job.attempt(path, async () => {
      if (path.slice(this.root.path.length).split('/').length > MOST_LEVELS)
        throw new Error(`lies more than ${MOST_LEVELS} folders deep`);
      const { real, entries, elsewhere } = await job.run(laneTasks('look'), path);
      return { real, entries: elsewhere.length > 0 ? await job.files.list(path) : entries };
    });
    if (!found) return undefined;
    const { real, entries } = found;
    if (!this.isNew(path, withSlash(real))) return undefined;
    if (this.mounts().includes(real)) {
      job.write(path, (connection) =>
        prepared(connection, 'INSERT OR IGNORE INTO scan_mounts VALUES (?)').run(path),
      );
    }
    const isLeftOut = entries.some(({ name }) => name.toLowerCase() === '.nomedia');
    this.clearReportsOfGone(path, isLeftOut ? [] : entries);
    if (isLeftOut) return undefined;
    entries.sort(byName);
    const files = entries.filter(({ folder, name }) => !folder && !name.startsWith('.'));
    return { path, files, folders: entries.filter(({ folder }) => folder), span };
  }

  /** A link to a folder of the same source gives way to that folder's own name. */
  private isNew(path: string, real: string): boolean {
    const isLinked = real !== this.realSource + path.slice(this.root.source.path.length);
    const isMetAnyway = isWithin(this.realSource, real) && !real.includes('/.', this.realSource.length - 1);
    if (this.seen.has(real) || (isLinked && (isMetAnyway || isWithin(real, this.realSource)))) return false;
    this.seen.add(real);
    return true;
  }

  private clearReportsOfGone(path: string, entries: FileEntry[]): void {
    const folder = readableName(path);
    let names: Set<string> | undefined;
    this.job.clearReports((reported) => {
      if (reported === folder || !reported.startsWith(folder)) return false;
      names ??= new Set(entries.map(({ name }) => readableName(name)));
      const name = nameOf(folder + reported.slice(folder.length).replace(/\/.*/s, ''));
      return !names.has(readableName(name));
    });
  }
}

export const spanOf = (index: number, count: number): Folder['span'] => ({
  from: index / count,
  to: (index + 1) / count,
});

/** Every folder of the roots, parents first. */
export async function* walk(
  job: Job,
  roots: readonly ScanRoot[],
  enters?: (name: string, parent: Folder) => boolean,
): AsyncGenerator<Folder> {
  for (const [index, root] of roots.entries()) {
    const walker = new Walker(job, root, enters);
    const top = await walker.top(spanOf(index, roots.length));
    if (top) yield* walker.descend(top);
  }
}
