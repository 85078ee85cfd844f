import { effect, untracked } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { PlaybackType } from '../../player/player.js';
import { msg } from '../../system/locale/message.js';
import type { ListItem } from '../controls/list-item.js';
import type { Behaviour, Window } from '../windows/window.js';
import type { MediaContext } from './context.js';
import { Views } from './views.js';

/** Shows the audio or video playlist, and lets the viewer jump in it and rearrange it. */
export function queueBehaviour(
  { player, dialogs, skinSettings }: MediaContext,
  window: Window,
  type: PlaybackType,
): Behaviour {
  const queue = player.queues[type];
  const views = new Views(window, skinSettings, () => '');
  const move = (index: number, by: number) => {
    if (!queue.items.value[index + by]) return;
    queue.swap(index, index + by);
    views.current?.select(index + by);
  };
  const listItem = (item: MediaItem, index: number): ListItem => ({
    label: item.tags?.title ?? item.label,
    media: item,
    get playing() {
      return queue.position.value === index;
    },
    activate: () => queue.play(index),
    contextMenu: () =>
      dialogs.showMenu([
        { label: msg('Move up'), run: () => move(index, -1) },
        { label: msg('Move down'), run: () => move(index, 1) },
        { label: msg('Remove'), run: () => queue.remove(index) },
        { label: msg('Clear the queue'), run: () => queue.clear() },
      ]),
  });
  const edits = new Map<string, (index: number) => void>([
    ['delete', (index) => queue.remove(index)],
    ['moveitemup', (index) => move(index, -1)],
    ['moveitemdown', (index) => move(index, 1)],
  ]);

  let unwatch: (() => void) | undefined;
  return {
    folder:
      type === 'audio'
        ? { path: 'playlistmusic://', name: '', content: 'songs' }
        : { path: 'playlistvideo://', name: '', content: '' },
    opened() {
      let start: number | undefined = Math.max(0, queue.position.peek());
      unwatch = effect(() => {
        const items = queue.items.value.map(listItem);
        untracked(() => views.fill(items, start));
        start = undefined;
      });
    },
    closed: () => unwatch?.(),
    action({ name }) {
      if (views.current?.current) edits.get(name)?.(views.current.index);
      return edits.has(name);
    },
  };
}
