import { closeSync, constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { constants as os } from 'node:os';
import { FdWatch } from '../../../display/native/fd-watch.js';
import { epoll, EPOLL_CLOEXEC, EPOLL_CTL_ADD, epollEvent, EPOLLPRI } from '../../../files/drives/epoll.js';
import { CEC_VERSION, MAX_FRAME_BYTES, PLAYBACK_DEVICE } from '../../protocol/messages.js';
import type { Outcome } from '../adapter.js';
import * as native from './libc.js';

const { CAPS, EVENT, LOG_ADDRS, MSG } = native;
const NEEDED = native.CAP_LOG_ADDRS | native.CAP_TRANSMIT;
/** The rest waits for the next turn of the event loop, so that a flood holds nothing up. */
const READS_PER_TURN = 32;

export interface NodeListener {
  /** `missed` says that other changes came in between. */
  state(physical: number, logicalMask: number, missed: boolean): void;
  frame(frame: Buffer): void;
  sent(sequence: number, outcome: Outcome): void;
  gone(): void;
}

function outcomeOf(status: number): Outcome {
  if (status & native.TX_STATUS_OK) return 'acknowledged';
  return status & native.TX_STATUS_NACK ? 'unanswered' : 'failed';
}

const textAt = (bytes: Buffer, offset: number) => bytes.toString('utf8', offset, bytes.indexOf(0, offset));

/** An open /dev/cecN. What may wait for the driver runs off the main thread, and the rest cannot block. */
export class CecNode {
  readonly name: string;
  readonly needsPhysical: boolean;
  readonly isInput: boolean;
  private waiting?: { set: number; watch: FdWatch };

  static async open(path: string): Promise<CecNode> {
    const file = await open(path, constants.O_RDWR | constants.O_NONBLOCK);
    try {
      return new CecNode(file);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  private constructor(private readonly file: FileHandle) {
    const caps = Buffer.alloc(CAPS.bytes);
    if (!this.call(native.ADAP_G_CAPS, caps)) throw new Error('it is no CEC device');
    const capabilities = caps.readUInt32LE(CAPS.capabilities);
    if ((capabilities & NEEDED) !== NEEDED) throw new Error('its driver lets no program take an address');
    this.name = textAt(caps, CAPS.name) || textAt(caps, CAPS.driver);
    this.needsPhysical = (capabilities & native.CAP_PHYS_ADDR) !== 0;
    const address = Buffer.alloc(2);
    this.isInput =
      !this.needsPhysical && this.call(native.ADAP_G_PHYS_ADDR, address) && address.readUInt16LE() === 0;
  }

  listen(listener: NodeListener): void {
    // State changes are signalled as POLLPRI, which the event loop can only wait for through an epoll set.
    const set = epoll.epoll_create1(EPOLL_CLOEXEC);
    epoll.epoll_ctl(set, EPOLL_CTL_ADD, this.file.fd, epollEvent(native.EPOLLIN | EPOLLPRI));
    this.waiting = { set, watch: new FdWatch(set, () => this.read(listener)) };
  }

  stopListening(): void {
    if (!this.waiting) return;
    this.waiting.watch.close();
    closeSync(this.waiting.set);
    this.waiting = undefined;
  }

  /** While it follows, the kernel passes every message on and answers none. Fails if another program follows. */
  follow(following: boolean): boolean {
    const mode = Buffer.alloc(4);
    mode.writeUInt32LE(native.MODE_INITIATOR | (following ? native.MODE_EXCL_FOLLOWER_PASSTHRU : 0));
    return this.call(native.S_MODE, mode);
  }

  setPhysical(address: number): Promise<boolean> {
    return this.callOffThread(native.ADAP_S_PHYS_ADDR, Buffer.from(Uint16Array.of(address).buffer));
  }

  /** The kernel then claims one each time a TV is attached. It is not asked to make evdev keys of the remote's. */
  wantPlaybackAddress(): Promise<boolean> {
    const wish = Buffer.alloc(LOG_ADDRS.bytes);
    wish[LOG_ADDRS.version] = CEC_VERSION;
    wish[LOG_ADDRS.count] = 1;
    wish[LOG_ADDRS.deviceType] = PLAYBACK_DEVICE;
    wish[LOG_ADDRS.addressType] = native.LOG_ADDR_TYPE_PLAYBACK;
    wish.writeUInt32LE(native.VENDOR_ID_NONE, LOG_ADDRS.vendor);
    wish.writeUInt32LE(native.FL_ALLOW_UNREG_FALLBACK, LOG_ADDRS.flags);
    return this.callOffThread(native.ADAP_S_LOG_ADDRS, wish);
  }

  /** Fails while the kernel is in the middle of a claim. */
  wantNoAddress(): Promise<boolean> {
    return this.callOffThread(native.ADAP_S_LOG_ADDRS, Buffer.alloc(LOG_ADDRS.bytes));
  }

  /** Returns the number under which `sent` will tell the outcome, or undefined when the kernel refuses it. */
  transmit(frame: Buffer): number | undefined {
    const message = Buffer.alloc(MSG.bytes);
    message.writeUInt32LE(frame.length, MSG.length);
    frame.copy(message, MSG.frame);
    return this.call(native.TRANSMIT, message) ? message.readUInt32LE(MSG.sequence) : undefined;
  }

  close(): Promise<void> {
    this.stopListening();
    return this.file.close();
  }

  private read(listener: NodeListener): void {
    const event = Buffer.alloc(EVENT.bytes);
    while (this.waiting && this.call(native.DQEVENT, event)) {
      if (event.readUInt32LE(EVENT.type) !== native.EVENT_STATE_CHANGE) continue;
      const missed = (event.readUInt32LE(EVENT.flags) & native.EVENT_FL_DROPPED_EVENTS) !== 0;
      listener.state(event.readUInt16LE(EVENT.physical), event.readUInt16LE(EVENT.logicalMask), missed);
    }
    for (let count = 0; this.waiting && count < READS_PER_TURN; count++) {
      const message = Buffer.alloc(MSG.bytes);
      if (!this.call(native.RECEIVE, message)) {
        if (native.errno() === os.errno.EAGAIN) return;
        this.stopListening();
        listener.gone();
        return;
      }
      const status = message.readUInt8(MSG.txStatus);
      const length = Math.min(message.readUInt32LE(MSG.length), MAX_FRAME_BYTES);
      if (status) listener.sent(message.readUInt32LE(MSG.sequence), outcomeOf(status));
      else listener.frame(message.subarray(MSG.frame, MSG.frame + length));
    }
  }

  private call(request: number, argument: Buffer): boolean {
    return native.ioctl(this.file.fd, request, argument) === 0;
  }

  private async callOffThread(request: number, argument: Buffer): Promise<boolean> {
    return (await native.ioctlOffThread(this.file.fd, request, argument)) === 0;
  }
}
