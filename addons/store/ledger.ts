// What is stored about the installed add-ons, and the only code that changes it or their folders.
import { closeSync, existsSync, fsyncSync, lstatSync, mkdirSync, openSync, renameSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Core } from '../../system/core.js';
import {
  array,
  boolean,
  object,
  oneOf,
  optional,
  record,
  string,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { installFolder } from '../folders.js';
import { PERMISSIONS } from '../guard/permissions.js';
import { FileLock } from './file-lock.js';

const EntrySchema = object({
  enabled: optional(boolean()),
  permissions: optional(array(oneOf(PERMISSIONS))),
  origin: optional(string()),
  asDependency: optional(boolean()),
  installed: optional(string()),
  updated: optional(string()),
});

const StateSchema = object({
  addons: withDefault(record(EntrySchema), {}),
  /** When the repositories were last read by the daily check. */
  checked: optional(string()),
  /** Renames within the add-ons folder that belong to this state, and may not have happened yet. */
  moves: withDefault(array(object({ from: string(), to: string(), onlyWhile: string() })), []),
});

export type Entry = Infer<typeof EntrySchema>;
export type State = Infer<typeof StateSchema>;
export type StoreNeeds = Pick<Core, 'home' | 'log' | 'notices'>;

/** Absolute paths. `remove` goes into `workshop`, from where `add` comes. */
export interface FolderChanges {
  workshop: string;
  remove: string[];
  add: { from: string; id: string }[];
}

export const LOCK_NAME = '.lock';

export function syncFolder(path: string): void {
  const folder = openSync(path, 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}

const isThere = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/**
 * Writing the state decides a change: the state lists the folders to move, and whoever finds that list finishes
 * it. So after a kill or a power cut an install, with its dependencies and permissions, is either whole or absent.
 */
export class Ledger {
  readonly folder: string;
  private readonly file: JsonFile<State>;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(needs: StoreNeeds) {
    this.folder = installFolder(needs.home);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    this.file = new JsonFile(
      join(needs.home.userdata, 'addons.json'),
      { version: 1, schema: StateSchema },
      needs,
    );
  }

  /** For start-up, which does not wait: a process that holds the lock finishes its own moves, and then says so. */
  readNow(): State {
    const state = this.read();
    if (state.moves.length === 0) return state;
    const lock = this.lock();
    try {
      return lock.tryTake() ? this.finishMoves(this.read()) : state;
    } finally {
      lock.release();
    }
  }

  /** Runs `work` while no other work does, here or in another process. */
  inTurn<T>(work: (state: State) => T | Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(async () => {
      const lock = this.lock();
      try {
        await lock.take();
        const state = this.read();
        if (state.moves.length > 0) await this.settle(state);
        return await work({ ...state, moves: [] });
      } finally {
        lock.release();
      }
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Only in a turn. */
  async write(state: State, changes?: FolderChanges): Promise<void> {
    const decided = { ...state, moves: changes ? this.movesFor(changes) : [] };
    // A watcher that is woken now waits for the lock, and so finishes the moves if this process is killed.
    const lock = this.lock();
    lock.touch();
    lock.release();
    await this.file.write(() => decided);
    if (changes) await this.settle(decided);
  }

  private movesFor({ workshop, remove, add }: FolderChanges): State['moves'] {
    const local = (path: string) => relative(this.folder, path);
    const arrivals = add.map(({ from, id }) => ({ from: local(from), to: id, onlyWhile: local(from) }));
    const departures = remove.map((path) => ({
      from: local(path),
      to: local(join(workshop, `old-${basename(path)}`)),
      // Once the new version has arrived, the folder of that name must stay.
      onlyWhile: arrivals.find(({ to }) => to === local(path))?.from ?? local(workshop),
    }));
    return [...departures, ...arrivals];
  }

  private async settle(state: State): Promise<void> {
    this.finishMoves(state);
    await this.file.write(() => ({ ...state, moves: [] }));
  }

  /** Harmless when repeated. */
  private finishMoves(state: State): State {
    const at = (path: string) => join(this.folder, path);
    for (const { from, to, onlyWhile } of state.moves)
      if (existsSync(at(onlyWhile)) && isThere(at(from)) && !isThere(at(to))) renameSync(at(from), at(to));
    syncFolder(this.folder);
    return state;
  }

  private read(): State {
    return this.file.read() ?? { addons: {}, moves: [] };
  }

  private lock(): FileLock {
    return new FileLock(join(this.folder, LOCK_NAME));
  }
}
