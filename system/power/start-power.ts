import { existsSync } from 'node:fs';
import type { Core } from '../core.js';
import { msg } from '../locale/message.js';
import { APPLIANCE_MARKER } from './appliance.js';
import { Logind, type PowerOperation } from './logind.js';
import { Power } from './power.js';
import { powerMethods } from './rpc.js';

export function startPower(
  core: Core,
  quit: () => void,
  marker = APPLIANCE_MARKER,
): Pick<Power, 'announceQuit' | 'perform'> {
  const isAppliance = existsSync(marker);
  const power = new Power(core, isAppliance ? new Logind() : undefined);
  const order = (operation: PowerOperation) => async () => {
    if ((await power.perform(operation)) || power.can(operation)) return;
    const text = isAppliance
      ? msg('This machine does not allow it.')
      : msg('Hearth controls the power only when it runs from its own SD-card image.');
    core.notices.emit({ icon: 'warning', title: msg('Not available'), text });
  };

  core.rpc.add(powerMethods(power, quit));
  core.builtins.add({
    Powerdown: order('PowerOff'),
    ShutDown: order('PowerOff'),
    Reboot: order('Reboot'),
    Restart: order('Reboot'),
    Reset: order('Reboot'),
    Suspend: order('Suspend'),
    Hibernate: order('Hibernate'),
    Quit: () => quit(),
  });
  core.info.booleans.add({
    'System.CanPowerDown': () => power.can('PowerOff'),
    'System.CanReboot': () => power.can('Reboot'),
    'System.CanSuspend': () => power.can('Suspend'),
    'System.CanHibernate': () => power.can('Hibernate'),
    'System.IsStandalone': () => isAppliance,
    'Hearth.IsAppliance': () => isAppliance,
  });
  return power;
}
