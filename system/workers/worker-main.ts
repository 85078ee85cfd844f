// What every WorkerThread runs.
import { parentPort } from 'node:worker_threads';
import { codeOf, InputError, messageOf } from '../logging/errors.js';
import { invoke, type Reply, type Request } from './worker-function.js';

/** Bytes that are the result, or one of its fields, move to the other thread without a copy. */
function movableBuffers(value: unknown): ArrayBuffer[] {
  const isRecord = typeof value === 'object' && value?.constructor === Object;
  const parts: unknown[] = isRecord ? Object.values(value) : [value];
  return parts.flatMap((part) =>
    part instanceof Uint8Array && part.byteLength === part.buffer.byteLength
      ? [part.buffer as ArrayBuffer]
      : [],
  );
}

async function answer({ id, target, args }: Request): Promise<void> {
  try {
    const value = await invoke(target, args);
    parentPort?.postMessage({ id, value } satisfies Reply, movableBuffers(value));
  } catch (error) {
    const stack = error instanceof Error ? error.stack : undefined;
    const failure = {
      message: messageOf(error),
      stack,
      code: codeOf(error),
      input: error instanceof InputError,
    };
    parentPort?.postMessage({ id, failure } satisfies Reply);
  }
}

parentPort?.on('message', (request: Request) => void answer(request));
