import { computed, effect } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Core } from '../../system/core.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Setting } from '../../system/settings/setting.js';
import { channelIdIn, serversOnly } from '../live/paths.js';
import { withoutSecrets } from './address.js';
import type { Deck } from './deck.js';
import type { Engine } from './engine.js';
import type { Transport } from './transport.js';

const RELEASE_AFTER_MS = 60_000;

export function reportFailure(
  { log, notices, strings }: Core,
  item: MediaItem,
  cause: Message | string,
): void {
  const text = typeof cause === 'string' ? withoutSecrets(cause) : cause;
  log.warn(`${withoutSecrets(item.path)} cannot be played: ${strings.say(text)}`);
  notices.emit({ icon: 'error', title: msg('Cannot play {0}', item.label), text });
}

/** Tells the viewer why playback failed, and ends a playback that gets nowhere. */
export function supervise(
  core: Core,
  { engine, deck, transport }: { engine: Engine; deck: Deck; transport: Transport },
  patience: Setting<number>,
): void {
  let censor = withoutSecrets;
  // mpv may still speak of a channel when the next file has been opened.
  deck.opened.on(({ cue }) => {
    if (channelIdIn(cue.item.path) !== undefined) censor = serversOnly;
  });
  engine.events.on((event) => {
    if (event.type === 'log') core.log.debug(`mpv ${event.prefix}: ${censor(event.text.trim())}`);
  });
  deck.ended.on(({ playback, cause }) => {
    if (cause) reportFailure(core, playback.cue.item, cause);
  });

  const signsOfLife = computed(
    () => `${transport.elapsed.value} ${Math.floor(engine.properties['demuxer-cache-time'].value ?? 0)}`,
  );
  effect(() => {
    const playback = deck.playback.value;
    const phase = playback?.phase.value;
    const resting = phase === 'ended' || (phase === 'playing' && transport.speed.value === 0);
    if (!playback || resting || !signsOfLife.value) return undefined;
    const giveUp = () => {
      // This core may be stuck in a read for good, so the next file gets a new one.
      void engine.release();
      deck.fail(playback, msg('No data has arrived for {0} seconds.', patience.value));
    };
    const timer = setTimeout(giveUp, patience.value * 1000);
    return () => clearTimeout(timer);
  });

  effect(() => {
    if (deck.playback.value || !engine.isRunning.value) return undefined;
    const timer = setTimeout(() => void engine.release(), RELEASE_AFTER_MS).unref();
    return () => clearTimeout(timer);
  });
}
