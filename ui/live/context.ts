import type { Signal } from '@preact/signals-core';
import type { LiveTv } from '../../player/live/live-tv.js';
import type { Channel } from '../../player/live/types.js';
import type { Player } from '../../player/player.js';
import type { Core } from '../../system/core.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { Behaviour } from '../windows/window.js';

export type Section = 'channels' | 'guide' | 'recordings' | 'timers' | 'timerrules';

/** What the code behind one window works with. */
export interface LiveContext {
  core: Core;
  dialogs: Dialogs;
  player: Player;
  live: LiveTv;
  radio: boolean;
  /** The channel list and the guide show the same group. */
  groupId: Signal<number | undefined>;
}

export interface LiveScreen extends Pick<Behaviour, 'item'> {
  /** Moves the focus to a channel whose number was typed. */
  jumpTo?(channel: Channel): void;
  close(): void;
}

/** Those of the list and the group button are Kodi's. */
export const IDS = {
  grid: 10,
  title: 20,
  emptyTitle: 21,
  emptyAdvice: 22,
  group: 28,
  list: 50,
  firstTab: 9001,
};
