import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Set-up cannot go on. The message says why, and what to do. */
export class SetupError extends Error {}

/** @param {string} text */
export const say = (text) => console.error(`setup: ${text}`);

/**
 * Also looks where administrators' tools live, which is not on every user's PATH.
 * @param {string} name
 */
export function findCommand(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), '/usr/sbin', '/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/**
 * What a command prints. Undefined when it fails or does not exist.
 * @param {string} name
 * @param {string[]} args
 */
export function outputOf(name, args) {
  const env = { ...process.env, LC_ALL: 'C' };
  const { status, stdout } = spawnSync(findCommand(name) ?? name, args, { encoding: 'utf8', env });
  return status === 0 ? stdout : undefined;
}

/**
 * Runs a command for the user to watch, and returns whether it succeeded. Everything goes to standard error,
 * because `npm pack --json` and its like own standard output.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run([name = '', ...args], options) {
  const { status, signal } = spawnSync(name, args, { stdio: ['ignore', 2, 2], ...options });
  if (signal) throw new SetupError(`${name} was ended by ${signal}`);
  return status === 0;
}
