import type { RpcRegistry } from '../../system/rpc/registry.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import type { Parts } from '../parts.js';

const PATIENCE_MS = 1000;

/**
 * Declares notifications that wait, in their order, while a video of the library is being saved. So as in Kodi,
 * VideoLibrary.OnUpdate comes before Player.OnStop.
 */
export function afterSaving({ core, deck, progress }: Parts): Pick<RpcRegistry, 'notification'> {
  let held: (() => void)[] | undefined;
  deck.ended.on(({ playback, wasPlaying }) => {
    const { entry } = playback.item.peek();
    if (held || !wasPlaying || !entry || entry.type === 'song') return;
    const sends: (() => void)[] = (held = []);
    void ifReadyWithin(PATIENCE_MS, progress.saved()).then(() => {
      held = undefined;
      for (const send of sends) send();
    });
  });
  return {
    notification(name, description, schema) {
      const send = core.rpc.notification(name, description, schema);
      return (data) => {
        if (held) held.push(() => send(data));
        else send(data);
      };
    },
  };
}
