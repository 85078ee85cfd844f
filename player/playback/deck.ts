import { batch, computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { Topic } from '../../system/events/topic.js';
import { msg, type Message } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { EndFile, MpvEvent } from '../mpv/events.js';
import type { Mpv } from '../mpv/mpv.js';
import type { Engine } from './engine.js';
import { isAboutTap, loggedCause, reportedCause } from './failure.js';
import { Playback, type Cue, type Ending, type StartPoint } from './playback.js';
import type { Source } from './source.js';

async function loadFile(
  mpv: Mpv,
  { url, options }: Source,
  flags: string,
  from: StartPoint = {},
): Promise<number> {
  const start = from.startPercent ? `${from.startPercent}%` : from.startSeconds;
  const reply = await mpv.command('loadfile', {
    url,
    flags,
    options: start ? { ...options, start } : options,
  });
  return (reply as { playlist_entry_id: number }).playlist_entry_id;
}

/** Plays one file at a time, and can hold the next one ready so that music has no gaps. */
export class Deck {
  /** Set from the moment a file is opened until `close`, also after the file has ended. */
  readonly playback = signal<Playback | undefined>(undefined);
  /** The playback, from when its tracks and length are known until it ends. */
  readonly loaded = computed(() => (this.playback.value?.isLoaded ? this.playback.value : undefined));
  readonly opened = new Topic<Playback>();
  readonly started = new Topic<Playback>();
  readonly ended = new Topic<Ending>();
  readonly closed = new Topic();
  /** Runs between loading a video and its first frame. */
  prepareVideo: (item: MediaItem) => Promise<void> = () => Promise.resolve();

  /** The entry of mpv's playlist that its events are about. */
  private activeEntry?: number;
  private following?: { entry: number; cue: Cue; source: Source };
  private followRequests = 0;

  constructor(
    private readonly engine: Engine,
    private readonly findSource: (item: MediaItem) => Promise<Source>,
    private readonly usePlane: () => boolean,
  ) {
    engine.events.on((event) => this.handle(event));
  }

  /** Replaces whatever is playing. A failure comes as an ending. */
  open(cue: Cue): void {
    const playback = this.begin(new Playback(cue, false));
    this.load(playback).catch((error: unknown) => this.fail(playback, messageOf(error)));
  }

  /** Has mpv go on to this song, or to none, without waiting for the main thread. */
  async follow(cue: Cue | undefined): Promise<void> {
    const request = ++this.followRequests;
    await this.engine.attempt(async (mpv) => {
      await mpv.command('playlist-clear');
      this.dropFollowing();
      // A song that cannot be found is reported when its turn comes.
      const source = cue && (await this.findSource(cue.item));
      if (!cue || !source) return;
      try {
        if (request !== this.followRequests) return;
        const entry = await loadFile(mpv, source, 'append');
        this.dropFollowing();
        if (this.playback.peek()?.isLoaded) this.following = { entry, cue, source };
      } finally {
        if (this.following?.source !== source) source.release();
      }
    });
  }

  fail(playback: Playback, cause: Message | string): void {
    this.end(playback, { how: 'failed', cause });
  }

  close(): void {
    const playback = this.playback.peek();
    if (!playback) return;
    this.forgetFollowing();
    this.end(playback, { how: 'stopped' });
    void this.engine.attempt((mpv) => mpv.command('stop'));
    this.playback.value = undefined;
    this.closed.emit();
  }

  private begin(playback: Playback): Playback {
    const previous = this.playback.peek();
    this.forgetFollowing();
    if (previous) this.end(previous, { how: 'replaced' });
    this.playback.value = playback;
    this.opened.emit(playback);
    return playback;
  }

  private forgetFollowing(): void {
    this.dropFollowing();
    this.followRequests++;
  }

  private dropFollowing(): void {
    this.following?.source.release();
    this.following = undefined;
  }

  private async load(playback: Playback): Promise<void> {
    const source = await this.findSource(playback.cue.item);
    if (playback.hasEnded()) {
      source.release();
      return;
    }
    playback.adopt(source);
    const { engine } = this;
    const mpv = await (source.type === 'video' ? engine.startWithVideo(this.usePlane()) : engine.start());
    if (playback.hasEnded()) return;
    playback.entries = [await loadFile(mpv, source, 'replace', playback.cue)];
  }

  private end(playback: Playback, outcome: Pick<Ending, 'how' | 'cause'>, followed = false): void {
    if (playback.hasEnded()) return;
    const wasPlaying = playback.phase.peek() === 'playing';
    playback.phase.value = 'ended';
    playback.source?.release();
    this.ended.emit({ ...outcome, playback, wasPlaying, followed });
  }

  private handle(event: MpvEvent): void {
    if (event.type === 'start-file') this.activeEntry = event.entry;
    const playback = this.playback.peek();
    if (!playback || playback.hasEnded()) return;
    if (event.type === 'log' && !isAboutTap(event)) playback.noteComplaint(event.text);
    if (this.activeEntry === undefined || !playback.entries.includes(this.activeEntry)) return;
    if (event.type === 'end-file') this.fileEnded(playback, event);
    else if (event.type === 'playback-restart') this.reach(playback, 'first frame');
    else if (event.type === 'file-loaded') {
      this.prepare(playback).catch((error: unknown) => this.fail(playback, messageOf(error)));
    }
  }

  private async prepare(playback: Playback): Promise<void> {
    const { properties } = this.engine;
    await this.engine.refresh(
      'track-list',
      'chapter-list',
      'duration',
      'seekable',
      'metadata',
      'container-fps',
    );
    if (playback.hasEnded()) return;
    const hasPicture = properties['track-list']
      .peek()
      ?.some(({ type, albumart, selected }) => type === 'video' && selected && !albumart);
    batch(() => {
      if (!hasPicture) playback.type.value = 'audio';
      playback.duration.value = properties.duration.peek() ?? 0;
      playback.phase.value = 'loaded';
    });
    if (hasPicture) await this.prepareVideo(playback.item.peek());
    this.reach(playback, 'prepared');
  }

  private reach(playback: Playback, milestone: 'first frame' | 'prepared'): void {
    playback.milestones.add(milestone);
    if (playback.milestones.size < 2 || playback.phase.peek() !== 'loaded') return;
    playback.phase.value = 'playing';
    playback.complaints = [];
    this.started.emit(playback);
  }

  private fileEnded(playback: Playback, end: EndFile): void {
    if (end.reason === 'redirect') {
      playback.entries = Array.from({ length: end.insertedCount }, (_, index) => end.firstInserted + index);
      return;
    }
    // The address was a list of mirrors, and mpv goes on to the next.
    if (end.entry !== playback.entries.at(-1) && playback.phase.peek() === 'opening') return;
    const cause = this.causeOfFailure(playback, end);
    // After a failure the playlist decides anew, so that it does not repeat a broken song for ever.
    const following = cause ? undefined : this.following;
    this.end(playback, cause ? { how: 'failed', cause } : { how: 'finished' }, following !== undefined);
    if (!following || this.following !== following) return;
    this.following = undefined;
    const next = new Playback(following.cue, true);
    next.adopt(following.source);
    next.entries = [following.entry];
    this.begin(next);
  }

  private causeOfFailure(playback: Playback, { reason, error }: EndFile): Message | undefined {
    const logged = loggedCause(playback.complaints);
    if (reason === 'error') return logged ?? reportedCause(error);
    if (!playback.milestones.has('first frame')) return logged ?? reportedCause('nothingToPlay');
    // mpv takes a lost connection or a truncated file for the end.
    // The length of a song may be a mere estimate, so that alone proves nothing.
    const cutShort =
      playback.isFarFromEnd() && (playback.type.peek() === 'video' || playback.complaints.length > 0);
    return cutShort ? (logged ?? msg('It breaks off before its end.')) : undefined;
  }
}
