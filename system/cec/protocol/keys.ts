import type { ButtonEvent } from '../../input/presses.js';
import { RECEIVER } from '../addresses.js';
import type { Bus } from './bus.js';
import type { Message } from './messages.js';
import type { Presence } from './presence.js';
import { buttonOf, UI_COMMAND } from './ui-commands.js';

/** A held key is sent again within this time. Some TVs never send a release. */
const REPEAT_WITHIN_MS = 550;
const POWER_KEYS = [UI_COMMAND.power, UI_COMMAND.powerToggle, UI_COMMAND.powerOff, UI_COMMAND.powerOn];
const SAMSUNG_KEYS = [0x91, 0x96];
const VOLUME_BUTTONS = new Set<string | undefined>(['volumeplus', 'volumeminus', 'mute']);

export interface KeyNeeds {
  presence: Presence;
  enabled: { readonly value: boolean };
  report: (event: ButtonEvent) => void;
  play: () => void;
}

/** Passes the keys of the TV's remote to the keymap. */
export function takeKeys(bus: Bus, { presence, enabled, report, play }: KeyNeeds): void {
  let held: { command: number; heardAt: number; passed: boolean } | undefined;
  const origin = () => ({ source: 'cec' as const, sender: bus.adapter.peek()?.name });

  function onPowerKey(command: number, from: number): void {
    const turnsOff =
      command === UI_COMMAND.powerToggle ? !presence.asleep.peek() : command === UI_COMMAND.powerOff;
    if (turnsOff) void presence.sleep();
    else presence.turnedOnBy(from, command === UI_COMMAND.powerOn);
  }

  function pressed({ from, operands }: Message) {
    const command = operands.readUInt8(0);
    const heardAt = performance.now();
    const isRepeat = held?.command === command && heardAt - held.heardAt < REPEAT_WITHIN_MS;
    const wasPassed = held?.passed === true;
    held = { command, heardAt, passed: false };
    if (POWER_KEYS.includes(command)) {
      if (!isRepeat) onPowerKey(command, from);
      return undefined;
    }
    // A receiver's volume keys would go straight back to it.
    if (!enabled.value || (from === RECEIVER && VOLUME_BUTTONS.has(buttonOf(command)))) return 'refused';
    held.passed = isRepeat ? wasPassed && !presence.asleep.peek() : presence.admitsKeyFrom(from);
    if (held.passed) pass(command, isRepeat);
    return undefined;
  }

  function pass(command: number, isRepeat: boolean): void {
    const code = `0x${command.toString(16).padStart(2, '0')}`;
    // Unlike the Play button, it never pauses.
    if (command === UI_COMMAND.playFunction) play();
    else report({ ...origin(), code, button: buttonOf(command), phase: isRepeat ? 'repeat' : 'down' });
  }

  function released(): void {
    held = undefined;
    report({ ...origin(), button: undefined, phase: 'up' });
  }

  bus.handle({
    keyPressed: pressed,
    keyReleased: released,
    // Samsung sends two of its keys this way, with no release. Other vendors' codes mean something else.
    vendorKeyPressed(message) {
      if (!SAMSUNG_KEYS.includes(message.operands.readUInt8(0))) return 'invalidOperand';
      const result = pressed(message);
      released();
      return result;
    },
    vendorKeyReleased: released,
  });
}
