import { computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import type { LiveNeeds, LiveTv } from './live-tv.js';
import { channelIdIn } from './paths.js';
import { defineLiveSettings, type LiveSettings } from './settings.js';
import type { Channel, NowAndNext } from './types.js';

/** How long a client's call waits for a list that is being read for the first time. */
const FIRST_LIST_MS = 10_000;

/** Holds live TV while a channel list is set. Until then its code is not loaded. */
export class LiveSlot {
  readonly settings: LiveSettings;
  readonly service = signal<LiveTv | undefined>(undefined);
  readonly isWanted = computed(() => this.settings.list.value.trim() !== '');
  private turn: Promise<void> = Promise.resolve();
  private unwatch?: () => void;

  constructor(private readonly core: Core) {
    this.settings = defineLiveSettings(core.settings);
  }

  /** Reactive, as is the next. */
  get channel(): Channel | undefined {
    return this.service.value?.tuner.playing.value;
  }

  get onAir(): NowAndNext {
    const { channel } = this;
    return (channel && this.service.value?.guide.shownNow(channel.id)) ?? {};
  }

  start(needs: LiveNeeds): void {
    this.unwatch = this.isWanted.subscribe((isWanted) =>
      this.inTurn(() => (isWanted ? this.load(needs) : this.unload())),
    );
  }

  stop(): Promise<void> {
    this.unwatch?.();
    this.inTurn(() => this.unload());
    return this.turn;
  }

  /** Live TV, if it has channels or is about to have them. */
  async ready(): Promise<LiveTv | undefined> {
    await this.turn;
    const live = this.service.peek();
    if (!live) return undefined;
    const hasChannels = () => live.lineup.list.channels.length > 0;
    let unwatch: (() => void) | undefined;
    const settled = new Promise<void>((resolve) => {
      const isSettled = computed(() => hasChannels() || !live.refresher.running.value);
      unwatch = isSettled.subscribe((holds) => holds && resolve());
    });
    await ifReadyWithin(FIRST_LIST_MS, settled);
    unwatch?.();
    return hasChannels() ? live : undefined;
  }

  /** The channel that an item stands for, or undefined if its path is not that of one. */
  async channelOf({ path }: MediaItem): Promise<Channel | undefined> {
    const id = channelIdIn(path);
    if (id === undefined) return undefined;
    const channel = (await this.ready())?.lineup.channel(id);
    if (!channel) throw new InputError('that channel is not in the list');
    return channel;
  }

  /** Whether clients may fetch it, as the logo of a channel or the picture of a programme. */
  holdsArt(path: string): boolean {
    return this.service.peek()?.holdsArt(path) ?? false;
  }

  private inTurn(change: () => Promise<void>): void {
    this.turn = this.turn.then(change).catch((error: unknown) => {
      this.core.log.error(error, 'live TV has failed');
      this.core.notices.emit({ icon: 'error', title: msg('Live TV'), text: messageOf(error) });
    });
  }

  private async load(needs: LiveNeeds): Promise<void> {
    const live = new (await import('./live-tv.js')).LiveTv(needs, this.settings);
    await live.start().catch(async (error: unknown) => {
      await live.stop();
      throw error;
    });
    this.service.value = live;
  }

  private async unload(): Promise<void> {
    const live = this.service.peek();
    this.service.value = undefined;
    await live?.stop();
  }
}
