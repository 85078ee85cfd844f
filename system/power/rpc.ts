import { RpcError } from '../rpc/errors.js';
import { command, method, type Method } from '../rpc/method.js';
import { array, boolean, named, object, oneOf, optional } from '../rpc/schema.js';
import type { PowerOperation } from './logind.js';
import type { Power } from './power.js';

const PROPERTIES = {
  canshutdown: 'PowerOff',
  cansuspend: 'Suspend',
  canhibernate: 'Hibernate',
  canreboot: 'Reboot',
} as const satisfies Record<string, PowerOperation>;
const NAMES = Object.keys(PROPERTIES) as (keyof typeof PROPERTIES)[];

export function powerMethods(power: Power, quit: () => void): Method[] {
  const order = (name: string, operation: PowerOperation, description: string) =>
    command(name, {
      description: `${description} It fails anywhere but on the appliance.`,
      permission: 'ControlPower',
      params: {},
      async run() {
        if (!(await power.perform(operation))) throw new RpcError('failed');
      },
    });
  return [
    method('System.GetProperties', {
      description: 'Says which power methods would work.',
      permission: 'ReadData',
      params: { properties: array(named('System.Property.Name', oneOf(NAMES)), { uniqueItems: true }) },
      returns: named(
        'System.Property.Value',
        object(Object.fromEntries(NAMES.map((name) => [name, optional(boolean())]))),
      ),
      async run({ properties }, { permissions }) {
        await power.ready;
        const mayControl = permissions.has('ControlPower');
        return Object.fromEntries(
          properties.map((name) => [name, mayControl && power.can(PROPERTIES[name])]),
        );
      },
    }),
    order('System.Shutdown', 'PowerOff', 'Turns the machine off.'),
    order('System.Reboot', 'Reboot', 'Restarts the machine.'),
    order('System.Suspend', 'Suspend', 'Suspends the machine.'),
    order('System.Hibernate', 'Hibernate', 'Hibernates the machine.'),
    command('System.EjectOpticalDrive', {
      description: 'Always fails: Hearth does not use optical drives.',
      permission: 'ControlSystem',
      params: {},
      run() {
        throw new RpcError('failed');
      },
    }),
    command('Application.Quit', {
      description: 'Ends Hearth.',
      permission: 'ControlPower',
      params: {},
      // The answer leaves first.
      run: () => setImmediate(() => quit()),
    }),
  ];
}
