// Named pipes stand in for the kernel's nodes, and a folder for sysfs. Pipes cannot be grabbed.
import { execFileSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, rmSync, symlinkSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EVENT_BYTES, EVENT_TYPE_OFFSET, WORD_BITS } from '#system/input/evdev/libc.js';

function record([type, code, value], ms) {
  const bytes = Buffer.alloc(EVENT_BYTES);
  bytes.writeUInt32LE(Math.floor(ms / 1000));
  bytes.writeUInt32LE(1000 * (ms % 1000), EVENT_TYPE_OFFSET / 2);
  bytes.writeUInt16LE(type, EVENT_TYPE_OFFSET);
  bytes.writeUInt16LE(code, EVENT_TYPE_OFFSET + 2);
  bytes.writeUInt32LE(value, EVENT_TYPE_OFFSET + 4);
  return bytes;
}

export function plugIn(folder, name) {
  const path = join(folder, name);
  execFileSync('mkfifo', [path]);
  const fd = openSync(path, 'r+');
  const bytesOf = (ms, ...events) => Buffer.concat([...events, [0, 0, 0]].map((event) => record(event, ms)));
  return {
    /** Each event is a report of its own. */
    send: (...events) => writeSync(fd, Buffer.concat(events.flat().map((event) => bytesOf(0, event)))),
    /** Each report is its time in milliseconds, and then its events. */
    report: (...reports) => writeSync(fd, Buffer.concat(reports.map((report) => bytesOf(...report)))),
    unplug() {
      rmSync(path);
      closeSync(fd);
    },
  };
}

function bitMap(keys) {
  const digits = keys.reduce((bits, key) => bits | (1n << BigInt(key)), 0n).toString(16);
  return digits.replace(new RegExp(`(?<=.)(?=(.{${WORD_BITS / 4}})+$)`, 'g'), ' ');
}

/** With `protocols` it is a device of rc-core. Returns the folder above the device's own. */
export function describeIn(root, node, { name, keys = [], bus = '0003', plug = node, protocols }) {
  const parent = join(root, 'devices', node, protocols ? 'rc0' : 'input');
  const files = {
    name,
    'capabilities/key': bitMap(keys),
    'id/bustype': bus,
    phys: `${plug}/input${node.at(-1)}`,
  };
  for (const [file, text] of Object.entries({ ...files, ...(protocols && { '../protocols': protocols }) })) {
    mkdirSync(dirname(join(parent, 'input0', file)), { recursive: true });
    writeFileSync(join(parent, 'input0', file), `${text}\n`);
  }
  mkdirSync(join(root, 'class', node), { recursive: true });
  symlinkSync(join(parent, 'input0'), join(root, 'class', node, 'device'));
  return parent;
}
