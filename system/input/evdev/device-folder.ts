import { existsSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';

/** Reports the event nodes in a folder: at once, when one is added, and when udev changes its permissions. */
export class DeviceFolder {
  private watcher: FSWatcher | undefined;

  constructor(
    private readonly folder: string,
    private readonly log: Log,
    private readonly onNode: (path: string) => void,
  ) {
    this.start();
  }

  stop(): void {
    this.watcher?.close();
  }

  private start(): void {
    this.stop();
    // The kernel makes the folder for the first device, and removes it with the last.
    const present = existsSync(this.folder);
    try {
      this.watcher = watch(present ? this.folder : dirname(this.folder), (_, name) => {
        if (name === basename(this.folder)) this.start();
        else if (present && name) this.offer(name);
      });
    } catch (error) {
      if (codeOf(error) !== 'ENOENT')
        this.log.warn(`keyboards and remotes plugged in later will be missed: ${messageOf(error)}`);
    }
    if (present !== existsSync(this.folder)) this.start();
    else if (present) for (const name of readdirSync(this.folder)) this.offer(name);
  }

  private offer(name: string): void {
    if (/^event\d+$/.test(name)) this.onNode(join(this.folder, name));
  }
}
