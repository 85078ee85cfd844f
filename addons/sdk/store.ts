import { lstat, readFile, readlink, rename, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeText } from '../../system/files/text.js';
import { codeOf } from '../../system/logging/errors.js';
import { writeDurably } from '../../system/storage/json-file.js';
import { addon, log } from './addon.js';
import type * as Api from './types/files.js';

const FORMAT_VERSION = 1;
const RETRY_MS = 15;
/** After a restart, the pid in a lock that was left behind may be another run's. */
const LONGEST_TURN_MS = 20_000;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

async function isAbandoned(lock: string): Promise<boolean> {
  try {
    const holder = await readlink(lock);
    const gone =
      !isAlive(Number(holder)) || Math.abs(Date.now() - (await lstat(lock)).mtimeMs) > LONGEST_TURN_MS;
    // Its holder may have finished, and another have taken it, in the meantime.
    return gone && holder === (await readlink(lock));
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

/** Each run is a process. The lock is a link to its holder's pid, because a link is made in one step. */
async function inTurn<T>(lock: string, work: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      await symlink(String(process.pid), lock);
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      await ((await isAbandoned(lock)) ? rm(lock, { force: true }) : sleep(RETRY_MS));
    }
  }
  return work().finally(() => rm(lock, { force: true }));
}

function parse(bytes: Buffer): { version: unknown; value: unknown } | undefined {
  try {
    const { version, value } = JSON.parse(decodeText(bytes)) as Record<string, unknown>;
    return value === undefined ? undefined : { version, value };
  } catch {
    return undefined;
  }
}

/** Undefined when there is no file. A damaged one is kept aside, and counts as none. */
async function load(path: string): Promise<{ value: unknown } | undefined> {
  const bytes = await readFile(path).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  if (!bytes) return undefined;
  const document = parse(bytes);
  if (!document) {
    const kept = `${path}.damaged-${Date.now()}`;
    await rename(path, kept);
    log.error(`${path} is damaged, and was kept as ${kept}`);
  } else if (Number(document.version) > FORMAT_VERSION) {
    throw new Error(`${path} was written by a newer Hearth, and is left as it is`);
  }
  return document;
}

export function openStore<Value>(name: string, initial: Value): Api.Store<Value> {
  if (!/^\w[\w.-]*$/.test(name))
    throw new RangeError(`A store cannot be named "${name}": use letters and digits`);
  const path = () => join(addon.dataFolder, `${name}.json`);
  const read = async () => ((await load(path())) ?? { value: structuredClone(initial) }).value as Value;
  return {
    read,
    update: (change) =>
      inTurn(`${path()}.lock`, async () => {
        const value = change(await read());
        if (value === undefined || value instanceof Promise) {
          throw new TypeError(
            `The change to the store "${name}" must return the new value, and not a promise`,
          );
        }
        await writeDurably(path(), `${JSON.stringify({ version: FORMAT_VERSION, value }, null, 2)}\n`);
        return value;
      }),
  };
}
