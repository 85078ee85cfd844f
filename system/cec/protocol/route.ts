import { computed, signal } from '@preact/signals-core';
import { Topic } from '../../events/topic.js';
import { BROADCAST, bytesOf, isBehind, TV } from '../addresses.js';
import type { Bus } from './bus.js';
import { MENU_ACTIVE, type Message } from './messages.js';

/** Which source the TV shows. It only listens, and claims the screen when it is told to. */
export class Route {
  /** That source's physical address. It outlasts a standby and a pulled cable. */
  readonly shown = signal<number | undefined>(undefined);
  readonly isOurs = computed(
    () => this.shown.value !== undefined && this.shown.value === this.bus.physical.value,
  );
  /** The TV or a switch has chosen the box. */
  readonly chosen = new Topic<Message>();
  /** The TV shows something else now, and may have shown the box until then. */
  readonly left = new Topic();
  /** Somebody wants to know who is shown, and that is the box. */
  readonly sought = new Topic();

  constructor(private readonly bus: Bus) {
    const follow = (offset: number) => (message: Message) => {
      const address = message.operands.readUInt16BE(offset);
      // A TV names only the input with the receiver on it, and leaves the rest of the way to the receiver.
      if (this.isOurs.peek() && isBehind(bus.physical.peek() ?? 0, address)) return;
      this.moveTo(address);
      if (this.isOurs.peek()) this.chosen.emit(message);
    };
    bus.handle({
      setStreamPath: follow(0),
      routingChange: follow(2),
      routingInformation: follow(0),
      activeSource: ({ operands }) => this.moveTo(operands.readUInt16BE(0)),
      requestActiveSource: () => this.isOurs.peek() && this.sought.emit(),
    });
  }

  /** For when the TV shows the box without having said so. */
  assumeOurs(): void {
    this.shown.value = this.bus.physical.peek();
  }

  /** Many TVs turn on when they hear this. */
  claim(): void {
    const physical = this.bus.physical.peek();
    if (physical === undefined) return;
    this.assumeOurs();
    this.bus.tell(BROADCAST, 'activeSource', ...bytesOf(physical, 2));
    // Some TVs pass no keys on before they have heard it.
    this.bus.tell(TV, 'menuStatus', MENU_ACTIVE);
  }

  private moveTo(address: number): void {
    const mayHaveBeenOurs = this.shown.peek() === undefined || this.isOurs.peek();
    this.shown.value = address;
    if (mayHaveBeenOurs && !this.isOurs.peek()) this.left.emit();
  }
}
