import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InputError } from '#system/logging/errors.js';
import { mapWithin } from '#system/workers/patience.js';
import { workerModule } from '#system/workers/worker-function.js';
import { WorkerThread } from '#system/workers/worker-thread.js';
import { waitFor } from '../../support/wait.js';
import { TASKS } from './tasks.js';

const task = workerModule(TASKS);

test('a thread starts on need, ends when idle and starts again', async () => {
  const worker = new WorkerThread(10);
  assert.equal(worker.running, false);
  const first = await worker.call(task('thread'));
  assert.notEqual(first, 0);
  await waitFor('the thread to end', () => !worker.running);
  assert.notEqual(await worker.call(task('thread')), first);
  await worker.end();
});

test('errors keep their class and code, and a crash costs only the open calls', async () => {
  const worker = new WorkerThread();
  const error = await worker.call(task('refuse'), 'no').catch((thrown) => thrown);
  assert.ok(error instanceof InputError);
  assert.deepEqual([error.message, error.code], ['no', 'ENOPE']);
  await assert.rejects(worker.call(task('crash')), /ended with code 3/);
  assert.ok((await worker.call(task('thread'))) > 0);
  await worker.end();
});

test('mapWithin leaves out what fails or is late', async () => {
  const work = [() => Promise.resolve(1), () => Promise.reject(new Error()), () => new Promise(() => {})];
  assert.deepEqual(await mapWithin(20, work, (start) => start()), [1, undefined, undefined]);
});
