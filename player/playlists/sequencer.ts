import { computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { Library } from '../../library/library.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { Deck } from '../playback/deck.js';
import type { Cue, Ending, StartPoint } from '../playback/playback.js';
import { isStreamFile } from '../playback/source.js';
import { reportFailure } from '../playback/supervision.js';
import type { PlaybackType } from '../player.js';
import { MAX_ITEMS } from './folders.js';
import { Playlist } from './playlist.js';
import { needsResolving, type Resolver } from './resolver.js';

const MAX_FAILURES_IN_A_ROW = 20;
const MAX_NESTING = 5;

export const isPlaylistFile = (item: MediaItem): boolean => item.kind === 'playlist' && !isStreamFile(item);

type Start = Omit<Cue, 'item' | 'list'>;

/** Takes the deck through the audio or the video playlist. */
export class Sequencer {
  readonly lists: Record<PlaybackType, Playlist> = { audio: new Playlist(), video: new Playlist() };
  /** The playlist that is being played. */
  readonly active = signal<PlaybackType | undefined>(undefined);
  /** Counts what the viewer asks for, so that an answer that took long does not undo a later wish. */
  private wishes = 0;
  /** Counts the times that an item was started or playback was stopped, for whatever reason. */
  private moves = 0;
  private failures = 0;
  /** For an item that came out of a playlist file: that file, and those that led to it. */
  private readonly origins = new WeakMap<MediaItem, string[]>();

  constructor(
    private readonly core: Core,
    private readonly deck: Deck,
    private readonly library: Library,
    private readonly resolver: Resolver,
  ) {
    deck.opened.on(({ cue }) => this.pointAt(cue));
    deck.ended.on((ending) => this.moveOn(ending));
    computed(() => this.gaplessCue()).subscribe((cue) => {
      if (deck.loaded.peek()) void deck.follow(cue);
    });
  }

  get activeList(): Playlist | undefined {
    return this.active.value && this.lists[this.active.value];
  }

  /** Supersedes whatever was asked for before. The result tells whether this is still the latest wish. */
  newWish(): () => boolean {
    const wish = ++this.wishes;
    return () => wish === this.wishes;
  }

  /** A position past the end plays the last item, as in Kodi. `resolved` is what that item has just resolved to. */
  async play(
    list: PlaybackType,
    position: number,
    { startSeconds, startPercent, resume }: StartPoint = {},
    resolved?: MediaItem,
  ): Promise<void> {
    const { size } = this.lists[list];
    this.failures = 0;
    if (size > 0)
      await this.start(
        list,
        Math.min(position, size - 1),
        { requested: true, startSeconds, startPercent, resume },
        resolved,
      );
  }

  /** Does nothing when the playlist has no item that far from the current one. */
  async skip(offset: number): Promise<void> {
    const list = this.active.peek();
    const index = list && this.lists[list].indexAt(offset);
    if (list && index !== undefined) await this.play(list, index);
  }

  stop(): void {
    this.newWish();
    this.finish();
  }

  private newMove(): () => boolean {
    const move = ++this.moves;
    return () => move === this.moves;
  }

  private finish(): void {
    this.newMove();
    for (const list of Object.values(this.lists)) list.position.value = -1;
    this.active.value = undefined;
    this.deck.close();
  }

  private async start(list: PlaybackType, index: number, start: Start, resolved?: MediaItem): Promise<void> {
    // A playlist that moves on by itself does not cancel what the viewer is waiting for.
    const isLatestMove = this.newMove();
    const isLatest = start.requested ? this.newWish() : isLatestMove;
    const item = this.lists[list].items.peek()[index];
    if (!item) {
      this.finish();
      return;
    }
    const cue = { ...start, item, list };
    if (!isPlaylistFile(item)) {
      if (resolved) this.deck.open({ ...cue, item: resolved, queued: item });
      else if (needsResolving(item)) await this.resolveAndOpen(cue, isLatest);
      else this.deck.open(cue);
      return;
    }
    try {
      const entries = await this.entriesOf(item);
      if (isLatest()) await this.start(list, this.replace(cue, entries), start);
    } catch (error) {
      if (!isLatest()) return;
      reportFailure(this.core, item, messageOf(error));
      this.pointAt(cue);
      this.advance(list, true);
    }
  }

  private async resolveAndOpen(cue: Cue, isLatest: () => boolean): Promise<void> {
    const url = await this.resolver.addressOf(cue.item);
    const opening = this.openResolved(cue, url, isLatest);
    // A plug-in may take long, or may itself be the caller.
    if (!isPluginUrl(url)) await opening;
  }

  private async openResolved(cue: Cue, url: string, isLatest: () => boolean): Promise<void> {
    const { item, list, requested } = cue;
    const readied = await this.resolver.ready(item, url, cue, isLatest);
    if (!isLatest()) return;
    if (readied === 'cancelled') {
      if (this.deck.playback.peek()?.hasEnded()) this.finish();
    } else if (typeof readied === 'object' && 'item' in readied) {
      this.deck.open({ ...cue, ...readied.start, item: readied.item, queued: item });
    } else if (readied !== 'failed' && (this.origins.get(item)?.length ?? 0) < MAX_NESTING) {
      await this.start(list, this.replace(cue, readied.entries), { requested });
    } else {
      this.pointAt(cue);
      this.advance(list, true);
    }
  }

  private async entriesOf(file: MediaItem): Promise<MediaItem[]> {
    const origins = [...(this.origins.get(file) ?? []), file.path];
    if (origins.length > MAX_NESTING)
      throw new InputError(`playlists nest deeper than ${MAX_NESTING} levels`);
    const { catalogue } = this.library;
    const listed = catalogue.handles(file.path)
      ? catalogue.filesOf(file)
      : this.library.list(file.path, 'files');
    const entries = (await listed).filter((entry) => !isPlaylistFile(entry) || !origins.includes(entry.path));
    if (entries.length === 0) throw new InputError('it lists nothing to play');
    return entries.slice(0, MAX_ITEMS);
  }

  /** Puts a playlist file's entries in its place, and returns that place. */
  private replace({ item, list }: Cue, entries: MediaItem[]): number {
    const playlist = this.lists[list];
    const index = playlist.items.peek().indexOf(item);
    if (index < 0) return index;
    const origins = [...(this.origins.get(item) ?? []), item.path];
    playlist.remove(index);
    for (const entry of playlist.insert(entries, index)) this.origins.set(entry, origins);
    return index;
  }

  private pointAt({ item, queued = item, list }: Cue): void {
    for (const playlist of Object.values(this.lists))
      playlist.position.value = playlist.items.peek().indexOf(queued);
    this.active.value = list;
  }

  private moveOn({ playback, how, followed }: Ending): void {
    if (how === 'finished') this.failures = 0;
    if (!followed && (how === 'finished' || how === 'failed'))
      this.advance(playback.cue.list, how === 'failed');
  }

  private advance(list: PlaybackType, failed: boolean): void {
    const playlist = this.lists[list];
    const index = failed ? playlist.indexAt(1) : this.nextIndex(playlist);
    const exhausted = failed && ++this.failures >= Math.min(playlist.size, MAX_FAILURES_IN_A_ROW);
    if (exhausted && playlist.size > 1) {
      const text = msg('{0} items in a row could not be played.', this.failures);
      this.core.notices.emit({ icon: 'error', title: msg('Playback has stopped'), text });
    }
    // Every listener hears of this ending before the next file opens.
    const isLatest = this.newMove();
    queueMicrotask(() => {
      if (!isLatest()) return;
      if (index === undefined || exhausted) this.finish();
      else void this.start(list, index, { requested: false });
    });
  }

  private nextIndex(playlist: Playlist): number | undefined {
    return playlist.repeat.value === 'one' && playlist.current
      ? playlist.position.value
      : playlist.indexAt(1);
  }

  private gaplessCue(): Cue | undefined {
    const playback = this.deck.loaded.value;
    if (playback?.phase.value !== 'playing' || playback.type.value !== 'audio') return undefined;
    const { list } = playback.cue;
    const item = this.lists[list].items.value[this.nextIndex(this.lists[list]) ?? -1];
    // A plug-in is asked when its turn comes: it may show dialogs, and its addresses expire.
    return item?.kind === 'audio' && !isPluginUrl(item.path) ? { item, list, requested: false } : undefined;
  }
}
