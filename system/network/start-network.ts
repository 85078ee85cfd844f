import { computed } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Revision } from '../events/revision.js';
import { msg, type Message } from '../locale/message.js';
import { NetworkManager } from './network-manager.js';
import type { NetworkState } from './network-state.js';

export function describeLink({ link, wired, joined }: NetworkState): Message {
  if (link === 'unavailable') return msg('Not available');
  if (link === 'connecting') return msg('Connecting…');
  if (link === 'offline') return msg('Not connected');
  return wired
    ? msg('Connected by cable')
    : joined === undefined
      ? msg('Connected')
      : msg('Connected by Wi-Fi');
}

/** `changes` advances when the box joins or leaves a network, or gets another address. */
export function startNetwork({ info, log, strings }: Core, changes: Revision): NetworkManager {
  const network = new NetworkManager(log);
  const { state } = network;
  computed(() => [state.value.link, state.value.joined, state.value.addresses].join()).subscribe(() =>
    changes.advance(),
  );
  info.labels.add({
    'Hearth.Network.State': () => strings.say(describeLink(state.value)),
    'Hearth.Network.WifiName': () => state.value.joined ?? '',
  });
  info.booleans.add({ 'Hearth.Network.HasWifi': () => state.value.adapter !== undefined });
  return network;
}
