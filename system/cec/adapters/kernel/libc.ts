// linux/cec.h, on x86 and Arm. The structures are given as their sizes and the offsets of their fields.
import { promisify } from 'node:util';
import koffi from 'koffi';

export const CAPS = { bytes: 76, driver: 0, name: 32, capabilities: 68 };
export const CAP_PHYS_ADDR = 1 << 0;
export const CAP_LOG_ADDRS = 1 << 1;
export const CAP_TRANSMIT = 1 << 2;

export const LOG_ADDRS = {
  bytes: 92,
  version: 6,
  count: 7,
  vendor: 8,
  flags: 12,
  deviceType: 31,
  addressType: 35,
};
export const LOG_ADDR_TYPE_PLAYBACK = 3;
export const VENDOR_ID_NONE = 0xffffffff;
export const FL_ALLOW_UNREG_FALLBACK = 1 << 0;

export const MSG = { bytes: 56, length: 16, sequence: 24, frame: 32, txStatus: 50 };
export const TX_STATUS_OK = 1 << 0;
export const TX_STATUS_NACK = 1 << 2;

export const EVENT = { bytes: 80, type: 8, flags: 12, physical: 16, logicalMask: 18 };
export const EVENT_STATE_CHANGE = 1;
export const EVENT_FL_DROPPED_EVENTS = 1 << 1;

export const MODE_INITIATOR = 0x01;
export const MODE_EXCL_FOLLOWER_PASSTHRU = 0x30;

const [WRITE, READ, READ_WRITE] = [0x40000000, 0x80000000, 0xc0000000];
const request = (direction: number, number: number, bytes: number) =>
  direction + bytes * 0x10000 + 0x6100 + number;
export const ADAP_G_CAPS = request(READ_WRITE, 0, CAPS.bytes);
export const ADAP_G_PHYS_ADDR = request(READ, 1, 2);
export const ADAP_S_PHYS_ADDR = request(WRITE, 2, 2);
export const ADAP_S_LOG_ADDRS = request(READ_WRITE, 4, LOG_ADDRS.bytes);
export const TRANSMIT = request(READ_WRITE, 5, MSG.bytes);
export const RECEIVE = request(READ_WRITE, 6, MSG.bytes);
export const DQEVENT = request(READ_WRITE, 7, EVENT.bytes);
export const S_MODE = request(WRITE, 9, 4);

export const EPOLLIN = 1;

type Ioctl<Result> = (fd: number, request: number, argument: Buffer) => Result;
const bound = koffi.load('libc.so.6').func('int ioctl(int fd, unsigned long request, void *argument)');
export const ioctl = bound as Ioctl<number>;
export const ioctlOffThread = promisify(bound.async) as Ioctl<Promise<number>>;
export const { errno } = koffi;
