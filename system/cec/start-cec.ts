import { computed } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Screen } from '../display/screen.js';
import type { ButtonEvent } from '../input/presses.js';
import { Playback } from './playback.js';
import { Bus } from './protocol/bus.js';
import { actAsDeck } from './protocol/deck.js';
import { answerQuestions } from './protocol/identity.js';
import { takeKeys } from './protocol/keys.js';
import { Presence } from './protocol/presence.js';
import { Receiver } from './protocol/receiver.js';
import { UI_COMMAND } from './protocol/ui-commands.js';
import { LG, Vendors } from './protocol/vendors.js';
import { addCecMethods } from './rpc.js';
import { defineCecSettings } from './settings.js';
import { Standby } from './standby.js';
import { tvControl, type Parts, type TvControl } from './tv-control.js';
import { wakeForViewer, type Wakers } from './waking.js';

const CLAIM_MS = 2000;
const VOLUME_KEYS = new Map([
  ['volumeup', UI_COMMAND.volumeUp],
  ['volumedown', UI_COMMAND.volumeDown],
  ['mute', UI_COMMAND.mute],
]);

export interface CecNeeds extends Wakers {
  /** A path, or `off`. Without one, adapters are looked for if Hearth owns the display. */
  device: string | undefined;
  screen: Pick<Screen, 'state'>;
  button: (event: ButtonEvent) => void;
  /** Blanks the screen until it is called with undefined. HDMI carries no sound without its signal. */
  setStandby: (standby: { keepSignal: boolean } | undefined) => void;
  /** The box's language in three letters of ISO 639-2. */
  language: () => string;
}

export interface Cec extends TvControl {
  /** To be called once the screen and the GUI are open. */
  start(): void;
  stop(): Promise<void>;
}

function followTv({ presence, settings }: Parts, playback: Playback, needs: CecNeeds): void {
  let wasAsleep = false;
  presence.asleep.subscribe((asleep) => {
    if (asleep === wasAsleep) return;
    wasAsleep = asleep;
    const reaction = settings.onStandby.value;
    needs.setStandby(asleep ? { keepSignal: reaction === 'nothing' } : undefined);
    if (asleep) playback.react(reaction, { resumable: false });
  });
  presence.route.left.on(() => {
    // A TV that is starting goes to its last input first.
    if (presence.isWakingTv || presence.asleep.peek()) return;
    playback.react(settings.onSwitchAway.value, { resumable: true });
  });
  presence.route.chosen.on(() => settings.resume.value && playback.resume());
}

function followCable(parts: Parts, vendors: Vendors, control: TvControl): void {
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

/** Connects the box with the TV and the receiver over HDMI-CEC. */
export function startCec(core: Core, needs: CecNeeds): Cec {
  const settings = defineCecSettings(core.settings);
  const bus = new Bus(core.log);
  const standby = new Standby(core, settings.quietTime);
  const presence = new Presence(bus, standby);
  const receiver = new Receiver(bus);
  const vendors = new Vendors(bus, presence);
  const playback = new Playback(core);
  const parts = { bus, presence, receiver, standby, settings };
  const control = tvControl(parts);

  answerQuestions(bus, {
    name: () => String(core.settings.find('services.devicename')?.value ?? ''),
    language: needs.language,
    vendor: vendors.own,
    asleep: presence.asleep,
    tvIsOn: computed(() => control.tvPower.value === 'on'),
  });
  takeKeys(bus, { presence, enabled: settings.keys, report: needs.button, play: () => playback.perform('play') });
  actAsDeck(bus, { playback, presence, enabled: settings.keys, isLg: () => vendors.ofTv.value === LG });
  followTv(parts, playback, needs);
  followCable(parts, vendors, control);
  wakeForViewer(core, parts, control, needs);

  core.actions.intercept(({ name, repeated = false }) => {
    const command = VOLUME_KEYS.get(name);
    if (command === undefined || !settings.volume.value || !receiver.systemAudio.peek()) return false;
    void receiver.press(command, repeated);
    return true;
  });
  core.builtins.add({
    CECActivateSource: control.activateSource,
    CECStandby: control.standby,
    CECToggleState: control.toggleState,
  });
  addCecMethods(core, parts, control);

  let detach: (() => Promise<void>) | undefined;
  let changes = Promise.resolve();
  let unwatch: (() => void) | undefined;
  async function setRunning(running: boolean): Promise<void> {
    presence.stop();
    await detach?.();
    detach = undefined;
    if (!running) return;
    const { attach } = await import('./adapters/attach.js');
    const { device, screen } = needs;
    const use = bus.use.bind(bus);
    detach = attach({ device, screen, addressSetting: settings.physicalAddress, log: core.log, use });
  }
  const change = (running: boolean) => (changes = changes.then(() => setRunning(running)));

  return {
    ...control,
    start() {
      const { device, screen } = needs;
      // On a desktop or a server the TV belongs to someone else.
      if (device === 'off' || (device === undefined && screen.state.peek()?.backend !== 'drm')) return;
      standby.recall();
      unwatch = computed(() => settings.enabled.value).subscribe((enabled) => {
        if (!enabled) standby.leave();
        void change(enabled);
      });
    },
    stop() {
      unwatch?.();
      return change(false);
    },
  };
}
