// Does to files what an owner does to a card and a stick.
import { execFileSync } from 'node:child_process';
import { rmSync, truncateSync } from 'node:fs';
import { BOOT_PARTITION } from '#image-build/disk/layout.js';

export const CARD_BYTES = 4 * 1024 ** 3;
const STICK_KIB = 1536 * 1024;

const bootPartitionOf = (card) => ['-i', `${card}@@${BOOT_PARTITION.offset}`];

/** Writes the image to a card that is larger than it. */
export function flash(image, card) {
  rmSync(card, { force: true });
  execFileSync('bash', [
    '-o',
    'pipefail',
    '-c',
    'gzip -dc "$0" | dd of="$1" bs=1M conv=sparse status=none',
    image,
    card,
  ]);
  truncateSync(card, CARD_BYTES);
}

export const readBootFile = (card, name) =>
  execFileSync('mtype', [...bootPartitionOf(card), `::${name}`], { encoding: 'utf8' });

/** `files` maps names on the stick to paths. */
export function makeStick(stick, label, files) {
  rmSync(stick, { force: true });
  execFileSync('/sbin/mkdosfs', ['-C', '-F', '32', '-n', label, stick, String(STICK_KIB)]);
  for (const [name, path] of Object.entries(files)) execFileSync('mcopy', ['-i', stick, path, `::${name}`]);
}

export function copyBootFile(card, name, path) {
  execFileSync('mcopy', ['-n', ...bootPartitionOf(card), `::${name}`, path]);
  return path;
}
