// What every WorkerThread runs.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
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

/** A caller that blocks takes its replies from `port`, once `replied` has woken it. */
const blocked = workerData as { port: MessagePort; replied: Int32Array } | null;

function send(reply: Reply): void {
  if (!parentPort) {
    // With the parent gone there is nobody to tell, and this process is about to end.
    process.send?.(reply, undefined, undefined, () => undefined);
    return;
  }
  (blocked?.port ?? parentPort).postMessage(reply, movableBuffers(reply.value));
  if (!blocked) return;
  Atomics.store(blocked.replied, 0, 1);
  Atomics.notify(blocked.replied, 0);
}

async function answer({ id, target, args }: Request): Promise<void> {
  try {
    send({ id, value: await invoke(target, args) });
  } catch (error) {
    const stack = error instanceof Error ? error.stack : undefined;
    const failure = {
      message: messageOf(error),
      stack,
      code: codeOf(error),
      input: error instanceof InputError,
    };
    send({ id, failure });
  }
}

const receive = (request: unknown) => void answer(request as Request);
if (parentPort) parentPort.on('message', receive);
else process.on('message', receive).on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
