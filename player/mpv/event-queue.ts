import { readSync } from 'node:fs';
import koffi from 'koffi';
import { codeOf } from '../../system/logging/errors.js';
import { Event, EVENT, type Libmpv, type Pointer } from './libmpv.js';

export interface RawEvent {
  id: number;
  error: number;
  request: number;
  /** Valid until the next event is taken. */
  data: Pointer;
}

/**
 * Owns one client handle and wakes the event loop through its pipe. A JavaScript callback would hold up the
 * mpv thread that calls it until this thread is free, and deadlock when this thread is inside libmpv.
 */
export class EventQueue {
  private readonly poll: ReturnType<typeof koffi.node.poll>;
  private readonly scrap = Buffer.alloc(256);
  private closed = false;

  constructor(
    private readonly api: Libmpv,
    readonly handle: Pointer,
    onWake: () => void,
  ) {
    const pipe = api.wakeUpPipe(handle);
    this.poll = koffi.node.poll(pipe, { readable: true }, () => {
      this.empty(pipe);
      onWake();
    });
  }

  /** No further wake-up comes until this has returned undefined. */
  take(): RawEvent | undefined {
    if (this.closed) return undefined;
    const event = koffi.decode(this.api.waitEvent(this.handle, 0), Event) as RawEvent;
    return event.id === EVENT.none ? undefined : event;
  }

  close(): void {
    this.closed = true;
    this.poll.close();
    this.api.destroy(this.handle);
  }

  private empty(pipe: number): void {
    try {
      readSync(pipe, this.scrap);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
    }
  }
}
