// The entry point of the render thread.
import { parentPort, workerData } from 'node:worker_threads';
import koffi from 'koffi';
import type { Bitmap } from '../../graphics/frame.js';
import { InputError, messageOf } from '../../logging/errors.js';
import type { LayerModule } from '../layer.js';
import type { Backend, BackendHost, RenderLog } from './backend.js';
import type { Post, RenderThreadData, Request, ToRenderThread } from './messages.js';
import { openBackend } from './open-backend.js';
import type { Renderer } from './renderer.js';

/** Shader compilers expect the stack of an ordinary thread. koffi runs native calls on 1 MiB by default. */
const NATIVE_STACK_BYTES = 8 * 1024 * 1024;

const post: Post = (message, transfer) => parentPort?.postMessage(message, transfer);
const log: RenderLog = (level, text) => post({ kind: 'log', level, text });

async function answer(renderer: Renderer, request: Request): Promise<Bitmap | undefined> {
  switch (request.kind) {
    case 'show':
      await renderer.show(request.frame);
      return;
    case 'ping':
      return;
    case 'capture':
      return renderer.capture();
    case 'attach':
      renderer.attach(
        request.layer,
        request.name,
        (await import(request.module)) as LayerModule,
        request.data,
      );
      return;
    case 'detach':
      renderer.detach(request.layer);
      return;
  }
}

function receive(renderer: Renderer, backend: Backend, message: ToRenderThread): void {
  switch (message.kind) {
    case 'request': {
      const { id, request } = message;
      answer(renderer, request).then(
        (bitmap) => post({ kind: 'answer', id, bitmap }, bitmap && [bitmap.pixels.buffer as ArrayBuffer]),
        (error: unknown) => post({ kind: 'refusal', id, reason: messageOf(error) }),
      );
      return;
    }
    case 'layerMessage': {
      renderer.sendToLayer(message.layer, message.message);
      return;
    }
    case 'refreshRate':
      return backend.matchRefreshRate?.(message.framesPerSecond);
    case 'power':
      return backend.setPowered?.(message.on);
    case 'stop':
      // In a worker this ends the thread alone.
      process.exit();
  }
}

async function run(data: RenderThreadData): Promise<void> {
  const host: BackendHost = {
    log,
    presented: () => renderer.presented(),
    changed: () => renderer.backendChanged(),
    replace: (what, change) => renderer.replace(what, change),
    key: (event) => post({ kind: 'key', event }),
    closeRequested: () => post({ kind: 'closeRequested' }),
  };
  // Imported here, because it loads libGLESv2, whose absence is to be reported like any other.
  const { Renderer } = await import('./renderer.js');
  const backend = await openBackend(data, host);
  const renderer = new Renderer(backend, data.framesDrawn, post, log);
  // Also after a crash, so that the console comes back.
  process.once('exit', () => renderer.close());
  parentPort?.on('message', (message: ToRenderThread) => receive(renderer, backend, message));
}

koffi.config({ ...koffi.config(), sync_stack_size: NATIVE_STACK_BYTES });
try {
  await run(workerData as RenderThreadData);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post({ kind: 'unavailable', reason: error.message });
}
