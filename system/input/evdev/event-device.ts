import { closeSync, constants, openSync, readSync } from 'node:fs';
import { codeOf } from '../../logging/errors.js';
import * as native from './libc.js';

export interface DeviceListener {
  /** The kernel's repeats are left out. */
  key(code: number, pressed: boolean): void;
  /** The kernel's queue overflowed, so that a release may be missing. */
  dropped(): void;
  /** The device was unplugged. */
  gone(): void;
}

const EVENTS_PER_READ = 64;
const NAME_BYTES = 128;
const REPEAT_VALUE = 2;

/** An open /dev/input/event* node. It is read on the event loop when it has data, and so holds no thread. */
export class EventDevice {
  private readonly fd: number;
  private readonly buffer = Buffer.alloc(EVENTS_PER_READ * native.EVENT_BYTES);
  private watcher: { close(): void } | undefined;
  private closed = false;

  constructor(path: string) {
    this.fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  }

  get name(): string | undefined {
    const name = Buffer.alloc(NAME_BYTES);
    const length = native.ioctlRead(this.fd, native.EVIOCGNAME(name.length), name);
    return length > 1 ? name.toString('utf8', 0, length - 1) : undefined;
  }

  /** A pipe that carries events cannot be asked, and may send any key. */
  mayHaveAnyOf(codes: Iterable<number>): boolean {
    const bits = Buffer.alloc(native.KEY_COUNT / 8);
    if (native.ioctlRead(this.fd, native.EVIOCGBIT(native.EV_KEY, bits.length), bits) < 0) return true;
    return [...codes].some((code) => bits.readUInt8(code >> 3) & (1 << (code & 7)));
  }

  /** Keeps its events from the console and from other programs until it is closed. */
  grab(): boolean {
    return native.ioctlSet(this.fd, native.EVIOCGRAB, 1) === 0;
  }

  listen(listener: DeviceListener): void {
    // koffi calls back outside Node's own scope, where no promise would make progress.
    this.watcher = native.poll(this.fd, { readable: true }, () => setImmediate(() => this.read(listener)));
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.watcher?.close();
    closeSync(this.fd);
  }

  private read(listener: DeviceListener): void {
    if (this.closed) return;
    let length = 0;
    try {
      length = readSync(this.fd, this.buffer);
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') return;
    }
    if (length === 0) listener.gone();
    for (let start = 0; start + native.EVENT_BYTES <= length; start += native.EVENT_BYTES) {
      const at = start + native.EVENT_TYPE_OFFSET;
      const type = this.buffer.readUInt16LE(at);
      const code = this.buffer.readUInt16LE(at + 2);
      const value = this.buffer.readInt32LE(at + 4);
      if (type === native.EV_KEY && value !== REPEAT_VALUE) listener.key(code, value !== 0);
      else if (type === native.EV_SYN && code === native.SYN_DROPPED) listener.dropped();
    }
  }
}
