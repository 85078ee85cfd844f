import type { Core } from '../core.js';
import { RpcError } from '../rpc/errors.js';
import { command, method } from '../rpc/method.js';
import {
  boolean,
  integer,
  named,
  nothing,
  object,
  oneOf,
  string,
  union,
  type Schema,
} from '../rpc/schema.js';
import { ADAPTER_KINDS } from './adapters/adapter.js';
import { formatPhysical } from './addresses.js';
import { TV_POWERS } from './protocol/tv.js';
import type { Parts, TvControl } from './tv-control.js';

const orNull = <T>(schema: Schema<T>) => union(nothing(), schema);
const TvPower = named('Hearth.CEC.Power', oneOf(TV_POWERS));

const State = named(
  'Hearth.CEC.State',
  object({
    adapter: orNull(object({ kind: oneOf(ADAPTER_KINDS), path: string(), name: string() })),
    physicaladdress: orNull(string()),
    logicaladdress: orNull(integer({ minimum: 0, maximum: 15 })),
    tvpower: TvPower,
    activesource: orNull(string()),
    isactivesource: boolean(),
    standby: boolean(),
    receiver: orNull(object({ volume: orNull(integer()), muted: orNull(boolean()) })),
  }),
);

const addressOrNull = (address: number | undefined) =>
  address === undefined ? null : formatPhysical(address);

function stateOf({ bus, presence, receiver }: Parts) {
  const adapter = bus.adapter.peek();
  const { volume = null, muted = null } = receiver.level.peek() ?? {};
  return {
    adapter: adapter ? { kind: adapter.kind, path: adapter.path, name: adapter.name } : null,
    physicaladdress: addressOrNull(bus.physical.peek()),
    logicaladdress: bus.logical.peek() ?? null,
    tvpower: presence.tv.power.peek(),
    activesource: addressOrNull(presence.route.shown.peek()),
    isactivesource: presence.isActiveSource.peek(),
    standby: presence.asleep.peek(),
    receiver: receiver.systemAudio.peek() ? { volume, muted } : null,
  };
}

export function addCecMethods({ rpc }: Core, parts: Parts, control: TvControl): void {
  const order = (name: string, description: string, run: () => Promise<boolean>) =>
    command(name, {
      description: `${description} It fails when no TV acknowledges it.`,
      permission: 'ControlPower',
      params: {},
      async run() {
        if (!(await run())) throw new RpcError('failed');
      },
    });
  rpc.add([
    order('Hearth.CECActivateSource', 'Turns the TV on and to the box.', control.activateSource),
    order('Hearth.CECStandby', 'Puts the TV and the box in standby.', control.standby),
    order('Hearth.CECToggleState', 'Turns the TV on if it is off, and off if it is on.', control.toggleState),
    command('Hearth.Standby', {
      description:
        'Puts the box in standby, where it stays on the network, and the TV too if CEC reaches it.',
      permission: 'ControlPower',
      params: {},
      run: control.sleep,
    }),
    command('Hearth.Wake', {
      description: 'Ends the standby, and turns the TV on if CEC reaches it.',
      permission: 'ControlPower',
      params: {},
      run: control.activateSource,
    }),
    method('Hearth.GetCECState', {
      description: 'Says what is known of the CEC adapter, the TV and the receiver.',
      permission: 'ReadData',
      params: {},
      returns: State,
      run: () => stateOf(parts),
    }),
  ]);

  const announce = rpc.notification(
    'Hearth.OnTVPowerChanged',
    'The TV has turned on or off, or can no longer be reached.',
    object({ power: TvPower }),
  );
  let announced = control.tvPower.peek();
  control.tvPower.subscribe((power) => power !== announced && announce({ power: (announced = power) }));
}
