import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LayerReport } from './events.js';

export interface Hardware {
  raspberryPi: boolean;
  gpu: boolean;
  /** The names of the V4L2 devices. */
  videoDevices: string[];
}

export type VideoPath = 'software' | 'hardware-copy' | 'hardware-gl' | 'hardware-plane';

const V4L2_CLASS = '/sys/class/video4linux';

/** mpv's `auto-safe` passes over V4L2 decoders, so they are named. */
const V4L2_DECODERS = [
  { device: /^bcm2835-codec-decode/, hwdec: 'v4l2m2m' },
  { device: /^(rpivid|rpi-hevc-dec)/, hwdec: 'drm' },
];

function unlessAbsent<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export function probeHardware(): Hardware {
  const textAt = (path: string) => unlessAbsent(() => readFileSync(path, 'utf8').trim(), '');
  return {
    raspberryPi: textAt('/proc/device-tree/model').startsWith('Raspberry Pi'),
    gpu: ['/dev/dri', '/dev/nvidiactl'].some((path) => existsSync(path)),
    videoDevices: unlessAbsent(() => readdirSync(V4L2_CLASS), []).map((device) =>
      textAt(join(V4L2_CLASS, device, 'name')),
    ),
  };
}

/** Values for mpv's `hwdec`, best first. mpv decodes in software when none of them works. */
export function decodersFor({ gpu, videoDevices }: Hardware, { softwareGl }: LayerReport): string[] {
  const direct = V4L2_DECODERS.filter(({ device }) => videoDevices.some((name) => device.test(name))).map(
    ({ hwdec }) => hwdec,
  );
  if (direct.length === 0) return [gpu ? 'auto-safe' : 'no'];
  const copying = direct.map((hwdec) => `${hwdec}-copy`);
  return softwareGl ? copying : [...direct, ...copying];
}

/** `hwdec` is the decoder that mpv ended up with. */
export function videoPathOf(hwdec: string | undefined, plane: boolean): VideoPath {
  if (!hwdec || hwdec === 'no') return 'software';
  if (hwdec.endsWith('-copy')) return 'hardware-copy';
  const givesDrmBuffers = ['drm', 'v4l2m2m', 'rkmpp'].includes(hwdec);
  return plane && givesDrmBuffers ? 'hardware-plane' : 'hardware-gl';
}
