import { effect } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Library } from '../../library/library.js';
import type { Playlist } from './playlist.js';

/** How far from the playing item tags are read, so that a huge queue does not keep its drive busy. */
const REACH = { before: 50, after: 500 };
const AT_ONCE = 25;

const lacksTags = ({ kind, entry, tags }: MediaItem): boolean =>
  kind === 'audio' && !entry && tags?.title === undefined;

/** Reads the tags of queued songs in the background, so that a folder starts to play without waiting for them. */
export function readTagsAhead(list: Playlist, library: Pick<Library, 'withTags'>): void {
  const tried = new WeakSet<MediaItem>();
  let isReading = false;

  function waiting(): MediaItem[] {
    const items = list.items.value;
    const at = Math.max(0, list.position.value);
    return [...items.slice(at, at + REACH.after), ...items.slice(Math.max(0, at - REACH.before), at)]
      .filter((item) => lacksTags(item) && !tried.has(item))
      .slice(0, AT_ONCE);
  }

  async function read(first: MediaItem[]): Promise<void> {
    isReading = true;
    for (let songs = first; songs.length > 0; songs = waiting()) {
      for (const song of songs) tried.add(song);
      list.describe(songs, await library.withTags(songs));
    }
    isReading = false;
  }

  effect(() => {
    const songs = waiting();
    if (!isReading) void read(songs);
  });
}
