import { closeSync, openSync } from 'node:fs';
import { FdWatch } from '../../display/native/fd-watch.js';
import { MOUNT_TABLE } from '../mounts.js';
import { epoll, EPOLL_CLOEXEC, EPOLL_CTL_ADD, epollEvent, EPOLLPRI } from './epoll.js';

/**
 * Calls back when something is mounted or unmounted. The kernel signals that as POLLPRI on the mount table,
 * which the event loop cannot wait for; an epoll set that does wait for it becomes readable.
 */
export class MountWatch {
  private readonly table = openSync(MOUNT_TABLE, 'r');
  private readonly set = epoll.epoll_create1(EPOLL_CLOEXEC);
  private readonly watch: FdWatch;

  constructor(onChange: () => void) {
    if (epoll.epoll_ctl(this.set, EPOLL_CTL_ADD, this.table, epollEvent(EPOLLPRI)) !== 0) {
      throw new Error(`${MOUNT_TABLE} cannot be watched`);
    }
    this.watch = new FdWatch(this.set, onChange);
    this.watch.unref();
  }

  close(): void {
    this.watch.close();
    closeSync(this.set);
    closeSync(this.table);
  }
}
