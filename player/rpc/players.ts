import { RpcError } from '../../system/rpc/errors.js';
import type { Parts } from '../parts.js';
import type { PlaybackType } from '../player.js';
import type { Playlist } from '../playlists/playlist.js';
import { IDS, type PlayerType } from './types.js';

/** The player that a client's id stands for. */
export interface Addressed {
  id: number;
  type: PlayerType;
  list: Playlist;
  active: boolean;
}

export function listById({ sequencer, pictures }: Parts, id: number): Playlist {
  return id === IDS.picture ? pictures.list : sequencer.lists[id === IDS.audio ? 'audio' : 'video'];
}

/** While something plays, its id is that of its playlist: a song in the video playlist plays on player 1. */
export function addressed(parts: Parts, id: number): Addressed {
  const list = listById(parts, id);
  if (id === IDS.picture) return { id, list, type: 'picture', active: parts.pictures.isActive };
  const playback = parts.deck.playback.peek();
  if (!playback) return { id, list, type: id === IDS.audio ? 'audio' : 'video', active: false };
  if (id !== IDS[playback.cue.list]) throw new RpcError('failed');
  return { id, list, type: playback.type.peek(), active: true };
}

/** Fails unless the id stands for a player of one of these types. */
export function expectPlayer<T extends PlayerType>(
  parts: Parts,
  id: number,
  ...types: T[]
): Addressed & { type: T } {
  const player = addressed(parts, id);
  if (!types.includes(player.type as T)) throw new RpcError('failed');
  return player as Addressed & { type: T };
}

/** Fails unless something of one of these types is playing under that id. */
export function expectPlaying(parts: Parts, id: number, ...types: PlaybackType[]): void {
  if (!expectPlayer(parts, id, ...types).active) throw new RpcError('failed');
}

export const speedOf = ({ pictures, transport }: Parts, { type, active }: Addressed): number => {
  if (type === 'picture') return pictures.speed;
  return active ? transport.speed.peek() : 0;
};
