import { accessSync, constants, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from './finding.js';

export interface DeviceKind {
  subject: string;
  folder: string;
  nodes: RegExp;
  /** The group that owns such nodes on Debian and Ubuntu. */
  group: string;
  access: number;
  whenAbsent: Pick<Finding, 'detail' | 'remedy'>;
}

const READ_WRITE = constants.R_OK | constants.W_OK;

const DISPLAY: DeviceKind = {
  subject: 'display',
  folder: 'dri',
  nodes: /^card\d+$/,
  group: 'video,render',
  access: READ_WRITE,
  whenAbsent: {
    detail: 'no desktop and no DRM card, so Hearth runs headless',
    remedy: 'on a Raspberry Pi, put dtoverlay=vc4-kms-v3d in config.txt and restart',
  },
};

const KEYBOARDS: DeviceKind = {
  subject: 'keyboards',
  folder: 'input',
  nodes: /^event\d+$/,
  group: 'input',
  access: constants.R_OK,
  whenAbsent: { detail: 'no input device', remedy: 'plug in a keyboard, or use the web remote' },
};

const AUDIO: DeviceKind = {
  subject: 'audio',
  folder: 'snd',
  nodes: /^pcmC\d+D\d+p$/,
  group: 'audio',
  access: READ_WRITE,
  whenAbsent: {
    detail: 'no sound card and no sound server',
    remedy: 'connect a sound card or a TV, or start with --audio null',
  },
};

function mayAccess(path: string, access: number): boolean {
  try {
    accessSync(path, access);
    return true;
  } catch {
    return false;
  }
}

export function checkDevices(
  dev: string,
  { subject, folder, nodes, group, access, whenAbsent }: DeviceKind,
): Finding {
  const names = existsSync(join(dev, folder)) ? readdirSync(join(dev, folder)) : [];
  const paths = names.filter((name) => nodes.test(name)).map((name) => join(dev, folder, name));
  if (paths.length === 0) return { state: 'limited', subject, ...whenAbsent };
  const refused = paths.filter((path) => !mayAccess(path, access));
  if (refused.length === 0) return { state: 'ok', subject, detail: paths.join(' ') };
  return {
    state: 'limited',
    subject,
    detail: `no permission to open ${refused.join(' ')}`,
    remedy: `run: sudo usermod -aG ${group} "$USER", then log in again`,
  };
}

/** Looks at device nodes without opening them, which could disturb a box that is running. */
export function checkHardware(dev: string, env: NodeJS.ProcessEnv): Finding[] {
  const desktop = env.WAYLAND_DISPLAY || env.DISPLAY;
  const runtime = env.XDG_RUNTIME_DIR;
  const soundServer =
    runtime && ['pipewire-0', 'pulse/native'].map((name) => join(runtime, name)).find(existsSync);
  const check = (kind: DeviceKind, instead: string | undefined): Finding =>
    instead ? { state: 'ok', subject: kind.subject, detail: instead } : checkDevices(dev, kind);
  return [
    check(DISPLAY, desktop && `a window on the desktop ${desktop}`),
    check(KEYBOARDS, desktop && 'through the window'),
    check(AUDIO, soundServer && `the sound server at ${soundServer}`),
  ];
}
