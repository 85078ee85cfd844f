import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import type { TvControl } from '../cec/tv-control.js';
import type { Core } from '../core.js';
import type { Unsubscribe } from '../events/topic.js';
import { textOf } from '../info/registry.js';

export const PLAYBACK_STATES = ['idle', 'playing', 'paused'] as const;

interface Level {
  volume: number;
  muted: boolean;
}

/** What plays, without its address, which may hold a login or a token. */
function nowPlaying({ info }: Core) {
  const holds = (name: string) => info.booleans.compile(name)?.({}) ?? false;
  const text = (name: string) => textOf(info.labels.compile(name)?.({}) ?? '');
  const count = (name: string) => (/^\d+$/.test(text(name)) ? Number(text(name)) : null);
  const isVideo = holds('Player.HasVideo');
  const hasMedia = holds('Player.HasMedia');
  const player = isVideo ? 'VideoPlayer' : 'MusicPlayer';
  const whileOpen = holds('Player.Paused') ? 'paused' : 'playing';
  return {
    playback: hasMedia ? whileOpen : 'idle',
    type: hasMedia ? (isVideo ? 'video' : 'audio') : '',
    title: text('Player.Title'),
    artist: text(`${player}.Artist`),
    album: text(`${player}.Album`),
    show: text('VideoPlayer.TVShowTitle'),
    season: count('VideoPlayer.Season'),
    episode: count('VideoPlayer.Episode'),
    duration: hasMedia ? count('Player.Duration(secs)') : null,
  };
}

/** The state as JSON text. It leaves out the time played, so it stays the same while a file plays on. */
export function watchState(
  core: Core,
  tv: TvControl,
  firstLevel: unknown,
): { state: ReadonlySignal<string>; unwatch: Unsubscribe } {
  const level = signal(firstLevel as Level);
  const unwatch = core.rpc.notifications.on(({ method, data }) => {
    if (method === 'Application.OnVolumeChanged') level.value = data as Level;
  });
  const state = computed(() => {
    const { volume, muted } = level.value;
    return JSON.stringify({
      ...nowPlaying(core),
      volume,
      muted,
      standby: tv.asleep.value,
      tv: tv.tvPower.value,
    });
  });
  return { state, unwatch };
}
