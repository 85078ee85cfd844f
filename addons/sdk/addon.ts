import { setTimeout as sleep } from 'node:timers/promises';
import { format } from 'node:util';
import type { ItemData } from '../items/item-data.js';
import { toItem } from './items.js';
import { link } from './link.js';
import { formatV } from './text/format.js';
import type * as Api from './types/addon.js';

/** `setTimeout` takes anything longer for a millisecond. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const addon: typeof Api.addon = {
  get id() {
    return link.start.id;
  },
  get folder() {
    return link.start.folder;
  },
  get dataFolder() {
    return link.start.data;
  },
  get tempFolder() {
    return link.start.special.temp ?? link.start.cache;
  },
  get args() {
    return link.start.argv.slice(1);
  },
  get item() {
    const data = link.start.extra.listItem as ItemData | undefined;
    return data && toItem(data);
  },
  signal: link.signal,
  async info() {
    const { name, version, icon, fanart } = await link.call<Api.AddonInfo>('addon.info');
    return { name, version, icon, fanart };
  },
};

export const wait: typeof Api.wait = async (milliseconds = Infinity) => {
  let left = milliseconds;
  do {
    await sleep(Math.min(Math.max(left, 0), LONGEST_TIMER_MS), true, { signal: link.signal }).catch(
      () => false,
    );
    left -= LONGEST_TIMER_MS;
  } while (left > 0 && !link.signal.aborted);
  return !link.signal.aborted;
};

/** Asks the host once, and again after it has said that the add-on's settings or strings have changed. */
export function remembered<T>(call: string): { get(): Promise<T>; forget(): void } {
  let answer: Promise<T> | undefined;
  const forget = () => void (answer = undefined);
  link.listen('addon.stale', forget);
  return { get: () => (answer ??= link.call<T>(call)), forget };
}

const strings = remembered<Record<number, string>>('addon.strings');

export const localize: typeof Api.localize = async (id, ...values) => {
  const text = (await strings.get())[id];
  if (text === undefined) throw new RangeError(`strings.po has no text with the id ${id}`);
  return values.length > 0 ? formatV(text, values) : text;
};

function logAt(level: number): (...parts: unknown[]) => void {
  return (...parts) => link.tell('log', { level, text: format(...parts) });
}

export const log: typeof Api.log = { debug: logAt(0), info: logAt(1), warn: logAt(2), error: logAt(3) };
