import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FileLock } from '../file-lock.js';
import { LOCK_NAME, type Ledger } from '../ledger.js';
import { removeTree } from './remove-tree.js';

const PREFIX = '.work-';

/** Removes the workshops of processes that were killed. */
export function sweepWorkshops(ledger: Ledger): Promise<void> | undefined {
  const workshops = () => readdirSync(ledger.folder).filter((name) => name.startsWith(PREFIX));
  if (workshops().length === 0) return undefined;
  return ledger.inTurn(async () => {
    for (const folder of workshops().map((name) => join(ledger.folder, name))) {
      const lock = new FileLock(join(folder, LOCK_NAME));
      const abandoned = lock.tryTake();
      lock.release();
      if (abandoned) await removeTree(folder);
    }
  });
}

/** A hidden folder beside the add-ons, where they are unpacked and from where one rename puts them in place. */
export class Workshop {
  private readonly lock: FileLock;
  private paths = 0;

  private constructor(
    private readonly ledger: Ledger,
    readonly folder: string,
  ) {
    this.lock = new FileLock(join(folder, LOCK_NAME));
    this.lock.tryTake();
  }

  /** Whatever `work` leaves in the workshop is deleted. */
  static async use<T>(ledger: Ledger, work: (workshop: Workshop) => Promise<T>): Promise<T> {
    await sweepWorkshops(ledger);
    const workshop = await ledger.inTurn(
      () => new Workshop(ledger, mkdtempSync(join(ledger.folder, PREFIX))),
    );
    try {
      return await work(workshop);
    } finally {
      await workshop.close();
    }
  }

  newPath(): string {
    return join(this.folder, String(++this.paths));
  }

  private close(): Promise<void> {
    return this.ledger.inTurn(() => removeTree(this.folder)).finally(() => this.lock.release());
  }
}
