import { oneOf } from '../../system/rpc/schema.js';
import type { AddonKit } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import { Audience } from './audience.js';
import { tellMonitors } from './monitor-events.js';
import { tellPlayers } from './player-events.js';

const FEEDS = { monitor: tellMonitors, player: tellPlayers };

/** After `box.listen` a run gets events of that topic's name. Nothing is followed until a run asks. */
export function eventCalls(kit: AddonKit): Record<string, HostCall> {
  const audiences = new Map<string, Audience>();
  return {
    'box.listen': hostCall({ topic: oneOf(['monitor', 'player']) }, ({ topic }, run) => {
      let audience = audiences.get(topic);
      if (!audience) {
        audience = new Audience(topic);
        audiences.set(topic, audience);
        FEEDS[topic](kit, audience);
      }
      audience.admit(run);
    }),
  };
}
