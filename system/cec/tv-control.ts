import type { ReadonlySignal } from '@preact/signals-core';
import { RECEIVER, TV } from './addresses.js';
import type { Bus } from './protocol/bus.js';
import type { Presence } from './protocol/presence.js';
import type { Receiver } from './protocol/receiver.js';
import type { TvPower } from './protocol/tv.js';
import type { CecSettings } from './settings.js';
import type { Standby } from './standby.js';

/** The TV, for other features. Each command resolves to whether the TV acknowledged it, and never rejects. */
export interface TvControl {
  readonly tvPower: ReadonlySignal<TvPower>;
  /** The box's soft standby, in which the screen is off and the network stays up. */
  readonly asleep: ReadonlySignal<boolean>;
  /** Ends the box's standby, and turns the TV on and to the box. */
  readonly activateSource: () => Promise<boolean>;
  /** Puts the TV and the box in standby. */
  readonly standby: () => Promise<boolean>;
  /** Like `standby`, but the box rests even where there is no TV to tell. */
  readonly sleep: () => Promise<boolean>;
  readonly toggleState: () => Promise<boolean>;
}

export interface Parts {
  bus: Bus;
  presence: Presence;
  receiver: Receiver;
  standby: Standby;
  settings: CecSettings;
}

export function tvControl({ bus, presence, receiver, standby, settings }: Parts): TvControl {
  let turnedOffHere = false;
  presence.asleep.subscribe(() => (turnedOffHere = false));

  const control: TvControl = {
    tvPower: presence.tv.power,
    asleep: presence.asleep,
    async activateSource() {
      if (!bus.adapter.peek()) {
        standby.leave();
        return false;
      }
      const heard = presence.activate();
      if (settings.receiverPower.value) receiver.wake();
      return heard;
    },
    async standby() {
      if (bus.logical.peek() === undefined) return false;
      const stored = presence.sleep();
      turnedOffHere = true;
      const sent = bus.send(TV, 'standby');
      if (settings.receiverPower.value) void bus.send(RECEIVER, 'standby');
      const heard = (await sent) === 'acknowledged';
      if (heard && presence.asleep.peek()) presence.tv.power.value = 'standby';
      await stored;
      return heard;
    },
    async sleep() {
      if (bus.logical.peek() !== undefined) return control.standby();
      const stored = presence.sleep();
      if (!bus.adapter.peek()) standby.endQuietTime();
      await stored;
      return false;
    },
    async toggleState() {
      // One press of a universal remote's power key may reach both the TV and the box.
      if (standby.isFresh && !turnedOffHere) return false;
      const isOff = presence.asleep.peek() || bus.logical.peek() === undefined;
      return isOff || presence.tv.power.peek() === 'standby' ? control.activateSource() : control.standby();
    },
  };
  return control;
}
