import { join } from 'node:path';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Library } from '../../library/library.js';
import type { Core } from '../../system/core.js';
import type { Prompts } from '../../system/events/notices.js';
import type { Files } from '../../system/files/files.js';
import { msg } from '../../system/locale/message.js';
import { Guide } from './guide/guide.js';
import type { Lineup } from './lineup.js';
import { channelIdIn } from './paths.js';
import { Book, type Recording, type Timer } from './recording/book.js';
import { recordingItem, Recordings } from './recording/recordings.js';
import { Scheduler } from './recording/scheduler.js';
import { Timers } from './recording/timers.js';
import { Refresher } from './refresher.js';
import type { LiveSettings } from './settings.js';
import { Tuner, type TunerNeeds } from './tuner.js';
import type { Broadcast, Channel } from './types.js';

export interface LiveNeeds extends TunerNeeds {
  core: Core;
  files: Files;
  library: Library;
  prompts: Prompts;
}

const REMINDER_MS = 30_000;

/** All of live TV. It is loaded once a channel list has been set. */
export class LiveTv {
  readonly guide: Guide;
  readonly refresher: Refresher;
  readonly tuner: Tuner;
  readonly timers: Timers;
  readonly recordings: Recordings;
  private readonly book: Book;
  private readonly scheduler: Scheduler;
  private watchers: (() => void)[] = [];

  constructor(
    private readonly needs: LiveNeeds,
    settings: LiveSettings,
  ) {
    const { core, files, library } = needs;
    this.book = new Book(core);
    this.guide = new Guide(join(core.home.cache, 'live-guide.db'), core.log);
    this.refresher = new Refresher(core, files, settings, this.guide);
    this.tuner = new Tuner(needs, this.refresher.lineup, this.guide);
    this.timers = new Timers(this.book, this.guide, settings);
    this.scheduler = new Scheduler(this.book, {
      core,
      files,
      settings,
      channel: (id) => this.lineup.channel(id),
    });
    this.recordings = new Recordings(this.book, {
      files,
      library,
      stopRecording: (id) => this.removeTimer({ id }),
    });
  }

  /** Reactive. */
  get lineup(): Lineup {
    return this.refresher.lineup.value;
  }

  /** Reactive. */
  get playingRecording(): Recording | undefined {
    const playing = this.needs.deck.playback.value?.cue.item.path;
    return this.recordings.all.find(({ path }) => path === playing);
  }

  /** Resolves once the channels of the last run are there. */
  async start(): Promise<void> {
    const { core, deck } = this.needs;
    const logFailure = (error: unknown) => core.log.error(error, 'live TV could not save a change');
    await this.refresher.loadStored();
    this.watchers = [
      this.refresher.refreshed.on(() => void this.timers.followGuide().catch(logFailure)),
      this.scheduler.reminded.on((timer) => void this.remind(timer)),
      deck.ended.on(({ how, playback: { cue } }) => {
        if (how === 'finished' && channelIdIn(cue.item.path) !== undefined)
          core.notices.emit({ icon: 'warning', title: cue.item.label, text: msg('Its stream has ended.') });
      }),
      deck.started.on(() => {
        const channel = this.tuner.playing.peek();
        if (channel) this.book.change(({ watched }) => (watched[channel.id] = Date.now())).catch(logFailure);
      }),
    ];
    this.scheduler.start();
    this.refresher.start();
  }

  async stop(): Promise<void> {
    for (const unwatch of this.watchers) unwatch();
    this.tuner.stop();
    this.refresher.stop();
    await Promise.all([this.scheduler.stop(), this.guide.stop()]);
  }

  lastWatched({ id }: Channel): number | undefined {
    return this.book.pages.value.watched[id];
  }

  /** The one that was watched last, or else the first. */
  usualChannel(radio: boolean): Channel | undefined {
    const time = (channel: Channel) => this.lastWatched(channel) ?? 0;
    return this.lineup.all(radio).toSorted((first, second) => time(second) - time(first))[0];
  }

  recordingOf({ channelId, id, title }: Broadcast): Recording | undefined {
    return this.recordings.all.find(
      (recording) =>
        recording.broadcastId === id && recording.channelId === channelId && recording.title === title,
    );
  }

  /** With its watch state. */
  async itemOf(recording: Recording): Promise<MediaItem> {
    return (await this.recordings.items([recording]))[0] ?? recordingItem(recording);
  }

  /** These three resolve when a recording that they start or stop has been started or stopped. */
  async addTimer(...request: Parameters<Timers['add']>): Promise<void> {
    await this.timers.add(...request);
    await this.scheduler.catchUp();
  }

  async removeTimer(timer: Pick<Timer, 'id'>): Promise<void> {
    await this.timers.remove(timer);
    await this.scheduler.catchUp();
  }

  async setRecording(channel: Channel, wanted: boolean): Promise<void> {
    if (wanted) await this.timers.recordNow(channel);
    else
      for (const timer of this.timers.recording)
        if (timer.channelId === channel.id) await this.timers.remove(timer);
    await this.scheduler.catchUp();
  }

  holdsArt(path: string): boolean {
    return (
      this.lineup.holdsArt(path) ||
      this.guide.holdsArt(path) ||
      this.recordings.all.some(({ image }) => image === path)
    );
  }

  private async remind({ channelId, title }: Timer): Promise<void> {
    const channel = this.lineup.channel(channelId);
    if (!channel || this.tuner.playing.peek()?.id === channelId) return;
    const question = {
      title: msg('Reminder'),
      text: msg('{0} is beginning on {1}.', title, channel.name),
      yes: msg('Watch'),
    };
    if (await this.needs.prompts.confirm({ ...question, signal: AbortSignal.timeout(REMINDER_MS) }))
      this.tuner.play(channel);
  }
}
