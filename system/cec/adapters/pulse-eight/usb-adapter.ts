import { signal } from '@preact/signals-core';
import { Topic } from '../../../events/topic.js';
import { BROADCAST, bytesOf, PLAYBACK_ADDRESSES, UNREGISTERED } from '../../addresses.js';
import type { Adapter, Addresses, Outcome } from '../adapter.js';
import { CODE, encode } from './packets.js';
import { SerialLink } from './serial-link.js';

/** After 30 s without a ping, the firmware takes the host for gone and speaks on the line by itself. */
const KEEP_ALIVE_MS = 15_000;
const PING_TRIES = 3;
/** The bit times for which the line must be quiet before the adapter sends. */
const IDLE_BITS = 3;
const SEND_TRIES: Record<Outcome, number> = { acknowledged: 1, unanswered: 2, failed: 4 };

const OUTCOMES = new Map<number, Outcome>([
  [CODE.succeeded, 'acknowledged'],
  [CODE.failedAck, 'unanswered'],
  [CODE.failedLine, 'failed'],
  [CODE.failedDataTimeout, 'failed'],
  [CODE.failedLineTimeout, 'failed'],
  [CODE.lineTimeout, 'failed'],
  [CODE.rejected, 'failed'],
]);

async function answersPing(link: SerialLink): Promise<boolean> {
  for (let tries = 0; tries < PING_TRIES; tries++) if (await link.command(CODE.ping)) return true;
  return false;
}

/** Resolves to the firmware's version. Nothing is written to the adapter's EEPROM. */
async function takeControl(link: SerialLink): Promise<number> {
  if (!(await answersPing(link))) throw new Error('no Pulse-Eight adapter answers there');
  await link.command(CODE.setAckMask, 0, 0);
  const answer = await link.exchange(
    [encode(CODE.firmwareVersion)],
    ({ code }) => code === CODE.firmwareVersion || code === CODE.rejected,
  );
  // The first firmware may not tell, and has no mode of its own to be taken out of.
  const version = answer?.data.length === 2 ? Buffer.from(answer.data).readUInt16BE() : 1;
  if (version >= 2) {
    if (!(await link.command(CODE.setControlled, 1))) throw new Error('the adapter refuses to be controlled');
    // Left to itself, as while Hearth restarts, it is known to wake some TVs.
    await link.command(CODE.setAutonomous, 0);
  }
  await link.command(CODE.setIdleTime, IDLE_BITS);
  return version;
}

function packetsOf(frame: Buffer): Buffer[] {
  const toAll = (frame.readUInt8(0) & 0xf) === BROADCAST;
  const last = frame.length - 1;
  return [
    encode(CODE.setAckPolarity, Number(toAll)),
    ...[...frame].map((byte, index) => encode(index === last ? CODE.transmitLast : CODE.transmit, byte)),
  ];
}

/** Pulse-Eight's USB adapter. It only drives the line, so the claim of an address and the retries are done here. */
export class UsbAdapter implements Adapter {
  readonly kind = 'pulse-eight';
  readonly needsPhysical = true;
  readonly addresses = signal<Addresses>({});
  readonly frames;
  readonly lost = new Topic();
  private readonly keepAlive = setInterval(() => void this.ping(), KEEP_ALIVE_MS).unref();
  private claiming = new AbortController();

  static async open(path: string): Promise<Adapter> {
    const link = await SerialLink.open(path);
    try {
      return new UsbAdapter(path, `Pulse-Eight, firmware ${await takeControl(link)}`, link);
    } catch (error) {
      await link.close();
      throw error;
    }
  }

  private constructor(
    readonly path: string,
    readonly name: string,
    private readonly link: SerialLink,
  ) {
    this.frames = link.frames;
    link.closed.on(() => this.lost.emit());
  }

  claim(physical: number): void {
    this.release();
    this.addresses.value = { physical };
    void this.takeFreeAddress(physical, this.claiming.signal);
  }

  release(): void {
    this.claiming.abort();
    this.claiming = new AbortController();
    if (this.addresses.peek().physical === undefined) return;
    this.addresses.value = {};
    void this.link.command(CODE.setAckMask, 0, 0);
  }

  async transmit(frame: Buffer, signal: AbortSignal): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      const answer = await this.link.exchange(packetsOf(frame), ({ code }) => OUTCOMES.has(code));
      // Without an answer it may have gone out all the same, and a key must not be sent twice.
      if (!answer) return 'failed';
      const outcome = OUTCOMES.get(answer.code) ?? 'failed';
      if (tries >= SEND_TRIES[outcome] || signal.aborted) return outcome;
    }
  }

  async close(): Promise<void> {
    clearInterval(this.keepAlive);
    this.claiming.abort();
    await this.link.command(CODE.setAckMask, 0, 0);
    await this.link.close();
  }

  /** An address is free when a frame from it to itself is not acknowledged. */
  private async takeFreeAddress(physical: number, signal: AbortSignal): Promise<void> {
    let logical = UNREGISTERED;
    for (const candidate of PLAYBACK_ADDRESSES) {
      const outcome = await this.transmit(Buffer.of((candidate << 4) | candidate), signal);
      if (signal.aborted) return;
      if (outcome === 'acknowledged') continue;
      logical = candidate;
      await this.link.command(CODE.setAckMask, ...bytesOf(1 << logical, 2));
      break;
    }
    if (!signal.aborted) this.addresses.value = { physical, logical };
  }

  private async ping(): Promise<void> {
    if (!(await answersPing(this.link))) this.lost.emit();
  }
}
