import { Toggle, toggled } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, type Method } from '../../system/rpc/method.js';
import { oneOf, union } from '../../system/rpc/schema.js';
import type { Parts } from '../parts.js';
import { addressed, expectPlayer } from './players.js';
import { PlayerId, RepeatMode } from './types.js';

const permission = 'ControlPlayback';

function refuseOnChannel({ live }: Parts): void {
  if (live.channel) throw new RpcError('failed');
}

/** The methods that decide what plays next. */
export const orderMethods = (parts: Parts): Method[] => [
  command('Player.SetRepeat', {
    description: 'Repeats one item, all of them or none',
    permission,
    params: { playerid: PlayerId, repeat: union(RepeatMode, oneOf(['cycle'])) },
    run: ({ playerid, repeat }) => {
      const { list } = expectPlayer(parts, playerid, 'audio', 'video');
      refuseOnChannel(parts);
      if (repeat === 'cycle') list.cycleRepeat();
      else list.setRepeat(repeat);
    },
  }),
  command('Player.SetShuffle', {
    description: 'Shuffles the playlist or restores its order. A slideshow stays shuffled',
    permission,
    params: { playerid: PlayerId, shuffle: Toggle },
    run: ({ playerid, shuffle }) => {
      const { type, list } = addressed(parts, playerid);
      if (type !== 'picture') refuseOnChannel(parts);
      const shuffled = toggled(shuffle, list.shuffled.peek());
      if (type === 'picture' && list.shuffled.peek() && !shuffled) throw new RpcError('failed');
      list.setShuffled(shuffled);
    },
  }),
  command('Player.SetPartymode', {
    description: 'Turns party mode on or off',
    permission,
    params: { playerid: PlayerId, partymode: Toggle },
    run: async ({ playerid, partymode }) => {
      const { type } = expectPlayer(parts, playerid, 'audio', 'video');
      refuseOnChannel(parts);
      const running = parts.party.type.peek();
      if (running && running !== type) throw new RpcError('invalidParams');
      if (!toggled(partymode, running !== undefined)) parts.party.end();
      else if (!running) await parts.party.begin(type === 'audio' ? 'music' : type);
    },
  }),
];
