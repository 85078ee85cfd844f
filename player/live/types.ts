// What live TV deals in. Times are milliseconds since 1970.
import { msg, type Message } from '../../system/locale/message.js';

export interface Channel {
  /** It stays the same from one refresh of the list to the next. */
  readonly id: number;
  readonly name: string;
  readonly number: number;
  /** The 2 of channel 7.2, or 0. */
  readonly subNumber: number;
  readonly radio: boolean;
  readonly logo: string;
  readonly groups: readonly string[];
  /** With Kodi's `|Header=value` ending. It may hold a password anywhere, so it is never shown, logged or sent. */
  readonly address: string;
  /** `tvg-id` and `tvg-name`. */
  readonly guideId: string;
  readonly guideName: string;
  /** Added to the times of its guide. */
  readonly shift: number;
}

export interface Group {
  readonly id: number;
  readonly radio: boolean;
  /** Empty for the group of all TV or all radio channels. */
  readonly name: string;
  readonly channels: readonly Channel[];
}

export interface ChannelList {
  channels: Channel[];
  groups: Omit<Group, 'channels'>[];
  /** The guides that the list names itself. */
  guides: string[];
}

export interface Programme {
  title: string;
  episodeName?: string;
  plot?: string;
  genres?: string[];
  season?: number;
  episode?: number;
  part?: number;
  /** `YYYY-MM-DD`. */
  firstAired?: string;
  year?: number;
  image?: string;
  /** From 0 to 10. */
  rating?: number;
  leastAge?: number;
  cast?: string[];
  directors?: string[];
  writers?: string[];
}

export interface Broadcast extends Programme {
  /** It stays the same for as long as its channel and its start do. */
  id: number;
  channelId: number;
  start: number;
  end: number;
}

export interface NowAndNext {
  now?: Broadcast;
  next?: Broadcast;
}

/** With a list of broadcasts in the order of their starts. */
export const nowAndNextIn = (broadcasts: readonly Broadcast[], time: number): NowAndNext => ({
  now: broadcasts.find(({ start, end }) => start <= time && time < end),
  next: broadcasts.find(({ start }) => start > time),
});

export const percentOf = ({ start, end }: Broadcast, time: number): number =>
  Math.max(0, Math.min(100, (100 * (time - start)) / (end - start)));

export const numberLabel = ({ number, subNumber }: Channel): string =>
  subNumber ? `${number}.${subNumber}` : String(number);

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

export const groupLabel = ({ name }: Group): Message | string => name || msg('All channels');
