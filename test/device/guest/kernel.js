// What the guest's kernel says of its cards, and the modules that a test adds.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const DEBUG = '/sys/kernel/debug/dri';

export function loadModule(name, ...parameters) {
  execFileSync('modprobe', ['--dirname', process.env.KERNEL_ROOT, name, ...parameters], { stdio: 'pipe' });
}

/** The mode of each active CRTC of a card, as "1920x1080@59.940". */
export function activeModes(card) {
  const crtcs = readFileSync(`${DEBUG}/${card}/state`, 'utf8').split(/^(?=\S)/m);
  return crtcs
    .filter((text) => text.startsWith('crtc') && text.includes('active=1'))
    .map((text) => {
      const [, clock, width, , , totalWidth, height, , , totalHeight] = /mode: ".*": (.*)/
        .exec(text)[1]
        .split(' ');
      return `${width}x${height}@${((1000 * clock) / (totalWidth * totalHeight)).toFixed(3)}`;
    });
}

/** Rises with every page flip, since virtio-gpu answers each with an interrupt. */
export function gpuInterrupts() {
  const lines = readFileSync('/proc/interrupts', 'utf8').match(/^.*virtio\d+-control$/gm);
  return lines.map((line) => line.trim().split(/\s+/).join(' ')).join('\n');
}

export function connectorStatus(card, connector) {
  return readFileSync(`/sys/class/drm/card${card}-${connector}/status`, 'utf8').trim();
}

/** Takes effect when the screen is next plugged in. */
export function overrideEdid(card, connector, bytes) {
  writeFileSync(`${DEBUG}/${card}/${connector}/edid_override`, Buffer.from(bytes));
}

export function removeCard(card) {
  const device = readdirSync(`/sys/class/drm/card${card}/device`).find((name) => name.startsWith('virtio'));
  writeFileSync('/sys/bus/virtio/drivers/virtio_gpu/unbind', device);
}
