import type { Playback } from './playback.js';
import type { Vendors } from './protocol/vendors.js';
import type { Parts, TvControl } from './tv-control.js';
import type { Wakers } from './waking.js';

/** Long enough to try all three playback addresses. */
const CLAIM_MS = 2000;

export interface Sleeper {
  /** Blanks the screen until it is called with undefined. HDMI carries no sound without its signal. */
  setStandby: (standby: { keepSignal: boolean } | undefined) => void;
}

/** What the screen and playback do when the TV turns off or away. */
export function followTv(
  { presence, standby, settings }: Parts,
  playback: Playback,
  needs: Sleeper & Wakers,
): void {
  let wasAsleep = false;
  presence.asleep.subscribe((asleep) => {
    if (asleep === wasAsleep) return;
    wasAsleep = asleep;
    const reaction = settings.onStandby.value;
    needs.setStandby(asleep ? { keepSignal: reaction === 'nothing' } : undefined);
    if (asleep) playback.react(reaction, { resumable: false });
  });
  // By now a video that may wake the TV has done so.
  needs.playbackStarted.on(({ type }) => {
    if (!presence.asleep.peek()) return;
    if (type === 'video') playback.react(settings.onStandby.value, { resumable: false });
    else if (standby.quietMs === 0) needs.setStandby({ keepSignal: true });
  });
  presence.route.left.on(() => {
    // A TV that is starting goes to its last input first.
    if (presence.isWakingTv || presence.asleep.peek()) return;
    playback.react(settings.onSwitchAway.value, { resumable: true });
  });
  presence.route.chosen.on(() => settings.resume.value && playback.resume());
}

/** What the box does when it gets onto the line, for the first time or again. */
export function followCable(parts: Parts, vendors: Vendors, control: TvControl): void {
  const { bus, presence, receiver, standby, settings } = parts;
  let [connected, first] = [false, true];
  bus.logical.subscribe((logical) => {
    if (logical === undefined) {
      if (connected) presence.disconnected();
      receiver.forget();
    } else {
      presence.connected(first ? settings.onStart.value !== 'nothing' : presence.route.isOurs.peek());
      vendors.ask();
      receiver.ask();
      first = false;
    }
    connected = logical !== undefined;
  });

  let started = false;
  bus.adapter.subscribe((adapter) => {
    if (!adapter || started) return;
    started = true;
    if (settings.onStart.value !== 'wake' || standby.forbidsWakingAtStart) return;
    // The claim of an address comes first, where there is one to be had.
    const wake = () => standby.quietMs === 0 && !presence.asleep.peek() && void control.activateSource();
    setTimeout(wake, CLAIM_MS).unref();
  });
}
