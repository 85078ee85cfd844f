import type { MediaItem } from '../../library/items/media-item.js';
import { describeAll, titled } from '../../library/rpc/describe.js';
import { describeItem, ItemFields, ListItem } from '../../library/rpc/item-fields.js';
import { PLAYABLE } from '../../library/rpc/item-values.js';
import { Sort, sortItems } from '../../library/rpc/sort.js';
import { Limits, LimitsReturned, pageOf } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  array,
  integer,
  named,
  object,
  oneOf,
  optional,
  string,
  union,
  type Infer,
} from '../../system/rpc/schema.js';
import type { Parts } from '../parts.js';
import type { Playlist } from '../playlists/playlist.js';
import { findItems } from './find-items.js';
import { listById } from './players.js';
import { IDS, PLAYER_TYPES, PlaylistId, PlaylistItem, Position } from './types.js';

const Items = union(PlaylistItem, array(PlaylistItem));
const PlaylistType = named('Playlist.Type', oneOf(['unknown', 'video', 'audio', 'picture', 'mixed']));
const PropertyName = named('Playlist.Property.Name', oneOf(['type', 'size']));

function readingMethods(parts: Parts): Method[] {
  return [
    method('Playlist.GetPlaylists', {
      description: 'Lists the playlists',
      permission: 'ReadData',
      params: {},
      returns: array(object({ playlistid: PlaylistId, type: PlaylistType }), { uniqueItems: true }),
      run: () => PLAYER_TYPES.map((type) => ({ playlistid: IDS[type], type })),
    }),
    method('Playlist.GetProperties', {
      description: 'Gives the type and size of a playlist',
      permission: 'ReadData',
      params: { playlistid: PlaylistId, properties: array(PropertyName, { uniqueItems: true }) },
      returns: named(
        'Playlist.Property.Value',
        object({ size: optional(integer({ minimum: 0 })), type: optional(string()) }),
      ),
      run: ({ playlistid, properties }) => {
        // Here alone Kodi calls the third type "pictures".
        const values = {
          size: listById(parts, playlistid).size,
          type: ['audio', 'video', 'pictures'][playlistid],
        };
        return Object.fromEntries(properties.map((name) => [name, values[name]]));
      },
    }),
    method('Playlist.GetItems', {
      description: 'Lists the items of a playlist',
      permission: 'ReadData',
      params: { playlistid: PlaylistId, properties: ItemFields, limits: Limits, sort: Sort },
      returns: object({ items: array(ListItem), limits: LimitsReturned }),
      run: async ({ playlistid, properties, limits: wanted, sort }) => {
        const { page, limits } = pageOf(
          sortItems(listById(parts, playlistid).items.peek().map(titled), sort),
          wanted,
        );
        const asFile = (item: MediaItem) => describeItem(item, properties, 'queued');
        return {
          items: await describeAll(parts.library.catalogue, page, properties, asFile, PLAYABLE),
          limits,
        };
      },
    }),
  ];
}

function editingMethods(parts: Parts): Method[] {
  async function itemsFor(id: number, wanted: Infer<typeof Items>): Promise<MediaItem[]> {
    const items: MediaItem[][] = [];
    for (const one of [wanted].flat()) items.push(await findItems(parts, one, PLAYER_TYPES[id]));
    const found = items.flat();
    if (found.length === 0) throw new RpcError('invalidParams');
    return id === IDS.picture ? found.filter(({ kind }) => kind === 'picture') : found;
  }

  /** Kodi's picture playlist can only be added to and cleared. */
  function editable(id: number): Playlist {
    if (id === IDS.picture) throw new RpcError('failed');
    return listById(parts, id);
  }

  const permission = 'ControlPlayback';
  return [
    command('Playlist.Add', {
      description: 'Adds items to the end of a playlist',
      permission,
      params: { playlistid: PlaylistId, item: Items },
      run: async ({ playlistid, item }) =>
        listById(parts, playlistid).insert(await itemsFor(playlistid, item)),
    }),
    command('Playlist.Insert', {
      description: 'Inserts items into the audio or video playlist',
      permission,
      params: { playlistid: PlaylistId, position: Position, item: Items },
      run: async ({ playlistid, position, item }) =>
        editable(playlistid).insert(await itemsFor(playlistid, item), position),
    }),
    command('Playlist.Remove', {
      description: 'Removes an item that is not playing from the audio or video playlist',
      permission,
      params: { playlistid: PlaylistId, position: Position },
      run: ({ playlistid, position }) => {
        const list = editable(playlistid);
        if (position === list.position.peek()) throw new RpcError('invalidParams');
        list.remove(position);
      },
    }),
    command('Playlist.Swap', {
      description: 'Exchanges two items of the audio or video playlist',
      permission,
      params: { playlistid: PlaylistId, position1: Position, position2: Position },
      run: ({ playlistid, position1, position2 }) => editable(playlistid).swap(position1, position2),
    }),
    command('Playlist.Clear', {
      description: 'Empties a playlist. Sound and video play on, and a slideshow ends',
      permission,
      params: { playlistid: PlaylistId },
      run: ({ playlistid }) => {
        if (playlistid === IDS.picture) parts.pictures.clear();
        else listById(parts, playlistid).clear();
      },
    }),
  ];
}

export const playlistMethods = (parts: Parts): Method[] => [
  ...readingMethods(parts),
  ...editingMethods(parts),
];
