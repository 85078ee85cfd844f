// Remotes in the guest: NEC frames into rc-loopback, a real lircd, a remote made with uinput, and `hearth keys`.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EVENT_BYTES, EVENT_TYPE_OFFSET, ioctlSet } from '#system/input/evdev/libc.js';
import { scratchFolder } from '../../support/scratch.js';
import { HEARTH, HOME } from './hearth.js';
import { loadModule } from './kernel.js';

const PROTOCOLS = '/sys/class/rc/rc0/protocols';
const NEC = { address: 0x04, unitUs: 563, periodMs: 108 };
const UINPUT = { setEvent: 0x40045564, setKey: 0x40045565, create: 0x5501, deviceBytes: 1116 };

let tools, lircd;
let printed = '';

export function plugInReceiver(unpackedTools) {
  tools = unpackedTools;
  for (const name of ['ir-nec-decoder', 'rc-loopback']) loadModule(name);
}

const libraries = () => join(tools, 'usr/lib/x86_64-linux-gnu');
const withTools = () => ({
  env: { LD_LIBRARY_PATH: `${libraries()}:${join(tools, 'lib/x86_64-linux-gnu')}` },
  stdio: 'pipe',
});

/** Gives the kernel its table from NEC commands to key names. */
export function setKeyTable(keys) {
  const lines = Object.entries(keys).map(([name, command]) => `${(NEC.address << 8) | command} = "${name}"`);
  const table = `[[protocols]]\nname = "test"\nprotocol = "nec"\n[protocols.scancodes]\n${lines.join('\n')}\n`;
  const file = join(scratchFolder({ 'nec.toml': table }), 'nec.toml');
  execFileSync(join(tools, 'usr/bin/ir-keytable'), ['-s', 'rc0', '-c', '-w', file], withTools());
}

export const protocols = () => readFileSync(PROTOCOLS, 'utf8');
export const setProtocols = (text) => writeFileSync(PROTOCOLS, text);

/** In the order in which they are sent. */
const bitsOf = (command) =>
  [NEC.address, ~NEC.address, command, ~command].flatMap((byte) =>
    Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1),
  );

/** Sends a frame, and then the short frames of a held button. */
export async function send(command, repeats = 0) {
  const frame = [16, 8, ...bitsOf(command).flatMap((bit) => [1, bit ? 3 : 1]), 1];
  const fd = openSync('/dev/lirc0', 'w');
  for (const units of [frame, ...Array(repeats).fill([16, 4, 1])]) {
    const due = sleep(NEC.periodMs);
    writeSync(
      fd,
      Uint32Array.from(units, (count) => count * NEC.unitUs),
    );
    await due;
  }
  closeSync(fd);
}

export function startLircd(socket, keys) {
  const codes = Object.entries(keys).map(
    ([name, command]) => `${name} 0x${parseInt(bitsOf(command).join(''), 2).toString(16)}`,
  );
  const lines = [
    ...['begin remote', 'name sofa', 'bits 32', 'flags SPACE_ENC|CONST_LENGTH', 'eps 30', 'aeps 100'],
    ...['header 9000 4500', 'one 563 1689', 'zero 563 563', 'ptrail 563', 'repeat 9000 2250', 'gap 108000'],
    ...['begin codes', ...codes, 'end codes', 'end remote', ''],
  ];
  const folder = scratchFolder({ 'lircd.conf': lines.join('\n'), 'options.conf': '[lircd]\n' });
  const args = [
    ...['--nodaemon', '--driver=default', '--device=/dev/lirc0', `--output=${socket}`],
    ...[`--options-file=${folder}/options.conf`, `--pidfile=${folder}/pid`, `--logfile=${folder}/log`],
    ...[`--plugindir=${libraries()}/lirc/plugins`, `${folder}/lircd.conf`],
  ];
  lircd = spawn(join(tools, 'usr/sbin/lircd'), args, withTools());
  lircd.stderr.on('data', (chunk) => (printed += chunk));
}

export async function stopLircd() {
  lircd.kill();
  await once(lircd, 'exit');
}

/** Returns the descriptor that stands for it. */
export function plugInRemote(name, keys) {
  loadModule('uinput');
  const fd = openSync('/dev/uinput', 'w');
  ioctlSet(fd, UINPUT.setEvent, 1);
  for (const key of keys) ioctlSet(fd, UINPUT.setKey, key);
  const description = Buffer.alloc(UINPUT.deviceBytes);
  description.write(name);
  writeSync(fd, description);
  ioctlSet(fd, UINPUT.create, 0);
  return fd;
}

export function setKey(fd, key, value) {
  // The second event, all zeros, is the SYN_REPORT.
  const events = Buffer.alloc(2 * EVENT_BYTES);
  events.writeUInt16LE(1, EVENT_TYPE_OFFSET);
  events.writeUInt16LE(key, EVENT_TYPE_OFFSET + 2);
  events.writeUInt32LE(value, EVENT_TYPE_OFFSET + 4);
  writeSync(fd, events);
}

export const unplugRemote = (fd) => closeSync(fd);

export function watchKeys() {
  const child = spawn(process.execPath, [HEARTH, 'keys', '--home', HOME], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
}

/** What `hearth keys` and lircd have printed since the last call. */
export function takePrinted() {
  const text = printed;
  printed = '';
  return text;
}
