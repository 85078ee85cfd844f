import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { AdapterKind } from './adapter.js';

const PULSE_EIGHT = { vendor: '2548', products: ['1001', '1002'] };
const KERNEL_NODE = /^cec\d+$/;
const SERIAL_NODE = /^ttyACM\d+$/;

export interface AdapterNode {
  kind: AdapterKind;
  path: string;
}

export const mayBeAdapter = (name: string): boolean => KERNEL_NODE.test(name) || SERIAL_NODE.test(name);

function isPulseEight(sys: string, name: string): boolean {
  // The port's device is an interface, and the ids are its parent's. `join` would drop the link before the dots.
  const read = (file: string) => readFileSync(`${sys}/class/tty/${name}/device/../${file}`, 'utf8').trim();
  try {
    return read('idVendor') === PULSE_EIGHT.vendor && PULSE_EIGHT.products.includes(read('idProduct'));
  } catch {
    return false;
  }
}

/** The adapters that are plugged in. Nothing is opened, so no other serial device is disturbed. */
export function findNodes(dev = '/dev', sys = '/sys'): AdapterNode[] {
  return readdirSync(dev)
    .filter((name) => KERNEL_NODE.test(name) || (SERIAL_NODE.test(name) && isPulseEight(sys, name)))
    .sort((first, second) => first.localeCompare(second, 'en', { numeric: true }))
    .map((name) => ({ kind: KERNEL_NODE.test(name) ? 'kernel' : 'pulse-eight', path: join(dev, name) }));
}

/** What a path that the user named stands for: nothing while it is absent. */
export function namedNode(path: string): AdapterNode[] {
  try {
    return [{ kind: KERNEL_NODE.test(basename(realpathSync(path))) ? 'kernel' : 'pulse-eight', path }];
  } catch {
    return [];
  }
}
