import { computed } from '@preact/signals-core';
import type { Core } from '../system/core.js';
import { InputError } from '../system/logging/errors.js';
import { ifReadyWithin } from '../system/workers/patience.js';
import { addCommands } from './commands/add-commands.js';
import { addInfos } from './info/add-infos.js';
import { addLive } from './live/add-live.js';
import type { LiveSlot } from './live/slot.js';
import { assembleParts, type Parts, type PlayerNeeds } from './parts.js';
import type { PlaybackOptions, PlaybackType, Player, Queue } from './player.js';
import { addRpc } from './rpc/add-rpc.js';
import { tapOpener } from './tap/open-tap.js';
import { isViewMode, OFFERED_VIEW_MODES } from './video/view-modes.js';

/** mpv normally quits within milliseconds. One that is stuck in a read is left to end with the process. */
const QUIT_PATIENCE_MS = 300;

/** For a change that takes effect at once, behind a member that may wait. */
const done = (change: () => unknown): Promise<void> => new Promise((resolve) => resolve(void change()));

function playbackOptions({ tracks, audioDelay, subtitleDelay, framing, seeker }: Parts): PlaybackOptions {
  return {
    audioTracks: tracks.lists.audio,
    subtitleTracks: tracks.lists.sub,
    subtitlesShown: tracks.subtitlesShown,
    audioDelay: audioDelay.seconds,
    subtitleDelay: subtitleDelay.seconds,
    viewModes: OFFERED_VIEW_MODES,
    viewMode: framing.mode,
    chapters: seeker.chapters,
    selectAudio: (index) => tracks.select('audio', index),
    selectSubtitle: (index) => tracks.select('sub', index),
    showSubtitles: (shown) => done(() => (tracks.subtitlesShown.value = shown)),
    addSubtitle: (path) => tracks.addSubtitle(path),
    setAudioDelay: (seconds) => done(() => audioDelay.set(seconds)),
    setSubtitleDelay: (seconds) => done(() => subtitleDelay.set(seconds)),
    setViewMode: (id) =>
      done(() => {
        if (!isViewMode(id)) throw new InputError(`there is no view mode named ${id}`);
        framing.choose(id);
      }),
  };
}

function queue({ sequencer }: Parts, type: PlaybackType): Queue {
  const list = sequencer.lists[type];
  return {
    items: list.shown,
    position: list.position,
    play: (index) => sequencer.play(type, index),
    remove(index) {
      // The playing item stays, as in Kodi: the playlist would lose its place.
      if (index !== list.position.peek()) list.remove(index);
    },
    swap: (first, second) => list.swap(first, second),
    clear: () => list.clear(),
  };
}

export function startPlayer(core: Core, needs: PlayerNeeds): Player & { live: LiveSlot } {
  const parts = assembleParts(core, needs);
  addRpc(parts);
  addInfos(parts);
  addCommands(parts);
  addLive(core, parts.live);
  parts.live.start({ ...parts, files: needs.files });
  const { deck, engine, launcher, mixer, pictures, progress, sequencer, transport } = parts;
  core.profiles.follow({
    // What is playing, how far it got and what is queued belong to the profile that is being left.
    async loading() {
      pictures.stop();
      sequencer.stop();
      for (const list of Object.values(sequencer.lists)) list.clear();
      await progress.saved();
    },
  });
  return {
    current: computed(() => {
      const playback = deck.playback.value;
      return playback && { item: playback.item.value, type: playback.type.value };
    }),
    started: {
      on: (listener) =>
        deck.started.on(({ type, cue }) => listener({ type: type.peek(), requested: cue.requested })),
    },
    resolving: parts.resolver.waiting,
    paused: computed(() => transport.speed.value === 0),
    options: playbackOptions(parts),
    queues: { audio: queue(parts, 'audio'), video: queue(parts, 'video') },
    slideshow: pictures,
    live: parts.live,
    volumeUsed: mixer.used,
    play: (items, options) => launcher.play(items, options),
    enqueue: (item, next) => launcher.enqueue(item, next),
    seekTo: (seconds) => transport.seekTo(seconds),
    tapSound: tapOpener(parts),
    async shutDown() {
      pictures.stop();
      sequencer.stop();
      await Promise.all([
        progress.saved(),
        parts.live.stop(),
        mixer.saved(),
        ifReadyWithin(QUIT_PATIENCE_MS, engine.release()),
      ]);
    },
  };
}
