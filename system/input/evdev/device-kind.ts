// What an input device is, by what sysfs says of it.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { WORD_BITS } from './libc.js';

/** A `receiver` is the kernel's rc-core, which has IR frames, and `cec` its device for a TV's remote. */
export type DeviceKind = 'keyboard' | 'remote' | 'receiver' | 'cec';

export interface DeviceFacts {
  kind: DeviceKind;
  name: string | undefined;
  /** Whether it has letters. */
  types: boolean;
  /** The file in which a receiver's protocols are switched. */
  protocols?: string;
}

const BUS_CEC = '001e';
/** The rows Q to P and A to L. */
const LETTER_KEYS = [16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 30, 31, 32, 33, 34, 35, 36, 37, 38];
/** Up, Play/Pause, OK and Select. A lone power button or a mouse has none. */
const REMOTE_KEYS = [103, 164, 0x160, 0x161];
const NAMED_AS_REMOTE = /remote|\bRCU?\b/i;

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const attribute = (device: string, name: string) =>
  attempt(() => readFileSync(join(device, name), 'utf8').trim());

function keysOf(device: string): (code: number) => boolean {
  const words = (attribute(device, 'capabilities/key') ?? '0').split(' ');
  const bits = words.reduce((all, word) => (all << BigInt(WORD_BITS)) | BigInt(`0x${word}`), 0n);
  return (code) => ((bits >> BigInt(code)) & 1n) === 1n;
}

/** The media keys of a USB keyboard are a device of their own, on the same plug. */
function belongsToKeyboard(device: string, sysFolder: string): boolean {
  const productOf = (folder: string) =>
    ['id/vendor', 'id/product', 'phys']
      .map((name) => attribute(folder, name)?.replace(/\/input\d+$/, ''))
      .join();
  const others = readdirSync(sysFolder).map((node) => join(sysFolder, node, 'device'));
  return others.some((other) => productOf(other) === productOf(device) && LETTER_KEYS.every(keysOf(other)));
}

/** `node` is a name such as `event3`. What sysfs does not know counts as a keyboard. */
export function describeDevice(sysFolder: string, node: string): DeviceFacts {
  const device = join(sysFolder, node, 'device');
  const name = attribute(device, 'name');
  const has = keysOf(device);
  const types = LETTER_KEYS.every(has);
  const parent = dirname(attempt(() => realpathSync(device)) ?? '');
  if (attribute(device, 'id/bustype') === BUS_CEC) return { kind: 'cec', name, types };
  if (/^rc\d+$/.test(basename(parent))) {
    // An HDMI port's own CEC adapter may give another bus.
    const protocols = join(parent, 'protocols');
    const isCec = attribute(parent, 'protocols')?.includes('cec') === true;
    return isCec ? { kind: 'cec', name, types } : { kind: 'receiver', name, types, protocols };
  }
  const isRemote =
    REMOTE_KEYS.some(has) && (NAMED_AS_REMOTE.test(name ?? '') || !belongsToKeyboard(device, sysFolder));
  return { kind: isRemote ? 'remote' : 'keyboard', name, types };
}
