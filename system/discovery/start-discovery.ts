import { readFileSync } from 'node:fs';
import type { Core } from '../core.js';
import { firstFrame } from '../display/first-frame.js';
import type { Screen } from '../display/screen.js';
import { keepOpen } from '../events/keep-open.js';
import type { Revision } from '../events/revision.js';
import { msg } from '../locale/message.js';
import { messageOf } from '../logging/errors.js';
import { advertise, type Ports } from './advertise.js';
import type { Identity } from './identity.js';

export interface DiscoveryNeeds {
  identity: Identity;
  screen: Pick<Screen, 'framesDrawn'>;
  /** False when the ports are open on loopback only, where there is nobody to tell. */
  isOnNetwork: boolean;
  networkChanges: Revision;
}

export interface Discovery {
  /** To be called once the ports are open. */
  start(ports: Ports): void;
  stop(): Promise<void>;
}

/** Unlike `os.networkInterfaces`, it has those too that are still waiting for an address. */
function interfaceNames(): string[] {
  const table = readFileSync('/proc/net/dev', 'utf8');
  return Array.from(table.matchAll(/^\s*([^\s:]+):/gm), ([, name = '']) => name).sort();
}

/** Lets apps and home automation find the box by mDNS. */
export function startDiscovery({ settings, log }: Core, needs: DiscoveryNeeds): Discovery {
  const { identity, isOnNetwork, networkChanges } = needs;
  const enabled = settings.define<boolean>({
    id: 'services.zeroconf',
    category: { section: 'services', id: 'general', label: msg('General') },
    label: msg('Let apps find this box'),
    help: msg('Announces the box in your network, so that remote control apps and Home Assistant list it.'),
    default: true,
    enabled: () => isOnNetwork,
  });
  let end: (() => Promise<void>) | undefined;
  return {
    start(ports) {
      if (!isOnNetwork) return;
      end = keepOpen(
        () => {
          if (!enabled.value) return undefined;
          networkChanges.follow();
          return { name: identity.name, interfaces: interfaceNames() };
        },
        async (wanted) => {
          await firstFrame(needs.screen);
          return advertise({ ...wanted, ports, uuid: await identity.uuid() }, log);
        },
        (error) => log.warn(`mDNS: ${messageOf(error)}`),
      );
    },
    stop: async () => end?.(),
  };
}
