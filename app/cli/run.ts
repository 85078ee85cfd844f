import { Notices } from '../../system/events/notices.js';
import { openHome } from '../../system/files/locations.js';
import { InputError } from '../../system/logging/errors.js';
import { createLog, type LogLevel } from '../../system/logging/log.js';
import { isAppliance } from '../../system/power/appliance.js';
import type { Box, BoxOptions } from '../box.js';
import { createCore } from '../core.js';
import { lockHome } from '../process/home-lock.js';
import type { Lifetime } from '../process/lifetime.js';
import { surviveErrors } from '../process/survive-errors.js';

export interface RunOptions extends Omit<BoxOptions, 'sources'> {
  home: string;
  logLevel: LogLevel;
  set?: [string, string][];
  source?: BoxOptions['sources'];
}

function greet({ backend, remote }: Box): void {
  console.log(`Hearth is running (display: ${backend}).`);
  console.log(`Live screen and remote: ${remote.url}`);
  if (remote.password === undefined) return;
  // Anything but a terminal may be a log that others read.
  if (process.stdout.isTTY) console.log(`User name: ${remote.username ?? ''}\nPassword: ${remote.password}`);
  else console.log('The password is shown on the screen, and here when Hearth is started in a terminal.');
}

export async function run(options: RunOptions, lifetime: Lifetime): Promise<void> {
  if (options.httpPort === options.tcpPort) {
    throw new InputError(`--http-port and --tcp-port are both ${options.httpPort}: they must differ`);
  }
  const log = createLog(options.logLevel);
  const notices = new Notices();
  surviveErrors(log, notices);
  const home = openHome(options.home);
  lockHome(home.root);
  const appliance = isAppliance();
  const crashes = appliance ? await import('../appliance/crashes.js') : undefined;
  const safeMode = (await crashes?.crashedTooOften(home, { log, notices })) || options.safeMode;

  const core = createCore(home, log, notices, new Map(options.set));
  const { startBox } = await import('../box.js');
  const box = await startBox(
    core,
    { ...options, appliance, safeMode, sources: options.source ?? [] },
    (error) => lifetime.end(error),
  );
  lifetime.beforeEnd(() => box.stop());
  if (!lifetime.ending) greet(box);
}
