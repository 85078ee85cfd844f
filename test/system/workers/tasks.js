// Functions for the tests to call on other threads.
import { readFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { InputError } from '#system/logging/errors.js';

export const TASKS = new URL(import.meta.url);

export const thread = () => threadId;

export const crash = () => process.exit(3);

export function refuse(message) {
  throw Object.assign(new InputError(message), { code: 'ENOPE' });
}

/** On a FIFO this stays inside a system call until someone writes, as any call does on a dead share. */
export const blockOn = ({ path }) => readFileSync(path, 'utf8');
