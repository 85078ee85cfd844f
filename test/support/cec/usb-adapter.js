// Plays the firmware of a Pulse-Eight adapter on a pseudo-terminal. It shares no code with the driver.
import { closeSync, constants, openSync, rmSync, symlinkSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import koffi from 'koffi';

const libc = koffi.load('libc.so.6');
const unlockpt = libc.func('int unlockpt(int fd)');
const ptsname = libc.func('const char *ptsname(int fd)');
const OPEN = constants.O_RDWR | constants.O_NOCTTY;

const [START, END, ESCAPE] = [0xff, 0xfe, 0xfd];
const [ACKNOWLEDGED, LAST] = [0x40, 0x80];
const [PING, FRAME_START, FRAME_DATA, ACCEPTED, REJECTED, ACK_MASK] = [1, 5, 6, 8, 9, 10];
const [TRANSMIT, TRANSMIT_LAST, IDLE_TIME, POLARITY] = [11, 12, 13, 14];
const [SUCCEEDED, LINE_ERROR, NOT_ACKNOWLEDGED, VERSION, CONTROLLED, AUTONOMOUS] = [16, 17, 18, 21, 24, 26];

const packet = (...bytes) =>
  Buffer.from([START, ...bytes.flatMap((byte) => (byte >= ESCAPE ? [ESCAPE, byte - 3] : byte)), END]);

export class FakeUsbAdapter {
  /** Every packet from the host as it was on the wire, in hex. */
  wire = [];
  ackMask = 0;
  /** So many of the next frames meet a busy line. */
  lineErrors = 0;
  #frame = [];
  #toAll = false;

  /** `deliver` takes a frame from the host, and returns whether a device acknowledged it. */
  constructor(path, deliver, firmware = 12) {
    Object.assign(this, { path, deliver, firmware });
  }

  plug() {
    const master = openSync('/dev/ptmx', OPEN);
    unlockpt(master);
    // The master cannot be read while nobody has the other end open.
    this.slave = openSync(ptsname(master), OPEN);
    let unread = Buffer.alloc(0);
    this.port = new ReadStream(master).on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      for (let end; (end = unread.indexOf(END)) >= 0; unread = unread.subarray(end + 1))
        this.#take(unread.subarray(0, end + 1));
    });
    symlinkSync(ptsname(master), this.path);
  }

  unplug() {
    if (!this.port) return;
    this.port.destroy();
    closeSync(this.slave);
    rmSync(this.path);
    Object.assign(this, { port: undefined, ackMask: 0 });
  }

  write(bytes) {
    this.port?.write(bytes);
  }

  /** Passes on a frame that is on the line, whoever it is for. */
  hear(frame) {
    const flags = (index) =>
      (index === frame.length - 1 ? LAST : 0) | (this.ackMask & (1 << (frame[0] & 15)) ? ACKNOWLEDGED : 0);
    const packets = [...frame].map((byte, index) =>
      packet((index ? FRAME_DATA : FRAME_START) | flags(index), byte),
    );
    this.write(Buffer.concat(packets));
  }

  #take(raw) {
    this.wire.push(raw.toString('hex'));
    const bytes = [];
    for (let at = 1; at < raw.length - 1; at++) bytes.push(raw[at] === ESCAPE ? raw[++at] + 3 : raw[at]);
    const [code, ...data] = bytes;
    // The first firmware does not say which command it answers.
    const answer = (verdict) => this.write(this.firmware < 2 ? packet(verdict) : packet(verdict, code));
    if (code === VERSION && this.firmware >= 2) return this.write(packet(VERSION, 0, this.firmware));

    const known = [PING, ACK_MASK, TRANSMIT, TRANSMIT_LAST, IDLE_TIME, POLARITY];
    if (this.firmware >= 2) known.push(CONTROLLED, AUTONOMOUS);
    answer(known.includes(code) ? ACCEPTED : REJECTED);
    if (code === ACK_MASK) this.ackMask = (data[0] << 8) | data[1];
    if (code === POLARITY) this.#toAll = data[0] === 1;
    if (code === TRANSMIT || code === TRANSMIT_LAST) this.#frame.push(data[0]);
    if (code === TRANSMIT_LAST) answer(this.#transmit(Buffer.from(this.#frame.splice(0))));
  }

  #transmit(frame) {
    if (this.lineErrors > 0 && this.lineErrors--) return LINE_ERROR;
    // A low acknowledge bit means yes to one device, and no to a broadcast.
    return this.deliver(frame) === this.#toAll ? NOT_ACKNOWLEDGED : SUCCEEDED;
  }
}
