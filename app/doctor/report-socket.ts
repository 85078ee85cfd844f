// The service holds the display, so `hearth doctor --report` asks it to make the report.
import { once } from 'node:events';
import { chmod, mkdir, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { RUN_FOLDER } from '../../system/appliance/folders.js';
import { codeOf, InputError, messageOf } from '../../system/logging/errors.js';

const SOCKET = join(RUN_FOLDER, 'report');

/** For root and Hearth's own user. No sandbox sees the folder. */
export async function serveReports(makeReport: () => Promise<string>): Promise<void> {
  await mkdir(RUN_FOLDER, { recursive: true });
  await rm(SOCKET, { force: true });
  const server = createServer((client) => {
    client.on('error', () => client.destroy());
    void makeReport()
      .catch((error: unknown) => `The report failed: ${messageOf(error)}\n`)
      .then((report) => client.end(report));
  });
  await once(server.listen(SOCKET).unref(), 'listening');
  await chmod(SOCKET, 0o600);
}

/** Undefined when the service does not run. */
export async function askForReport(): Promise<string | undefined> {
  const report = await text(connect(SOCKET)).catch((error: unknown) => {
    if (['ENOENT', 'ECONNREFUSED'].includes(codeOf(error) ?? '')) return undefined;
    throw new InputError(`the running Hearth cannot be asked (${messageOf(error)}); run this as root`);
  });
  if (report === '') throw new InputError('Hearth ended while it made the report');
  return report;
}
