import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { codeOf, messageOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';

/** Tells when a file, or anything in a folder, changes, appears or goes, also if the folders above it come later. */
export class PathWatch {
  private watchers: FSWatcher[] = [];

  constructor(
    private readonly path: string,
    private readonly log: Log,
    private readonly onChange: () => void,
  ) {
    this.start();
  }

  stop(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private start(): void {
    this.stop();
    let awaited = this.path;
    while (!existsSync(dirname(awaited))) awaited = dirname(awaited);
    const folder = dirname(awaited);
    try {
      this.watch(folder, (name) => {
        // The folder's own name stands for its removal.
        if (name !== basename(awaited) && name !== basename(folder)) return;
        this.start();
        this.onChange();
      });
      if (awaited !== this.path && existsSync(awaited)) this.start();
      // Not statSync: after one of a socket, Node fails to resolve links in the path of the next module it loads.
      else if (existsSync(`${this.path}/`)) this.watch(this.path, this.onChange);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') this.warn(error);
    }
  }

  private watch(folder: string, listener: (name: string | null) => void): void {
    const watcher = watch(folder, (_, name) => listener(name));
    this.watchers.push(watcher.on('error', (error) => this.warn(error)));
  }

  private warn(error: unknown): void {
    this.log.warn(`changes to ${this.path} will be missed: ${messageOf(error)}`);
  }
}
