import type { MediaItem } from '../../library/items/media-item.js';
import { secondsOf, type Time } from '../../player/rpc/types.js';
import { InputError } from '../../system/logging/errors.js';
import {
  boolean,
  integer,
  number,
  oneOf,
  optional,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { ItemDataSchema, type ItemData } from '../items/item-data.js';
import { toItemData, toMediaItem } from '../items/to-media-item.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { PlayerView } from './player-view.js';
import { warn } from './warn.js';

type Times = Record<'time' | 'totaltime', Infer<typeof Time>>;

/** The address of a stream or of a plug-in's item may end with a slash too. */
const FOLDER = /^(?!https?:|plugin:).*\/$/is;

/** What xbmc.Player starts, controls and reads. */
export function playerCalls(parts: AddonParts, view: PlayerView): Record<string, HostCall> {
  const { core, player, guard, calls } = parts;
  /** From `updateInfoTag`. */
  const descriptions = new WeakMap<MediaItem, Pick<ItemData, 'video' | 'music' | 'art'>>();

  return {
    'player.play': hostCall(
      { item: ItemDataSchema, windowed: withDefault(boolean(), false) },
      ({ item, windowed }, { addon }) => {
        const offered = toMediaItem({ ...item, isFolder: FOLDER.test(item.path) }, addon, guard);
        view.prepareStart(windowed);
        void player.play([offered], { startSeconds: Number(item.properties.startoffset) || undefined });
      },
    ),
    'player.stop': hostCall({}, (_, { addon, request }) => {
      // A plug-in that stops the player before it resolves means the file before, which has gone already.
      const isResolving =
        request.kind === 'plugin' &&
        !view.playing &&
        player.current.peek()?.item.path.startsWith(`plugin://${addon.id}`);
      return isResolving ? undefined : core.builtins.call('PlayerControl', 'Stop');
    }),
    'player.pause': hostCall({}, () => core.builtins.call('PlayerControl', 'Play')),
    'player.skip': hostCall({ offset: integer() }, ({ offset }) =>
      player.current.peek() ? core.builtins.call('Playlist.PlayOffset', String(offset)) : undefined,
    ),
    'player.seek': hostCall({ seconds: number() }, ({ seconds }) => {
      view.expectPlaying();
      return player.seekTo(seconds);
    }),
    'player.type': hostCall({}, () => view.playing?.type),
    'player.file': hostCall({}, (_, run) => view.fileOf(view.expectPlaying(), run)),
    'player.times': hostCall({}, async (_, run) => {
      view.expectPlaying();
      const times = await view.askPlayer<Times>(run, 'Player.GetProperties', {
        properties: ['time', 'totaltime'],
      });
      if (!times) throw new InputError('no file is playing');
      return { elapsed: secondsOf(times.time), total: secondsOf(times.totaltime) };
    }),
    'player.item': hostCall({ type: optional(oneOf(['audio', 'video'])) }, ({ type }, run) => {
      const item = view.expectPlaying(type);
      return { ...view.dataOf(item, run), ...descriptions.get(item) };
    }),
    'player.describe': hostCall({ item: ItemDataSchema }, ({ item }, run) => {
      const playing = view.expectPlaying();
      const { video, music, art } = toItemData(toMediaItem({ ...item, path: '' }, run.addon, guard));
      descriptions.set(playing, { video, music, art: { ...playing.art, ...art } });
      warn(calls, run, 'updateInfoTag changes what add-ons read, but not what the screen shows');
    }),
  };
}
