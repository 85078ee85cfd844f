import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DisplayKind } from '../../system/display/screen.js';
import { Notices } from '../../system/events/notices.js';
import { openHome } from '../../system/files/locations.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { createLog } from '../../system/logging/log.js';
import { isAppliance } from '../../system/power/appliance.js';
import { createCore } from '../core.js';
import { askForReport } from './report-socket.js';

export interface ReportOptions {
  display: DisplayKind;
  audio?: string;
}

/** On a home folder of its own and on free ports, so that nothing of the owner's is read or changed. */
async function withOwnBox({ display, audio }: ReportOptions): Promise<string> {
  const [{ startBox }, { makeReport }] = await Promise.all([import('../box.js'), import('./report.js')]);
  const folder = await mkdtemp(join(tmpdir(), 'hearth-report-'));
  try {
    const core = createCore(openHome(folder), createLog('error'), new Notices(), new Map());
    const options = {
      display,
      audio,
      cec: 'off',
      httpPort: 0,
      tcpPort: 0,
      eventPort: 0,
      auth: false,
      scan: false,
      sources: [],
    };
    const box = await startBox(core, options, () => undefined);
    return await makeReport({ core, ...box.parts }).finally(() => box.stop());
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function writeReport(path: string, options: ReportOptions): Promise<void> {
  // Opened first, so that a wrong path costs no wait. An earlier report stays until there is a new one.
  const file = await open(path, 'a').catch((error: unknown) => {
    throw new InputError(`${path} cannot be written: ${messageOf(error)}`);
  });
  try {
    console.log('Hearth makes two short clips and plays them with a tone. That takes a minute or two.');
    const report = (isAppliance() ? await askForReport() : undefined) ?? (await withOwnBox(options));
    await file.truncate();
    await file.writeFile(report);
    await file.sync();
    console.log(`\n${report}\nSaved as ${path}.`);
  } finally {
    await file.close();
  }
}
