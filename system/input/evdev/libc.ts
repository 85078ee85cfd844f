// linux/input.h, on x86 and Arm.
import koffi from 'koffi';

export const EV_SYN = 0;
export const EV_KEY = 1;
export const EV_MSC = 4;
export const MSC_SCAN = 4;
export const SYN_DROPPED = 3;
export const KEY_COUNT = 0x300;

/** Bit maps in sysfs are written in words of this size. */
export const WORD_BITS = 8 * koffi.sizeof('long');

/** struct input_event: a time of two longs, then u16 type, u16 code and s32 value. */
export const EVENT_TYPE_OFFSET = 2 * koffi.sizeof('long');
export const EVENT_BYTES = EVENT_TYPE_OFFSET + 8;

const readRequest = (number: number, bytes: number) => 0x80004500 + bytes * 0x10000 + number;
export const EVIOCGNAME = (bytes: number): number => readRequest(0x06, bytes);
export const EVIOCGBIT = (type: number, bytes: number): number => readRequest(0x20 + type, bytes);
export const EVIOCGRAB = 0x40044590;

const libc = koffi.load('libc.so.6');
type Ioctl<T> = (fd: number, request: number, argument: T) => number;
export const ioctlRead = libc.func('int ioctl(int fd, unsigned long request, void *out)') as Ioctl<Buffer>;
export const ioctlSet = libc.func('int ioctl(int fd, unsigned long request, long value)') as Ioctl<number>;
export const { poll } = koffi.node;
