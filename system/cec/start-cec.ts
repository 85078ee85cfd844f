import { computed } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Screen } from '../display/screen.js';
import type { ButtonEvent } from '../input/presses.js';
import { messageOf } from '../logging/errors.js';
import { followCable, followTv, type Sleeper } from './following.js';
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

const VOLUME_KEYS = new Map([
  ['volumeup', UI_COMMAND.volumeUp],
  ['volumedown', UI_COMMAND.volumeDown],
  ['mute', UI_COMMAND.mute],
]);

export interface CecNeeds extends Wakers, Sleeper {
  /** A path, or `off`. Without one, adapters are looked for if Hearth owns the display. */
  device: string | undefined;
  screen: Pick<Screen, 'state'>;
  button: (event: ButtonEvent) => void;
  /** The box's language in three letters of ISO 639-2. */
  language: () => string;
}

export interface Cec extends TvControl {
  /** To be called once the screen and the GUI are open. */
  start(): void;
  stop(): Promise<void>;
}

/** Opens and closes the adapters, one change after another. Their code is loaded only when it is needed. */
function adapterSwitch({ log }: Core, { bus, presence, settings }: Parts, { device, screen }: CecNeeds) {
  let detach: (() => Promise<void>) | undefined;
  let changes = Promise.resolve();
  async function change(running: boolean): Promise<void> {
    presence.stop();
    await detach?.();
    detach = undefined;
    if (!running) return;
    const { attach } = await import('./adapters/attach.js');
    detach = attach({
      device,
      screen,
      addressSetting: settings.physicalAddress,
      log,
      use: bus.use.bind(bus),
    });
  }
  return (running: boolean) =>
    (changes = changes
      .then(() => change(running))
      .catch((error: unknown) => log.error(`CEC: ${messageOf(error)}`)));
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
  takeKeys(bus, {
    presence,
    enabled: settings.keys,
    report: needs.button,
    play: () => playback.perform('play'),
  });
  actAsDeck(bus, { playback, presence, enabled: settings.keys, isLg: () => vendors.ofTv.value === LG });
  wakeForViewer(core, parts, control, needs);
  followTv(parts, playback, needs);
  followCable(parts, vendors, control);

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
    'Hearth.Standby': control.sleep,
    'Hearth.Wake': control.activateSource,
  });
  addCecMethods(core, parts, control);

  const setRunning = adapterSwitch(core, parts, needs);
  let unwatch: (() => void) | undefined;
  return {
    ...control,
    start() {
      const { device, screen } = needs;
      // On a desktop or a server the TV belongs to someone else.
      if (device === 'off' || (device === undefined && screen.state.peek()?.backend !== 'drm')) return;
      standby.recall();
      unwatch = computed(() => settings.enabled.value).subscribe((enabled) => {
        if (!enabled) standby.leave();
        void setRunning(enabled);
      });
    },
    stop() {
      unwatch?.();
      return setRunning(false);
    },
  };
}
