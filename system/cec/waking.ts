import type { Core } from '../core.js';
import type { Subscribable } from '../events/topic.js';
import { words } from '../locale/words.js';
import type { Parts, TvControl } from './tv-control.js';

/** These are pressed for music in the background, or sent by home automation once the TV is off. */
const NEED_NO_PICTURE = new Set(words('stop pause skipnext skipprevious volumeup volumedown mute'));

export interface Wakers {
  /** The viewer has pressed a key, on any remote or in an app. True when that found the screen covered. */
  keyUsed: Subscribable<boolean>;
  /** `requested` is false when a playlist moved on by itself. */
  playbackStarted: Subscribable<{ type: string; requested: boolean }>;
}

/** The only two things that turn the TV on without being told to, and neither does in the quiet time. */
export function wakeForViewer(core: Core, parts: Parts, control: TvControl, wakers: Wakers): void {
  const { bus, presence, standby, settings } = parts;
  function wake(tvToo: boolean): void {
    if (standby.quietMs > 0 || presence.isWakingTv) return;
    const isShown = presence.isActiveSource.peek() && control.tvPower.peek() === 'on';
    if (tvToo && !isShown) void control.activateSource();
    else standby.leave();
  }

  let deciding: NodeJS.Immediate | undefined;
  wakers.keyUsed.on((covered) => {
    const tvIsOff = control.tvPower.peek() === 'standby' || bus.physical.peek() === undefined;
    if (!covered && !(tvIsOff && bus.adapter.peek())) return;
    // By then the key's action is known.
    clearImmediate(deciding);
    deciding = setImmediate(() => wake(settings.wakeOnKey.value));
  });
  core.actions.intercept(({ name }) => {
    if (NEED_NO_PICTURE.has(name)) clearImmediate(deciding);
    return false;
  });

  wakers.playbackStarted.on(({ type, requested }) => {
    if (type !== 'video' || !requested) return;
    // Where playback runs on in standby, an add-on that starts the next episode looks just like a viewer.
    if (presence.asleep.peek() && settings.onStandby.value === 'nothing') return;
    if (settings.wakeOnVideo.value) wake(true);
  });
}
