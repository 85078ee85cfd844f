import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Notices } from '../../system/events/notices.js';
import { openHome } from '../../system/files/locations.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Finding } from './finding.js';

/** As for an add-on with the network, whose sandbox asks the most of the kernel. No add-on's code runs. */
async function startOnce(folder: string): Promise<void> {
  const { findTools } = await import('../../addons/sandbox/tools.js');
  const { Sandbox } = await import('../../addons/sandbox/sandbox.js');
  const { readStore } = await import('../../addons/store/open-store.js');
  const { openFiles } = await import('../../system/files/open-files.js');
  const { createLog } = await import('../../system/logging/log.js');
  const [home, log, notices, tools] = [
    openHome(folder),
    createLog('error'),
    new Notices(),
    await findTools(),
  ];
  const addon = {
    ...readStore({ home, log, notices }).get('xbmc.python'),
    permissions: new Set(['network'] as const),
  };
  const own = join(home.cache, 'probe');
  const view = { code: [], readable: [], writable: [own], media: [], special: { logpath: own, temp: own } };
  const files = openFiles(log, { home });
  const sandbox = new Sandbox({ addon, view, home, tools, files, closedPorts: [1], print: () => undefined });
  try {
    (await sandbox.fork('python')).socket.destroy();
  } finally {
    sandbox.close();
    files.stop();
  }
}

export async function checkSandbox(): Promise<Finding> {
  const subject = 'add-on sandbox';
  const folder = await mkdtemp(join(tmpdir(), 'hearth-doctor-'));
  try {
    await startOnce(folder);
    return { state: 'ok', subject, detail: 'started, with Python in it' };
  } catch (error) {
    const remedy = 'add-ons need bubblewrap, Python and user namespaces; docs/sandbox.md has the details';
    return { state: 'limited', subject, detail: messageOf(error).split('\n')[0] ?? '', remedy };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
