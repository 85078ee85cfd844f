// A system bus of the test's own. A test that imports this cannot reach the machine's.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { scratchFolder } from '../../support/scratch.js';

const configuration = `<busconfig>
  <listen>unix:path=/nonexistent</listen>
  <auth>EXTERNAL</auth>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

const folder = scratchFolder({ 'bus.conf': configuration });
const busAddress = `unix:path=${join(folder, 'socket')}`;
process.env.DBUS_SYSTEM_BUS_ADDRESS = busAddress;

export const skip = spawnSync('dbus-daemon', ['--version']).error && 'dbus-daemon is not installed';

/** Starts the bus, and a client that owns `name` on it. */
export async function startService(name) {
  const flags = [`--config-file=${join(folder, 'bus.conf')}`, `--address=${busAddress}`, '--print-address'];
  const daemon = spawn('dbus-daemon', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  await once(daemon.stdout, 'data');
  const bus = dbus.createClient({ busAddress });
  await promisify(bus.requestName.bind(bus))(name, 0);
  const stop = async () => {
    bus.connection.stream.destroy();
    daemon.kill();
    await once(daemon, 'exit');
  };
  return { bus, stop };
}
