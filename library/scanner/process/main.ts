// What the scanner process runs.
import type { Files } from '../../../system/files/files.js';
import { openFiles } from '../../../system/files/open-files.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { createLog, type LogLevel } from '../../../system/logging/log.js';
import { invoke } from '../../../system/workers/worker-function.js';
import type { Order, ToScanner } from '../messages.js';
import { Channel } from './channel.js';
import { RunningJob } from './running-job.js';

const channel = new Channel();
let files: Files | undefined;

async function carryOut(order: Order): Promise<void> {
  const log = createLog(order.logLevel as LogLevel);
  try {
    files ??= openFiles(log, { home: order.home });
    const job = new RunningJob(order, files, channel);
    const result = await invoke(order, [job, ...order.args]).finally(() => job.flush());
    await channel.send({ type: 'done', result });
  } catch (error) {
    if (!(error instanceof InputError)) log.error(error);
    await channel.send({ type: 'done', failure: messageOf(error) });
  }
}

process.title = 'hearth-scanner';
process.on('message', (message: ToScanner) => {
  if (message.type === 'order') void carryOut(message.order);
  else channel.answered(message);
});
// An orderly exit would wait for threads that are stuck on a dead mount.
const die = () => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', die);
if (!process.connected) die();
// Ctrl-C reaches the whole process group, and the box decides what becomes of the job.
process.on('SIGINT', () => undefined);
