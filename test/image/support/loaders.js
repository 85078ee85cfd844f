// Runs a card only as far as its boot loader, or its kernel.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeSync } from 'node:fs';
import { BOOT_STATE } from '#image-build/disk/layout.js';
import { inFolder } from './build.js';
import { copyBootFile } from './card.js';

const PATIENCE_MS = 20 * 60_000;

/** Resolves to all that the serial ports have printed once it matches. */
async function runUntil(pattern, args) {
  const options = { stdio: ['ignore', 'pipe', 'inherit'], timeout: PATIENCE_MS, killSignal: 'SIGKILL' };
  const qemu = spawn(
    'qemu-system-aarch64',
    ['-nodefaults', '-nic', 'none', '-display', 'none', ...args],
    options,
  );
  let printed = '';
  qemu.stdout.on('data', (chunk) => {
    if (pattern.test((printed += chunk))) qemu.kill('SIGKILL');
  });
  await once(qemu, 'close');
  if (!pattern.test(printed)) throw new Error(`no ${pattern} in:\n${printed.slice(-3000)}`);
  return printed;
}

export function overwrite(card, offset, bytes) {
  const file = openSync(card, 'r+');
  writeSync(file, bytes, 0, bytes.length, offset);
  closeSync(file);
}

export function stateSector(order, triesOfA, triesOfB) {
  const input = `BOOT_ORDER=${order}\nBOOT_A_LEFT=${triesOfA}\nBOOT_B_LEFT=${triesOfB}\n`;
  return execFileSync('mkenvimage', ['-s', String(BOOT_STATE.size), '-p', '0', '-'], { input });
}

/** Resolves to the slots that the boot script tries until a kernel starts, such as `B 2 hearth.trial`. */
export async function slotsTried(card) {
  const printed = await runUntil(/Starting kernel/, [
    ...[
      '-machine',
      'virt',
      '-cpu',
      'cortex-a72',
      '-m',
      '1024',
      '-bios',
      inFolder('u-boot.bin'),
      '-serial',
      'stdio',
    ],
    ...['-drive', `if=none,id=card,format=raw,file=${card}`, '-device', 'virtio-blk-pci,drive=card'],
  ]);
  return [...printed.matchAll(/Hearth: slot (\w), tries ([^\r\n]*)/g)].map(
    ([, slot, rest]) => `${slot} ${rest.trim()}`,
  );
}

/** QEMU's Pi 3 runs no firmware and has no vc4, so it is handed the card's U-Boot and device tree. */
export function bootPi3(card, until) {
  const [loader, tree] = ['u-boot.bin', 'bcm2837-rpi-3-b.dtb'].map((name) =>
    copyBootFile(card, name, inFolder(`pi3-${name}`)),
  );
  return runUntil(until, [
    ...['-machine', 'raspi3b', '-kernel', loader, '-dtb', tree, '-append', 'console=ttyS1,115200'],
    ...['-drive', `if=sd,format=raw,file=${card}`, '-serial', 'null', '-serial', 'stdio'],
  ]);
}
