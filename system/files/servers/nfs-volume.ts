import { systemError, unreachable } from '../file-error.js';
import type { FileEntry } from '../files.js';
import { isWithin, withSlash } from '../names.js';
import { splitOrigin } from '../paths.js';
import { exportsOf, NfsExport } from './nfs-export.js';
import { PLAIN_FOLDER, type FileHandle, type Status, type Volume } from './volume.js';

/**
 * An NFS server, whose paths hold the export as well: `nfs://host/srv/media/film.mkv`. NFS 3 is tried first, as
 * in Kodi. A server that lists no exports, or whose URL has a port, is spoken to in NFS 4, where they form one tree.
 */
export class NfsVolume implements Volume {
  private readonly host: string;
  private readonly port?: string;
  private offer?: { exports: string[]; options: string };
  private readonly mounted = new Map<string, NfsExport>();

  constructor(server: string) {
    const [, host = '', port] = /^nfs:\/\/\[?(.*?)\]?(?::(\d+))?$/.exec(server) ?? [];
    this.host = host;
    this.port = port;
  }

  stat(path: string): Status {
    return this.stepsToExports(path) ? PLAIN_FOLDER : this.at(path, (mount, inner) => mount.stat(inner));
  }

  list(folder: string): FileEntry[] {
    const steps = this.stepsToExports(folder);
    return (
      steps?.map((name) => ({ name, ...PLAIN_FOLDER })) ??
      this.at(folder, (mount, inner) => mount.list(inner))
    );
  }

  open(path: string): FileHandle {
    if (this.stepsToExports(path)) throw systemError('EISDIR');
    return this.at(path, (mount, inner) => mount.open(inner));
  }

  write(path: string, bytes: Uint8Array): void {
    this.at(path, (mount, inner) => mount.write(inner, bytes));
  }

  makeFolder(path: string): void {
    this.at(path, (mount, inner) => mount.makeFolder(inner));
  }

  remove(path: string, folder: boolean): void {
    this.at(path, (mount, inner) => mount.remove(inner, folder));
  }

  disconnect(): void {
    for (const mount of this.mounted.values()) mount.disconnect();
    this.mounted.clear();
    this.offer = undefined;
  }

  private offered(): { exports: string[]; options: string } {
    if (this.offer) return this.offer;
    const exports = this.port ? [] : exportsOf(this.host).map(withSlash);
    // Of exports within each other, the innermost counts.
    exports.sort((a, b) => b.length - a.length);
    const version4 = { exports: ['/'], options: this.port ? `version=4&nfsport=${this.port}` : 'version=4' };
    return (this.offer = exports.length > 0 ? { exports, options: 'version=3' } : version4);
  }

  /** For a folder above the exports, the names in it that lead to them. */
  private stepsToExports(path: string): string[] | undefined {
    const folder = withSlash(splitOrigin(path).rest);
    const { exports } = this.offered();
    if (exports.some((root) => isWithin(root, folder))) return undefined;
    const below = exports.filter((root) => isWithin(folder, root));
    const steps = new Set(below.map((root) => root.slice(folder.length).replace(/\/.*/s, '')));
    return steps.size > 0 ? [...steps] : undefined;
  }

  private at<T>(path: string, work: (mount: NfsExport, inner: string) => T): T {
    const { rest } = splitOrigin(path);
    const { exports, options } = this.offered();
    const root = exports.find((folder) => isWithin(folder, rest));
    if (root === undefined) throw unreachable('its server exports no such folder');
    const mount = this.mounted.get(root) ?? new NfsExport(this.host, root, options);
    this.mounted.set(root, mount);
    return work(mount, `/${rest.slice(root.length)}`);
  }
}
