// What is stored about the installed add-ons, and the only code that changes it or their folders.
import { closeSync, fsyncSync, lstatSync, mkdirSync, openSync, readdirSync, renameSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Core } from '../../system/core.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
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
import { findAddons } from './find-addons.js';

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
const STATE_NAME = 'addons.json';

const isThere = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/**
 * Writing the state decides a change: the state lists the folders to move, and whoever finds that list finishes
 * it. So after a kill or a power cut an install, with its dependencies and permissions, is either whole or absent.
 */
export class Ledger {
  readonly folder: string;
  private readonly file: JsonFile<State>;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly needs: StoreNeeds) {
    this.folder = installFolder(needs.home);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    this.file = new JsonFile(
      join(needs.home.userdata, STATE_NAME),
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
      return lock.tryTake() ? this.recover(this.read()) : state;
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
        if (state.moves.length > 0) await this.file.write(() => this.recover(state));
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
    const before = this.read();
    await this.file.write(() => decided);
    if (!changes) return;
    try {
      this.move(decided.moves);
    } catch (error) {
      await this.file.write(() => before);
      throw new InputError(`The add-ons folder cannot be changed: ${messageOf(error)}`);
    }
    await this.file.write(() => ({ ...state, moves: [] }));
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

  /** Finishes what a process that was killed had decided. */
  private recover(state: State): State {
    try {
      this.move(state.moves);
    } catch (error) {
      this.needs.log.error(`A change of add-ons that was cut short cannot be finished: ${messageOf(error)}`);
    }
    return { ...state, moves: [] };
  }

  /** Harmless when repeated. If one rename fails, the others are undone. */
  private move(moves: State['moves']): void {
    const at = (path: string) => join(this.folder, path);
    const done: State['moves'] = [];
    try {
      for (const move of moves) {
        if (!isThere(at(move.onlyWhile)) || !isThere(at(move.from)) || isThere(at(move.to))) continue;
        renameSync(at(move.from), at(move.to));
        done.unshift(move);
      }
    } catch (error) {
      for (const { from, to } of done) renameSync(at(to), at(from));
      throw error;
    }
    const folder = openSync(this.folder, 'r');
    try {
      fsyncSync(folder);
    } finally {
      closeSync(folder);
    }
  }

  private read(): State {
    return this.file.read() ?? { addons: this.afterDamage(), moves: [] };
  }

  /** With the state lost, an add-on that was refused a permission would pass for one that was put in by hand. */
  private afterDamage(): State['addons'] {
    const { home } = this.needs;
    if (!readdirSync(home.userdata).some((name) => name.startsWith(`${STATE_NAME}.damaged`))) return {};
    const installed = findAddons(home).folders.filter(({ bundled }) => !bundled);
    return Object.fromEntries(installed.map(({ manifest }) => [manifest.id, { permissions: [] }]));
  }

  private lock(): FileLock {
    return new FileLock(join(this.folder, LOCK_NAME));
  }
}
