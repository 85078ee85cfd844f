import { batch } from '@preact/signals-core';
import { kindOf } from '../../library/items/kinds.js';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Offer } from '../../library/items/offer.js';
import type { PlaybackType, Queue } from '../../player/player.js';
import { IDS } from '../../player/rpc/types.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { boolean, integer, oneOf, string, withDefault } from '../../system/rpc/schema.js';
import { ItemDataSchema } from '../items/item-data.js';
import { allowedPath, toMediaItem } from '../items/to-media-item.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { PlayerView } from './player-view.js';
import { warn } from './warn.js';

/** A playlist outlasts the run that filled it, so what an add-on can leave in one is limited. */
const MOST_ITEMS = 5000;
const MOST_CHARACTERS = 16_000_000;

const list = oneOf(['audio', 'video']);
const sizeOf = (queue: Queue): number => queue.items.peek().length;

function moveLastTo(queue: Queue, index: number): void {
  batch(() => {
    for (let at = sizeOf(queue) - 1; at > index; at--) queue.swap(at, at - 1);
  });
}

function mix(queue: Queue): void {
  batch(() => {
    for (let at = sizeOf(queue) - 1; at > 0; at--) queue.swap(at, Math.floor(Math.random() * (at + 1)));
  });
}

/** What xbmc.PlayList reads and changes. */
export function playlistCalls(parts: AddonParts, view: PlayerView): Record<string, HostCall> {
  const { player, library, guard, calls } = parts;
  const { queues } = player;
  const lengths = new WeakMap<Offer, number>();
  const lengthOf = ({ offer }: MediaItem) => (offer && lengths.get(offer)) ?? 0;

  /** The player chooses the playlist by the item's kind. */
  function append(type: PlaybackType, item: MediaItem): Promise<void> {
    if (sizeOf(queues[type]) >= MOST_ITEMS)
      throw new InputError(`an add-on cannot make a playlist longer than ${MOST_ITEMS} items`);
    const isList = item.kind === 'playlist' && !/\.strm$/i.test(item.path);
    return player.enqueue(isList ? item : { ...item, kind: type }, false);
  }

  return {
    'playlist.size': hostCall({ list }, ({ list }) => sizeOf(queues[list])),
    'playlist.position': hostCall({}, () =>
      Math.max(queues.audio.position.peek(), queues.video.position.peek()),
    ),
    'playlist.clear': hostCall({ list }, ({ list }) => queues[list].clear()),
    'playlist.item': hostCall({ list, index: integer() }, ({ list, index }, run) => {
      const item = queues[list].items.peek().at(index);
      if (!item) throw new InputError(`the playlist has no item ${index}`);
      return view.dataOf(item, run);
    }),
    'playlist.add': hostCall(
      { list, item: ItemDataSchema, index: withDefault(integer(), -1) },
      async ({ list, item, index }, { addon }) => {
        const added = toMediaItem(item, addon, guard);
        if (added.offer) lengths.set(added.offer, JSON.stringify(item).length);
        const held = queues[list].items.peek().reduce((sum, other) => sum + lengthOf(other), 0);
        if (held + lengthOf(added) > MOST_CHARACTERS)
          throw new InputError(`the items of a playlist cannot hold more than ${MOST_CHARACTERS} characters`);
        await append(list, added);
        if (index >= 0) moveLastTo(queues[list], index);
      },
    ),
    'playlist.remove': hostCall({ list, path: string() }, ({ list, path }, { addon }) => {
      const paths = [path, path.startsWith('special:') && allowedPath(path, addon, guard)];
      const entries = [...queues[list].items.peek().entries()].reverse();
      for (const [index, item] of entries) if (paths.includes(item.path)) queues[list].remove(index);
    }),
    'playlist.load': hostCall({ list, path: string() }, async ({ list, path }, run) => {
      const file = guard.path(run.addon, path);
      if (kindOf(file) !== 'playlist' && !/\.xsp$/i.test(file))
        throw new InputError(`${path} is no playlist`);
      const entries = await library.list(file, 'files').catch((error: unknown) => {
        warn(calls, run, `${path} was not loaded: ${messageOf(error)}`);
      });
      if (!entries) return false;
      queues[list].clear();
      for (const entry of entries.slice(0, MOST_ITEMS)) {
        if (allowedPath(entry.path, run.addon, guard)) await append(list, entry);
      }
      return true;
    }),
    'playlist.shuffle': hostCall({ list, shuffled: boolean() }, async ({ list, shuffled }, run) => {
      const set = (shuffle: boolean) => view.ask(run, 'Player.SetShuffle', { playerid: IDS[list], shuffle });
      // The player refuses while it plays from the other playlist.
      const isRestored = await set(false);
      if (shuffled && isRestored) await set(true);
      else if (shuffled) mix(queues[list]);
      else if (!isRestored) warn(calls, run, 'a playlist cannot be unshuffled while the other one plays');
    }),
    'playlist.play': hostCall(
      { list, index: withDefault(integer(), -1), windowed: withDefault(boolean(), false) },
      ({ list, index, windowed }, run) => {
        const queue = queues[list];
        if (sizeOf(queue) === 0) {
          warn(calls, run, `the ${list} playlist holds nothing to play`);
          return;
        }
        view.prepareStart(windowed);
        return queue.play(index < 0 ? Math.max(0, queue.position.peek()) : index);
      },
    ),
  };
}
