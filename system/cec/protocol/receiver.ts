import { signal } from '@preact/signals-core';
import { bytesOf, RECEIVER } from '../addresses.js';
import type { Bus } from './bus.js';
import type { Message } from './messages.js';

const MUTED = 0x80;
const MAX_VOLUME = 100;
/** The volume is asked for once the presses have stopped. */
const SETTLE_MS = 400;

/** The amplifier or sound bar. */
export class Receiver {
  /** It plays the sound in the TV's place, and so owns the volume. */
  readonly systemAudio = signal(false);
  readonly level = signal<{ volume: number | undefined; muted: boolean } | undefined>(undefined);
  private pressing = 0;
  private settling?: NodeJS.Timeout;

  constructor(private readonly bus: Bus) {
    const fromIt = (take: (operand: number) => void) => (message: Message) => {
      if (message.from === RECEIVER) take(message.operands.readUInt8(0));
    };
    const onMode = fromIt((mode) => (this.systemAudio.value = mode === 1));
    bus.handle({
      setSystemAudioMode: onMode,
      systemAudioModeStatus: onMode,
      reportAudioStatus: fromIt((status) => {
        const volume = status & ~MUTED;
        this.level.value = { volume: volume <= MAX_VOLUME ? volume : undefined, muted: status >= MUTED };
      }),
      // It has been plugged in or turned on.
      reportPhysicalAddress: fromIt(() => this.ask()),
    });
  }

  ask(): void {
    this.bus.tell(RECEIVER, 'giveSystemAudioMode');
  }

  forget(): void {
    clearTimeout(this.settling);
    this.systemAudio.value = false;
    this.level.value = undefined;
  }

  /** Turns it on, and to the box's input. */
  wake(): void {
    const physical = this.bus.physical.peek();
    if (physical !== undefined) this.bus.tell(RECEIVER, 'systemAudioModeRequest', ...bytesOf(physical, 2));
  }

  /** A held key repeats faster than the line carries it, and the volume must stop when the key is let go. */
  async press(command: number, repeated: boolean): Promise<void> {
    if (repeated && this.pressing > 0) return;
    this.pressing++;
    const [outcome] = await Promise.all([
      this.bus.send(RECEIVER, 'keyPressed', command),
      this.bus.send(RECEIVER, 'keyReleased'),
    ]);
    this.pressing--;
    clearTimeout(this.settling);
    if (outcome === 'unanswered') this.forget();
    else this.settling = setTimeout(() => this.bus.tell(RECEIVER, 'giveAudioStatus'), SETTLE_MS).unref();
  }
}
