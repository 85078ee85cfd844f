import type { Dispatcher } from '../dispatch.js';
import { FLUSH_TIMEOUT_MS, MAX_MESSAGE_BYTES, MAX_PENDING_REQUESTS, MAX_UNREAD_BYTES } from '../limits.js';
import { ALL_PERMISSIONS, type Caller } from '../method.js';

/** A connection that stays open: raw TCP or WebSocket. */
export interface Link {
  /** What has been sent and the kernel has not taken yet. */
  readonly unreadBytes: number;
  send(text: string): void;
  pause(): void;
  resume(): void;
  /** Closes after what has been sent. */
  end(): void;
  destroy(): void;
}

/** One admitted client on a link. Its requests run one after another, as in Kodi, so answers keep their order. */
export class Session {
  readonly caller: Caller = { transport: 'stream', permissions: ALL_PERMISSIONS, mutedNamespaces: new Set() };
  private lastTurn: Promise<void> = Promise.resolve();
  private pending = { count: 0, length: 0 };
  private state: 'open' | 'ending' | 'dropped' = 'open';

  constructor(
    private readonly link: Link,
    private readonly dispatcher: Dispatcher,
  ) {}

  receive(text: string): void {
    if (this.state !== 'open') return;
    this.account(1, text.length);
    this.lastTurn = this.lastTurn.then(async () => {
      const answer = this.state === 'dropped' ? undefined : await this.dispatcher.answer(text, this.caller);
      if (answer !== undefined) this.send(answer);
      this.account(-1, -text.length);
    });
  }

  send(text: string): void {
    if (this.state === 'dropped') return;
    if (this.link.unreadBytes > MAX_UNREAD_BYTES) this.drop();
    else this.link.send(text);
  }

  /** Takes no more requests, answers those that it has, and closes. */
  end(lastWords?: string): void {
    if (this.state !== 'open') return;
    this.state = 'ending';
    void this.lastTurn.then(() => {
      if (lastWords !== undefined) this.send(lastWords);
      this.link.end();
    });
  }

  /** Like `end`, but waits neither for a slow method nor for a slow reader. */
  endSoon(lastWords?: string): void {
    this.end(lastWords);
    setTimeout(() => this.drop(), FLUSH_TIMEOUT_MS).unref();
  }

  private drop(): void {
    this.state = 'dropped';
    this.link.destroy();
  }

  private account(count: number, length: number): void {
    const wasFull = this.isFull();
    this.pending = { count: this.pending.count + count, length: this.pending.length + length };
    if (this.isFull() === wasFull) return;
    if (wasFull) this.link.resume();
    else this.link.pause();
  }

  private isFull(): boolean {
    return this.pending.count >= MAX_PENDING_REQUESTS || this.pending.length > MAX_MESSAGE_BYTES;
  }
}
