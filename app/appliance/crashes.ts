import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bootId } from '../../system/appliance/folders.js';
import type { Home } from '../../system/files/locations.js';
import type { Notices } from '../../system/events/notices.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Log } from '../../system/logging/log.js';
import { integer, object, optional, string } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';

/** `runningIn` is the id of the boot in which Hearth started, until it ends cleanly. */
const FORMAT = { version: 1, schema: object({ crashes: integer(), runningIn: optional(string()) }) };
const TOO_MANY = 3;
/** A run that lasts this long breaks the row. */
const STEADY_MS = 10 * 60_000;

/**
 * Records this start, and resolves to whether too many runs in a row have crashed. A run that never ended crashed
 * only if the machine has stayed up since: otherwise the plug was pulled.
 */
export async function crashedTooOften(home: Home, reports: { log: Log; notices: Notices }): Promise<boolean> {
  const path = join(home.root, 'crashes.json');
  const file = new JsonFile(path, FORMAT, reports);
  const complain = (error: unknown) => reports.log.warn(`crashes cannot be counted: ${messageOf(error)}`);
  const [last, runningIn] = [file.read(), bootId()];
  const crashes = (last?.crashes ?? 0) + Number(last?.runningIn === runningIn);
  process.once('exit', (status) => {
    if (status !== 0) return;
    writeFileSync(`${path}.last`, JSON.stringify({ version: FORMAT.version, crashes: 0 }), { flush: true });
    renameSync(`${path}.last`, path);
  });
  await file.write(() => ({ crashes, runningIn })).catch(complain);
  if (crashes > 0)
    setTimeout(() => void file.write(() => ({ crashes: 0, runningIn })).catch(complain), STEADY_MS).unref();
  return crashes >= TOO_MANY;
}
