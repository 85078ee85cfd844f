import { closeSync, constants, openSync, readSync } from 'node:fs';
import { codeOf } from '../../logging/errors.js';
import * as native from './libc.js';

/** The events between two SYN_REPORTs. */
export interface DeviceReport {
  /** The kernel's repeats are left out. */
  keys: { code: number; pressed: boolean }[];
  scancode?: number;
  /** By the kernel's clock, which a busy main thread does not disturb. */
  timeMs: number;
}

export interface DeviceListener {
  report(report: DeviceReport): void;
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
  private unfinished: Omit<DeviceReport, 'timeMs'> = { keys: [] };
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
    for (let start = 0; start + native.EVENT_BYTES <= length; start += native.EVENT_BYTES)
      this.take(this.buffer.subarray(start), listener);
  }

  private take(event: Buffer, listener: DeviceListener): void {
    const type = event.readUInt16LE(native.EVENT_TYPE_OFFSET);
    const code = event.readUInt16LE(native.EVENT_TYPE_OFFSET + 2);
    const value = event.readUInt32LE(native.EVENT_TYPE_OFFSET + 4);
    const report = this.unfinished;
    if (type === native.EV_KEY && value !== REPEAT_VALUE) report.keys.push({ code, pressed: value !== 0 });
    else if (type === native.EV_MSC && code === native.MSC_SCAN) report.scancode = value;
    else if (type === native.EV_SYN) {
      this.unfinished = { keys: [] };
      const timeMs = 1000 * event.readUInt32LE(0) + event.readUInt32LE(native.EVENT_TYPE_OFFSET / 2) / 1000;
      if (code === native.SYN_DROPPED) listener.dropped();
      else listener.report({ ...report, timeMs });
    }
  }
}
