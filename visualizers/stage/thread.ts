// The stage's thread. Presets run here, so a slow one holds up neither the GUI nor the render thread.
import { parentPort, workerData, type Transferable } from 'node:worker_threads';
import { openLivePcm } from '../audio/live-pcm.js';
import type { FromThread, LayerData, ToThread } from './messages.js';
import { Stage } from './stage.js';

/** `running` holds the path of the file that was entered last, ended by a zero. */
const { tap, running } = workerData as LayerData & { running: Uint8Array };
const post = (message: FromThread, ...moved: Transferable[]) => parentPort?.postMessage(message, moved);

const stage = new Stage({
  pcm: openLivePcm(tap),
  random: Math.random,
  tell: post,
  entering: (path) => Buffer.from(running.buffer).write(`${path}\0`),
});

parentPort?.on('message', (order: ToThread) => {
  if (order.kind === 'show') void stage.show(order.path, order.transition);
  else if (order.kind === 'albumArt') stage.setAlbumArt(order.bitmap);
  else if (order.kind === 'track') stage.track = order.track;
  else if (order.kind === 'turn') stage.turnKnob(order.id, order.value);
  else if (order.kind === 'record') {
    const recording = stage.record(order.size, order.elapsed);
    post({ kind: 'recorded', recording }, recording.vertices.buffer, recording.indices.buffer);
  }
});
post({ kind: 'ready' });
