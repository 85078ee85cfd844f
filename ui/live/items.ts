// Channels, broadcasts, timers and recordings as entries of a list.
import { computed } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { clockText, dayText } from '../../player/live/clock-text.js';
import type { Timer } from '../../player/live/recording/book.js';
import { channelItem } from '../../player/live/tuner.js';
import { numberLabel, percentOf, type Broadcast, type Channel } from '../../player/live/types.js';
import type { ListItem } from '../controls/list-item.js';
import type { LiveContext } from './context.js';

/** By the names of Kodi's `ListItem.*` infos. A condition holds unless it is empty. */
type Facts = Record<string, string>;
type Slot = Pick<Broadcast, 'start' | 'end' | 'title' | 'episodeName'>;

const flag = (holds: unknown): string => (holds ? 'true' : '');

export const slotFacts = ({ core }: LiveContext, { start, end, title, episodeName = '' }: Slot): Facts => ({
  startdate: dayText(core.locale, start),
  starttime: clockText(core.locale, start),
  endtime: clockText(core.locale, end),
  epgeventtitle: title,
  episodename: episodeName,
});

export const timerFacts = (timer: Timer | undefined): Facts => ({
  hastimer: flag(timer),
  hasreminder: flag(timer?.reminder),
  isrecording: flag(timer?.recordingId !== undefined && timer.failure === undefined),
});

const channelFacts = (channel: Channel): Facts => ({
  channelname: channel.name,
  channelnumberlabel: numberLabel(channel),
});

/** An item whose facts follow the guide, the clock and the timers. */
export function following(
  label: string,
  describe: () => { media: MediaItem; facts: Facts; playing?: boolean },
  actions: Pick<ListItem, 'activate' | 'contextMenu' | 'actions'> = {},
): ListItem {
  const state = computed(describe);
  return {
    label,
    ...actions,
    get media() {
      return state.value.media;
    },
    get properties() {
      return state.value.facts;
    },
    get playing() {
      return state.value.playing;
    },
  };
}

export function describeChannel(context: LiveContext, channel: Channel): Parameters<typeof following>[1] {
  const { guide, timers, tuner } = context.live;
  return () => {
    const { now, next } = guide.shownNow(channel.id);
    const facts = {
      ...channelFacts(channel),
      ...timerFacts(timers.recordingOn(channel.id)),
      ...(now && {
        ...slotFacts(context, now),
        hasepg: 'true',
        progress: String(Math.round(percentOf(now, guide.clock().getTime()))),
      }),
      nexttitle: next?.title ?? '',
      nextstarttime: clockText(context.core.locale, next?.start),
    };
    return { media: channelItem(channel, now), facts, playing: tuner.playing.value?.id === channel.id };
  };
}

/** Without a broadcast it stands for a gap in the channel's guide. */
export function broadcastItem(
  context: LiveContext,
  channel: Channel,
  broadcast: Broadcast | undefined,
): ListItem {
  const { timers } = context.live;
  return following(broadcast?.title ?? '', () => ({
    media: channelItem(channel, broadcast),
    facts: {
      ...channelFacts(channel),
      ...(broadcast && {
        ...slotFacts(context, broadcast),
        ...timerFacts(timers.for(broadcast)),
        hasepg: 'true',
      }),
    },
  }));
}
