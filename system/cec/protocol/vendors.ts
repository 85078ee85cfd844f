// What TVs of some makes want beyond the standard. Samsung's keys are in keys.ts, and LG's deck status in deck.ts.
import { computed, signal } from '@preact/signals-core';
import { TV } from '../addresses.js';
import type { Bus } from './bus.js';
import { POWER, type Message, type Refusal } from './messages.js';
import type { Presence } from './presence.js';

export const LG = 0x00e091;
const PANASONIC = 0x008045;
/** Hearth has no id of its own. This is HDMI Licensing's, which the kernel's tools use too. */
const NO_MAKE = 0x000c03;

const SIMPLINK = { hello: 0x01, welcome: 0x02, powerOn: 0x03, connect: 0x04, mode: 0x05 };
const SIMPLINK_POWER_QUESTIONS = [SIMPLINK.powerOn, 0x0b, 0xa0];
const SIMPLINK_DISK_RECORDER = 0x05;
const SIMPLINK_RECORDING_MODE = 0x01;

const VIERA_ASKS_FOR_KEYS = Buffer.of(0x10, 0x01);
/** With this answer the TV passes on nearly all of its remote's keys. */
const VIERA_ALL_KEYS = [0x10, 0x02, 0xff, 0xff, 0x00, 0x05, 0x05, 0x45, 0x55, 0x5c, 0x58, 0x32];
const VIERA_TURNED_OFF = Buffer.of(0x00, 0x80, 0x45, 0x20, 0x01);

const startsWith = (bytes: Buffer, start: Buffer) => bytes.subarray(0, start.length).equals(start);

export class Vendors {
  readonly ofTv = signal<number | undefined>(undefined);
  /** These two give their remote's keys only to devices of their own make. */
  readonly own = computed(() => [LG, PANASONIC].find((make) => make === this.ofTv.value) ?? NO_MAKE);

  constructor(
    private readonly bus: Bus,
    private readonly presence: Presence,
  ) {
    bus.handle({
      vendorId: ({ from, operands }) => from === TV && (this.ofTv.value = operands.readUIntBE(0, 3)),
      vendorCommand: (message) => {
        const make = message.from === TV ? this.ofTv.peek() : undefined;
        if (make === LG) return this.simplink(message);
        if (make !== PANASONIC || !startsWith(message.operands, VIERA_ASKS_FOR_KEYS)) return 'unrecognized';
        bus.answer(message, 'vendorCommand', ...VIERA_ALL_KEYS);
        return undefined;
      },
      vendorCommandWithId: ({ from, operands }) =>
        from === TV && startsWith(operands, VIERA_TURNED_OFF) ? presence.sleep(true) : 'unrecognized',
    });
    // One that was off at first has not said yet.
    presence.tv.power.subscribe((power) => power === 'on' && this.ofTv.peek() === undefined && this.ask());
  }

  ask(): void {
    this.bus.tell(TV, 'giveVendorId');
  }

  private simplink(message: Message): Refusal | undefined {
    const { bus, presence } = this;
    const command = message.operands.readUInt8(0);
    if (command === SIMPLINK.powerOn) {
      // It is how the TV chooses an input.
      presence.route.assumeOurs();
      presence.route.chosen.emit(message);
    }
    if (command === SIMPLINK.hello)
      bus.answer(message, 'vendorCommand', SIMPLINK.welcome, SIMPLINK_DISK_RECORDER);
    else if (command === SIMPLINK.connect)
      bus.answer(message, 'vendorCommand', SIMPLINK.mode, SIMPLINK_RECORDING_MODE);
    else if (SIMPLINK_POWER_QUESTIONS.includes(command))
      bus.answer(message, 'reportPowerStatus', presence.asleep.peek() ? POWER.standby : POWER.on);
    else return 'invalidOperand';
    return undefined;
  }
}
