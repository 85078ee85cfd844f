import { closeSync, openSync } from 'node:fs';
import koffi from 'koffi';
import { MOUNT_TABLE } from '../mounts.js';
import { epoll, EPOLL_CLOEXEC, EPOLL_CTL_ADD, epollEvent, EPOLLPRI } from './epoll.js';

/**
 * Calls back when something may have been mounted or unmounted. The kernel signals that as POLLPRI on the mount
 * table, which the event loop cannot wait for; an epoll set that does wait for it becomes readable.
 */
export class MountWatch {
  private readonly table = openSync(MOUNT_TABLE, 'r');
  private readonly set = epoll.epoll_create1(EPOLL_CLOEXEC);
  private readonly poll: ReturnType<typeof koffi.node.poll>;
  private pending?: NodeJS.Immediate;

  constructor(onChange: () => void) {
    if (epoll.epoll_ctl(this.set, EPOLL_CTL_ADD, this.table, epollEvent(EPOLLPRI)) !== 0) {
      throw new Error(`${MOUNT_TABLE} cannot be watched`);
    }
    // koffi calls back outside Node's callback scope, where promises do not run.
    const wake = () => {
      clearImmediate(this.pending);
      this.pending = setImmediate(onChange);
    };
    this.poll = koffi.node.poll(this.set, { readable: true }, wake);
    this.poll.unref();
    // Any look at the table's state uses up its signal, also the one by which the loop begins to watch, in its
    // next turn. So the watch is never restarted, and the first call comes after that turn.
    this.pending = setImmediate(wake);
  }

  close(): void {
    clearImmediate(this.pending);
    this.poll.close();
    closeSync(this.set);
    closeSync(this.table);
  }
}
