import { constants } from 'node:os';
import { getSystemErrorName } from 'node:util';
import koffi from 'koffi';
import { FdWatch } from '../native/fd-watch.js';
import { AF_NETLINK, libc, NETLINK_KOBJECT_UEVENT, SOCK_CLOEXEC, SOCK_DGRAM, SOCK_NONBLOCK } from './libc.js';

const KERNEL_GROUP = 1;
/** udev repeats an event once it has set the permissions of a new card. */
const UDEV_GROUP = 2;

/** Tells when a screen or a card comes or goes. An event is only a reason to look: its content is not used. */
export class DrmUevents {
  private readonly fd: number;
  private readonly watch: FdWatch;
  private readonly buffer = Buffer.alloc(8192);

  constructor(onChange: () => void) {
    this.fd = libc.socket(AF_NETLINK, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);
    const address = Uint32Array.of(AF_NETLINK, 0, KERNEL_GROUP | UDEV_GROUP);
    if (this.fd < 0 || libc.bind(this.fd, address, address.byteLength) < 0) {
      const code = getSystemErrorName(-koffi.errno());
      if (this.fd >= 0) libc.close(this.fd);
      throw new Error(`the kernel's uevent socket is not available (${code})`);
    }
    this.watch = new FdWatch(this.fd, () => {
      if (this.drain()) onChange();
    });
  }

  close(): void {
    this.watch.close();
    libc.close(this.fd);
  }

  /** Says whether an event was about DRM, or may have been: ENOBUFS means that some were dropped. */
  private drain(): boolean {
    let relevant = false;
    for (;;) {
      const length = libc.read(this.fd, this.buffer, this.buffer.length);
      if (length < 0 && koffi.errno() === constants.errno.ENOBUFS) relevant = true;
      else if (length <= 0) return relevant;
      else relevant ||= this.buffer.subarray(0, length).includes('SUBSYSTEM=drm\0');
    }
  }
}
