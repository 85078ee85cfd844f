import koffi from 'koffi';

/** Calls `onReadable` from the event loop whenever a descriptor has something to read. */
export class FdWatch {
  private readonly poll: ReturnType<typeof koffi.node.poll>;
  private pending: NodeJS.Immediate | undefined;

  constructor(fd: number, onReadable: () => void) {
    // koffi calls back outside Node's callback scope, where promises do not run and exceptions get lost.
    const wake = () => {
      this.pending ??= setImmediate(() => {
        this.pending = undefined;
        // libuv stops watching after an error, such as a netlink socket's overflow.
        this.poll.start({ readable: true }, wake);
        onReadable();
      });
    };
    this.poll = koffi.node.poll(fd, { readable: true }, wake);
  }

  close(): void {
    clearImmediate(this.pending);
    this.poll.close();
  }
}
