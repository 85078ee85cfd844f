import type { ReadonlySignal } from '@preact/signals-core';
import type { Subscribable } from '../../events/topic.js';

export const ADAPTER_KINDS = ['kernel', 'pulse-eight'] as const;
export type AdapterKind = (typeof ADAPTER_KINDS)[number];

/** `unanswered`: nobody has that address, or a broadcast was refused. `failed`: it did not get onto the line. */
export type Outcome = 'acknowledged' | 'unanswered' | 'failed';

export interface Addresses {
  /** Undefined while no TV is attached. */
  physical?: number;
  /** Undefined until one has been claimed. */
  logical?: number;
}

/** A way onto the CEC line. It moves frames and holds an address, and knows nothing of what frames mean. */
export interface Adapter {
  readonly kind: AdapterKind;
  readonly path: string;
  /** For people. */
  readonly name: string;
  /** False for one that is part of the HDMI port, and so knows its physical address. */
  readonly needsPhysical: boolean;
  /** It has no logical address for a moment whenever the cable was out, however briefly. */
  readonly addresses: ReadonlySignal<Addresses>;
  /** Whole frames, header first. They may be for others, and may hold anything. */
  readonly frames: Subscribable<Buffer>;
  /** It was unplugged or has stopped answering, and is only good for `close`. */
  readonly lost: Subscribable<void>;

  /** From now on it holds a playback address whenever it can. `physical` counts only with `needsPhysical`. */
  claim(physical: number): void;
  release(): void;
  /** One at a time. It retries as CEC demands unless `signal` has aborted, and never rejects. */
  transmit(frame: Buffer, signal: AbortSignal): Promise<Outcome>;
  /** Gives up the address too. Never rejects. */
  close(): Promise<void>;
}
