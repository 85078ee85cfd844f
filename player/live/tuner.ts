import { computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Deck } from '../playback/deck.js';
import type { PartyMode } from '../playlists/party-mode.js';
import type { Sequencer } from '../playlists/sequencer.js';
import type { Guide } from './guide/guide.js';
import type { Lineup } from './lineup.js';
import { channelIdIn, channelPath } from './paths.js';
import type { Broadcast, Channel, Group } from './types.js';

export interface TunerNeeds {
  deck: Deck;
  sequencer: Sequencer;
  party: PartyMode;
}

/** A channel as the player's labels see it: under the title of what is on. */
export function channelItem(channel: Channel, now?: Broadcast): MediaItem {
  return {
    path: channelPath(channel),
    label: channel.name,
    kind: channel.radio ? 'audio' : 'video',
    art: channel.logo ? { thumb: channel.logo, icon: channel.logo } : {},
    tags: {
      title: now?.title || channel.name,
      genres: now?.genres,
      year: now?.year,
      artists: channel.radio ? [channel.name] : undefined,
    },
    details: {
      plot: now?.plot,
      season: now?.season,
      episode: now?.episode,
      directors: now?.directors,
      writers: now?.writers,
    },
  };
}

/** Plays channels, and moves among them. */
export class Tuner {
  readonly playing: ReadonlySignal<Channel | undefined>;
  private readonly groupId = signal<number | undefined>(undefined);
  /** A refresh may take away the channel that is being watched. */
  private last?: Channel;
  private readonly unwatch: () => void;

  constructor(
    private readonly needs: TunerNeeds,
    private readonly lineup: ReadonlySignal<Lineup>,
    guide: Guide,
  ) {
    const { deck } = needs;
    this.playing = computed(() => {
      const id = channelIdIn(deck.playback.value?.cue.item.path ?? '');
      this.last = lineup.value.channel(id) ?? (this.last?.id === id ? this.last : undefined);
      return this.last;
    });
    const now = computed(() => this.playing.value && guide.shownNow(this.playing.value.id).now);
    this.unwatch = effect(() => {
      const [playback, channel, broadcast] = [
        deck.loaded.value ?? deck.playback.value,
        this.playing.value,
        now.value,
      ];
      if (playback && channel) untracked(() => (playback.item.value = channelItem(channel, broadcast)));
    });
  }

  /** The one that channel up and down stay within: where the channel was chosen. Reactive. */
  get group(): Group | undefined {
    const channel = this.playing.value;
    const groups = channel ? this.lineup.value.groupsOf(channel.radio) : [];
    return (
      groups.find(({ id, name }) => id === this.groupId.value && channel?.groups.includes(name)) ?? groups[0]
    );
  }

  /** As in Kodi, a channel is no entry of a playlist. The one that is on goes on undisturbed. */
  play(channel: Channel, group?: Group): void {
    const { deck, sequencer, party } = this.needs;
    this.groupId.value = group?.id;
    sequencer.newWish();
    if (this.playing.peek()?.id === channel.id && !deck.playback.peek()?.hasEnded()) return;
    const list = channel.radio ? 'audio' : 'video';
    party.end();
    // It would take over when the stream ends.
    if (sequencer.lists[list].size > 0) sequencer.lists[list].clear();
    deck.open({ item: channelItem(channel), list, requested: true });
  }

  /** Returns whether a channel is playing. */
  step(direction: 1 | -1): boolean {
    const { group } = this;
    if (!group) return false;
    const index = group.channels.findIndex(({ id }) => id === this.playing.peek()?.id);
    const next = group.channels.at((index + direction) % group.channels.length);
    if (next) this.play(next, group);
    return true;
  }

  /** Returns whether there is such a channel, among those of the kind that is playing. */
  switchTo(number: string): boolean {
    const channel = this.lineup.peek().numbered(this.playing.peek()?.radio ?? false, number);
    if (channel) this.play(channel, this.group);
    return channel !== undefined;
  }

  stop(): void {
    this.unwatch();
  }
}
