import { single } from '../../library/items/fractions.js';
import { describeAll, titled } from '../../library/rpc/describe.js';
import { describeItem, ItemFields, ListItem, type DescribedItem } from '../../library/rpc/item-fields.js';
import { PLAYABLE } from '../../library/rpc/item-values.js';
import { method, type Method } from '../../system/rpc/method.js';
import {
  array,
  boolean,
  nothing,
  object,
  oneOf,
  string,
  union,
  withDefault,
} from '../../system/rpc/schema.js';
import { nowPlaying } from '../info/now-playing.js';
import { describePlaying } from '../live/rpc/playing.js';
import type { Parts } from '../parts.js';
import { propertiesOf, PropertyName, PropertyValues } from './player-properties.js';
import { addressed } from './players.js';
import { IDS, PlayerId, PlayerTypeName } from './types.js';

/** Clients choose among players by Kodi's names. Both stand for libmpv. */
export const PLAYERS = [
  { name: 'VideoPlayer', playsaudio: true, playsvideo: true, type: 'video' },
  { name: 'PAPlayer', playsaudio: true, playsvideo: false, type: 'music' },
];

function streamDetails({ tracks, transport, framing }: Parts) {
  const duration = Math.floor(transport.duration.peek());
  const aspect = single(framing.aspect.peek());
  return {
    audio: tracks.lists.audio.peek().map(({ channels, codec, language }) => ({ channels, codec, language })),
    subtitle: tracks.lists.sub.peek().map(({ language }) => ({ language })),
    video: tracks.lists.video.peek().map(({ codec, height, language, width }) => {
      return {
        aspect,
        codec,
        duration,
        hdrtype: framing.hdrType.peek(),
        height,
        language,
        stereomode: '',
        width,
      };
    }),
  };
}

async function playingItem(parts: Parts, properties: string[]): Promise<DescribedItem> {
  const item = titled(nowPlaying(parts) ?? { path: '', label: '', kind: 'other', art: {} });
  const isVideo = parts.deck.playback.peek()?.type.peek() === 'video';
  const live = isVideo && properties.includes('streamdetails') && { streamdetails: streamDetails(parts) };
  const asFile = (await describePlaying(parts.live, item, properties)) ?? describeItem(item, properties);
  const [described = asFile] = await describeAll(
    parts.library.catalogue,
    [item],
    properties,
    () => asFile,
    PLAYABLE,
  );
  return { ...described, ...live };
}

export const stateMethods = (parts: Parts): Method[] => [
  method('Player.GetActivePlayers', {
    description: 'Lists the players that are playing',
    permission: 'ReadData',
    params: {},
    returns: array(
      object({
        playerid: PlayerId,
        playertype: oneOf(['internal', 'external', 'remote']),
        type: PlayerTypeName,
      }),
      { uniqueItems: true },
    ),
    run: () => {
      const playback = parts.deck.playback.peek();
      const ids = [
        ...(playback ? [IDS[playback.cue.list]] : []),
        ...(parts.pictures.isActive ? [IDS.picture] : []),
      ];
      return ids.map((playerid) => ({
        playerid,
        playertype: 'internal' as const,
        type: addressed(parts, playerid).type,
      }));
    },
  }),
  method('Player.GetPlayers', {
    description: 'Lists the players that Player.Open can be asked for',
    permission: 'ReadData',
    params: { media: withDefault(oneOf(['all', 'video', 'audio']), 'all') },
    returns: array(object({ name: string(), playsaudio: boolean(), playsvideo: boolean(), type: string() }), {
      uniqueItems: true,
    }),
    run: ({ media }) =>
      PLAYERS.filter(({ playsvideo }) => media === 'all' || playsvideo === (media === 'video')),
  }),
  method('Player.GetProperties', {
    description: 'Gives properties of a player',
    permission: 'ReadData',
    params: { playerid: PlayerId, properties: array(PropertyName, { uniqueItems: true }) },
    returns: PropertyValues,
    run: ({ playerid, properties }) => {
      if (properties.length === 0) return {};
      const values = propertiesOf(parts, addressed(parts, playerid));
      return Object.fromEntries(properties.map((name) => [name, values[name]]));
    },
  }),
  method('Player.GetItem', {
    description: 'Describes what a player is playing',
    permission: 'ReadData',
    params: { playerid: PlayerId, properties: ItemFields },
    returns: object({ item: union(ListItem, nothing()) }),
    run: async ({ playerid, properties }) => {
      const { type, list } = addressed(parts, playerid);
      if (type !== 'picture') return { item: await playingItem(parts, properties) };
      return { item: list.current ? describeItem(list.current, properties) : null };
    },
  }),
];
