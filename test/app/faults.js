// Loaded into the real program with --import. On SIGUSR2 it causes the faults that FAULT names.
import { readFile, readFileSync, writeSync } from 'node:fs';
import { isMainThread, Worker } from 'node:worker_threads';
import { InputError } from '#system/logging/errors.js';

/** Reading it blocks for ever, as a dead mount does. */
const pipe = process.env.DEAD_PIPE;
const ready = () => writeSync(1, 'fault is in place\n');

const FAULTS = {
  worker() {
    readFile(pipe, () => undefined);
    const code = `require('fs').writeSync(1, 'fault is in place\\n'); require('fs').readFileSync(process.env.DEAD_PIPE)`;
    new Worker(code, { eval: true, execArgv: [] });
  },
  main() {
    process.on('SIGTERM', () => readFileSync(pipe));
    ready();
  },
  errors() {
    void Promise.reject(new InputError('the tape is inside out'));
    setImmediate(ready);
    throw new Error('a bug in a feature');
  },
};

if (isMainThread) process.on('SIGUSR2', FAULTS[process.env.FAULT]);
