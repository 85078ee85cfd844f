import type { Parts } from '../parts.js';
import { addItemInfos } from './item-infos.js';
import { addPlaylistInfos, addStateInfos } from './state-infos.js';
import { addStreamInfos } from './stream-infos.js';
import { addTimeInfos } from './time-infos.js';

/** Registers the player's info labels and conditions. */
export function addInfos(parts: Parts): void {
  for (const add of [addStateInfos, addPlaylistInfos, addTimeInfos, addStreamInfos, addItemInfos]) add(parts);
}
