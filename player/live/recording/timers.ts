import { InputError } from '../../../system/logging/errors.js';
import type { Guide } from '../guide/guide.js';
import type { LiveSettings } from '../settings.js';
import { HOUR, MINUTE, type Broadcast, type Channel } from '../types.js';
import { isRule, type Book, type BookPages, type Timer } from './book.js';

/** For a channel without a guide, as in Kodi. */
const INSTANT_MS = 2 * HOUR;
/** A broadcast of the same title this near to a timer's start is the same one, at a new time. */
const MOVED_WITHIN_MS = 3 * HOUR;

export const beginningOf = ({ start, marginStart }: Timer): number => start - marginStart * MINUTE;
export const endOf = ({ end, marginEnd }: Timer): number => end + marginEnd * MINUTE;
export const isPending = (timer: Timer): boolean => !isRule(timer) && timer.failure === undefined;

function factsOf({ id, title, start, end, episodeName, plot, genres, season, episode, image }: Broadcast) {
  return { broadcastId: id, title, start, end, episodeName, plot, genres, season, episode, image };
}

const timerFor = (timers: readonly Timer[], { channelId, id, start }: Broadcast): Timer | undefined =>
  timers.find(
    (timer) =>
      isPending(timer) &&
      timer.channelId === channelId &&
      (timer.broadcastId === id || timer.start === start),
  );

const ruleFor = (timers: readonly Timer[], { channelId, title }: Broadcast): Timer | undefined =>
  timers.find((timer) => isRule(timer) && timer.channelId === channelId && timer.title === title);

/** Gives each coming broadcast that a rule is about a timer, once: one that the viewer has deleted stays so. */
function serve(pages: BookPages, rule: Timer, broadcasts: readonly Broadcast[]): void {
  const served = new Set(rule.served?.filter((start) => start > Date.now() - 24 * HOUR));
  for (const broadcast of broadcasts) {
    if (broadcast.title !== rule.title || broadcast.end <= Date.now() || served.has(broadcast.start))
      continue;
    served.add(broadcast.start);
    if (!timerFor(pages.timers, broadcast))
      pages.timers.push({
        ...rule,
        ...factsOf(broadcast),
        id: ++pages.lastId,
        served: undefined,
        ruleId: rule.id,
      });
  }
  rule.served = [...served];
}

function follow(pages: BookPages, timer: Timer, broadcasts: readonly Broadcast[]): void {
  const distance = ({ start }: Broadcast) => Math.abs(start - timer.start);
  const [nearest] = broadcasts
    .filter((broadcast) => broadcast.title === timer.title && distance(broadcast) <= MOVED_WITHIN_MS)
    .filter(
      (broadcast) => (timerFor(pages.timers, broadcast) ?? timer) === timer && broadcast.end > Date.now(),
    )
    .sort((first, second) => distance(first) - distance(second));
  if (nearest && (timer.recordingId === undefined || distance(nearest) === 0))
    Object.assign(timer, factsOf(nearest));
}

/** What is to be recorded. Reading is reactive, and each change resolves once it is on disk. */
export class Timers {
  constructor(
    private readonly book: Book,
    private readonly guide: Guide,
    private readonly settings: LiveSettings,
  ) {}

  /** Rules first, and then by their starts. */
  get all(): Timer[] {
    return this.book.pages.value.timers.toSorted(
      (first, second) => Number(isRule(second)) - Number(isRule(first)) || first.start - second.start,
    );
  }

  for(broadcast: Broadcast): Timer | undefined {
    return timerFor(this.book.pages.value.timers, broadcast);
  }

  ruleFor(broadcast: Broadcast): Timer | undefined {
    return ruleFor(this.book.pages.value.timers, broadcast);
  }

  /** Those whose time has come. */
  get recording(): Timer[] {
    return this.book.pages.value.timers.filter(
      (timer) => isPending(timer) && timer.recordingId !== undefined,
    );
  }

  recordingOn(channelId: number): Timer | undefined {
    return this.recording.find((timer) => timer.channelId === channelId);
  }

  async add(channel: Channel, broadcast: Broadcast, { rule = false, reminder = false } = {}): Promise<void> {
    if (!rule && broadcast.end <= Date.now()) throw new InputError('that programme is over');
    const coming = rule ? await this.guide.of(channel.id, Date.now()) : [];
    await this.book.change((pages) => {
      if ((rule ? ruleFor : timerFor)(pages.timers, broadcast))
        throw new InputError('that programme has a timer already');
      const timer = {
        ...this.blank(pages, channel, reminder),
        ...factsOf(broadcast),
        served: rule ? [] : undefined,
      };
      pages.timers.push(timer);
      if (rule) serve(pages, timer, coming);
    });
  }

  /** Until the end of what is on. */
  async recordNow(channel: Channel): Promise<void> {
    const [{ now } = {}] = await this.guide.nowAndNext([channel.id]);
    const time = Date.now();
    await this.book.change((pages) => {
      const isOn = (timer: Timer) => isPending(timer) && !timer.reminder && beginningOf(timer) <= Date.now();
      if (pages.timers.some((timer) => timer.channelId === channel.id && isOn(timer))) return;
      const facts = now ? factsOf(now) : { title: channel.name, start: time, end: time + INSTANT_MS };
      pages.timers.push({ ...this.blank(pages, channel, false), ...facts });
    });
  }

  /** A rule takes its timers with it, except one that is recording. */
  remove({ id }: Pick<Timer, 'id'>): Promise<void> {
    return this.book.change((pages) => {
      pages.timers = pages.timers.filter(
        (timer) => timer.id !== id && (timer.ruleId !== id || timer.recordingId !== undefined),
      );
    });
  }

  /** After a refresh: moves timers with their broadcasts, and applies the rules to the new days. */
  async followGuide(): Promise<void> {
    const ids = [...new Set(this.all.map(({ channelId }) => channelId))];
    if (ids.length === 0) return;
    const found = await this.guide.around(ids, Date.now(), Number.MAX_SAFE_INTEGER);
    const broadcastsOf = ({ channelId }: Timer) => found[ids.indexOf(channelId)] ?? [];
    await this.book.change((pages) => {
      for (const timer of pages.timers)
        if (isPending(timer) && timer.broadcastId !== undefined) follow(pages, timer, broadcastsOf(timer));
      for (const rule of pages.timers.filter(isRule)) serve(pages, rule, broadcastsOf(rule));
    });
  }

  private blank(pages: BookPages, { id, name, radio }: Channel, reminder: boolean) {
    const marginStart = reminder ? 0 : this.settings.marginStart.value;
    const marginEnd = reminder ? 0 : this.settings.marginEnd.value;
    return { id: ++pages.lastId, channelId: id, channelName: name, radio, reminder, marginStart, marginEnd };
  }
}
