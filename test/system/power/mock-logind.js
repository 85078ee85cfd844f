// A stand-in for logind on a bus of its own. Nothing here can reach the machine's system bus.
import { startService } from '../bus/private-bus.js';

const PATH = '/org/freedesktop/login1';
const INTERFACE = 'org.freedesktop.login1.Manager';

export async function startMockLogind() {
  const { bus, stop } = await startService('org.freedesktop.login1');
  const logind = {
    answers: { PowerOff: 'yes', Reboot: 'yes', Suspend: 'yes', Hibernate: 'challenge' },
    /** The name of every method that was called. */
    calls: [],
    refusal: undefined,
    signalSleep: (starts) => bus.sendSignal(PATH, INTERFACE, 'PrepareForSleep', 'b', [starts]),
    stop,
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
  return logind;
}
