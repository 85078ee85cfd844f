// A stand-in for logind on a bus of its own. Nothing here can reach the machine's system bus.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { scratchFolder } from '../../support/scratch.js';

const PATH = '/org/freedesktop/login1';
const INTERFACE = 'org.freedesktop.login1.Manager';

const configuration = `<busconfig>
  <listen>unix:path=/nonexistent</listen>
  <auth>EXTERNAL</auth>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

const folder = scratchFolder({ 'bus.conf': configuration });
const busAddress = `unix:path=${join(folder, 'socket')}`;
process.env.DBUS_SYSTEM_BUS_ADDRESS = busAddress;

export async function startMockLogind() {
  const flags = [`--config-file=${join(folder, 'bus.conf')}`, `--address=${busAddress}`, '--print-address'];
  const daemon = spawn('dbus-daemon', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  await once(daemon.stdout, 'data');
  const bus = dbus.createClient({ busAddress });
  const logind = {
    answers: { PowerOff: 'yes', Reboot: 'yes', Suspend: 'yes', Hibernate: 'challenge' },
    /** The name of every method that was called. */
    calls: [],
    refusal: undefined,
    signalSleep: (starts) => bus.sendSignal(PATH, INTERFACE, 'PrepareForSleep', 'b', [starts]),
    async stop() {
      bus.connection.stream.destroy();
      daemon.kill();
      await once(daemon, 'exit');
    },
  };
  const [methods, manager] = [{}, {}];
  const offer = (name, signatures, result) => {
    methods[name] = signatures;
    manager[name] = () => {
      logind.calls.push(name);
      return result();
    };
  };
  for (const operation of Object.keys(logind.answers)) {
    offer(`Can${operation}`, ['', 's'], () => logind.answers[operation]);
    offer(operation, ['b', ''], () => logind.refusal);
  }
  bus.exportInterface(manager, PATH, { name: INTERFACE, methods });
  await promisify(bus.requestName.bind(bus))('org.freedesktop.login1', 0);
  return logind;
}
