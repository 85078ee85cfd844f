import { signal } from '@preact/signals-core';
import { Topic } from '../../../events/topic.js';
import { isSourceAddress } from '../../addresses.js';
import type { Adapter, Addresses, Outcome } from '../adapter.js';
import { CecNode } from './cec-node.js';

/** The kernel gives up after 2.1 s. Its report is lost only when a flood has filled its queue. */
const REPORT_TIMEOUT_MS = 5000;

/** The kernel's CEC framework, which claims the address and retries by itself. */
export class KernelAdapter implements Adapter {
  readonly kind = 'kernel';
  readonly name: string;
  readonly needsPhysical: boolean;
  readonly addresses = signal<Addresses>({});
  readonly frames = new Topic<Buffer>();
  readonly lost = new Topic();
  private sending?: { sequence: number; finish(outcome: Outcome): void };
  /** Set while an address is wanted. */
  private wish?: { physical: number };
  /** False when the kernel was too busy to take `wish`. */
  private granted = true;
  /** Until then, an address that the kernel holds is one that an earlier program left behind. */
  private taken = false;
  private statesSeen = 0;
  private changes = Promise.resolve();

  /** Resolves to undefined for an HDMI input, such as a capture card's, which has a TV's part to play. */
  static async open(path: string): Promise<Adapter | undefined> {
    const node = await CecNode.open(path);
    if (!node.isInput && node.follow(true) && node.follow(false)) return new KernelAdapter(path, node);
    await node.close();
    if (node.isInput) return undefined;
    throw new Error('another program is using it');
  }

  private constructor(
    readonly path: string,
    private readonly node: CecNode,
  ) {
    this.name = node.name;
    this.needsPhysical = node.needsPhysical;
    node.listen({
      state: (physical, logicalMask, missed) => this.onState(physical, logicalMask, missed),
      frame: (frame) => this.frames.emit(frame),
      sent: (sequence, outcome) => sequence === this.sending?.sequence && this.sending.finish(outcome),
      gone: () => this.lost.emit(),
    });
  }

  claim(physical: number): void {
    if (this.wish && !this.needsPhysical) return;
    this.change({ physical });
  }

  release(): void {
    if (this.wish) this.change(undefined);
  }

  transmit(frame: Buffer): Promise<Outcome> {
    const sequence = this.node.transmit(frame);
    if (sequence === undefined) return Promise.resolve('failed');
    return new Promise((resolve) => {
      const timer = setTimeout(() => finish('failed'), REPORT_TIMEOUT_MS);
      const finish = (outcome: Outcome) => {
        clearTimeout(timer);
        this.sending = undefined;
        resolve(outcome);
      };
      this.sending = { sequence, finish };
    });
  }

  async close(): Promise<void> {
    this.node.stopListening();
    this.sending?.finish('failed');
    this.release();
    await this.changes;
    await this.node.close().catch(() => undefined);
  }

  private onState(address: number, logicalMask: number, missed: boolean): void {
    this.statesSeen++;
    const physical = isSourceAddress(address) ? address : undefined;
    const holds = this.taken && physical !== undefined && logicalMask !== 0;
    if (missed) this.addresses.value = { physical };
    this.addresses.value = { physical, logical: holds ? 31 - Math.clz32(logicalMask) : undefined };
    // The claim that was in the way has ended.
    if (!this.granted) this.change(this.wish);
  }

  private change(wish: typeof this.wish): void {
    this.wish = wish;
    this.granted = true;
    this.changes = this.changes.then(async () => {
      if (wish !== this.wish) return;
      this.taken = false;
      const { statesSeen } = this;
      this.granted = await this.apply(wish);
      if (!this.granted && this.statesSeen > statesSeen) this.change(this.wish);
    });
  }

  private async apply(wish: typeof this.wish): Promise<boolean> {
    const { node } = this;
    if (!node.follow(wish !== undefined) || !(await node.wantNoAddress())) return false;
    if (!wish) return true;
    if (this.needsPhysical) await node.setPhysical(wish.physical);
    this.taken = true;
    return node.wantPlaybackAddress();
  }
}
