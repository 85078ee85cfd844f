import { existsSync } from 'node:fs';
import { signal } from '@preact/signals-core';
import type { Core } from '../../core.js';
import { msg } from '../../locale/message.js';
import { messageOf } from '../../logging/errors.js';
import { APPLIANCE_MARKER } from '../../power/appliance.js';
import { isDrivePath, readMounts } from '../mounts.js';
import { readableName, withSlash } from '../names.js';
import { nameOf } from '../paths.js';
import { MountWatch } from './mount-watch.js';
import { Automounter } from './udisks.js';

export interface Drive {
  readonly name: string;
  /** With a slash at the end. */
  readonly path: string;
}

function mountedDrives(): Drive[] {
  const found = readMounts().filter(({ device, point }) => device.startsWith('/dev/') && isDrivePath(point));
  const points = new Set(found.map(({ point }) => point));
  return [...points].map((point) => ({ name: readableName(nameOf(point)), path: withSlash(point) }));
}

const missingFrom = (known: readonly Drive[], drives: readonly Drive[]): Drive[] =>
  drives.filter((drive) => !known.some(({ path }) => path === drive.path));

/** The drives that are plugged in and mounted. None of them is touched, so none is woken. */
export class Drives {
  readonly all = signal<readonly Drive[]>(mountedDrives());
  private watch?: MountWatch;
  private readonly automounter?: Automounter;

  /** Anywhere but on the appliance, mounting is left to the desktop and its owner. */
  constructor(
    private readonly core: Pick<Core, 'log' | 'notices'>,
    marker = APPLIANCE_MARKER,
  ) {
    const { log, notices } = core;
    try {
      this.watch = new MountWatch(() => this.refresh());
    } catch (error) {
      log.warn(`drives that are plugged in will not be noticed: ${messageOf(error)}`);
    }
    if (!existsSync(marker)) return;
    this.automounter = new Automounter({
      unavailable: (cause) => log.warn(`USB drives cannot be mounted: ${cause}`),
      failed(label, cause) {
        log.warn(`the drive ${label} cannot be mounted: ${cause}`);
        notices.emit({ icon: 'error', title: msg('Cannot open the drive {0}', label), text: cause });
      },
    });
  }

  stop(): void {
    this.watch?.close();
    this.watch = undefined;
    this.automounter?.stop();
  }

  private refresh(): void {
    const [before, now] = [this.all.peek(), mountedDrives()];
    const [come, gone] = [missingFrom(before, now), missingFrom(now, before)];
    if (come.length + gone.length > 0) this.all.value = now;
    for (const { name } of gone)
      this.core.notices.emit({ icon: 'info', title: msg('Drive removed'), text: name });
    for (const { name } of come)
      this.core.notices.emit({ icon: 'info', title: msg('Drive connected'), text: name });
  }
}
