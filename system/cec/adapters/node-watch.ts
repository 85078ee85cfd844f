import { existsSync, watch, type FSWatcher } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';

const nearestExisting = (folder: string): string =>
  existsSync(folder) ? folder : nearestExisting(dirname(folder));

/** Tells when a node may have come or gone, also in a folder that goes with it, as /dev/serial/by-id does. */
export class NodeWatch {
  private watcher: FSWatcher | undefined;

  constructor(
    private readonly folder: string,
    private readonly matters: (name: string) => boolean,
    private readonly onChange: () => void,
    private readonly log: Log,
  ) {
    this.start();
  }

  stop(): void {
    this.watcher?.close();
  }

  private start(): void {
    this.stop();
    const watched = nearestExisting(this.folder);
    try {
      this.watcher = watch(watched, (event, name) => {
        // The folder itself may be what came or went.
        if (event === 'rename') this.start();
        if (event === 'rename' || this.matters(name ?? '')) this.onChange();
      });
    } catch (error) {
      if (existsSync(watched))
        this.log.warn(`CEC adapters plugged in later will be missed: ${messageOf(error)}`);
    }
    if (watched !== nearestExisting(this.folder)) this.start();
  }
}
