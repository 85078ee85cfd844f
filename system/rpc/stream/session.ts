import type { Answer, Dispatcher } from '../dispatch.js';
import { FLUSH_TIMEOUT_MS, MAX_MESSAGE_BYTES, MAX_PENDING_REQUESTS, MAX_UNREAD_BYTES } from '../limits.js';
import { ALL_PERMISSIONS, type Caller } from '../method.js';

const HOLD_MS = 100;

/** A connection that stays open: raw TCP or WebSocket. */
export interface Link {
  /** What has been sent and the kernel has not taken yet. */
  readonly unreadBytes: number;
  send(text: Answer): void;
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
  private held?: { texts: string[]; length: number };
  /** In bytes. One long answer is no sign that the client has stopped reading. */
  private largestUnread = 0;
  private state: 'open' | 'ending' | 'dropped' = 'open';

  constructor(
    private readonly link: Link,
    private readonly dispatcher: Dispatcher,
  ) {}

  receive(text: string): void {
    if (this.state !== 'open') return;
    this.account(1, text.length);
    this.lastTurn = this.lastTurn.then(async () => {
      if (this.state !== 'dropped') await this.answer(text);
      this.account(-1, -text.length);
    });
  }

  notify(text: string): void {
    if (!this.held) {
      this.send(text);
      return;
    }
    this.held.texts.push(text);
    this.held.length += text.length;
    if (this.held.length > MAX_UNREAD_BYTES) this.release();
  }

  /** Keeps notifications back until `release`. */
  hold(): void {
    this.held ??= { texts: [], length: 0 };
  }

  release(): void {
    const texts = this.held?.texts ?? [];
    this.held = undefined;
    for (const text of texts) this.send(text);
  }

  /** Takes no more requests, answers those that it has, and closes. */
  end(lastWords?: string): void {
    if (this.state !== 'open') return;
    this.state = 'ending';
    void this.lastTurn.then(() => {
      this.release();
      if (lastWords !== undefined) this.send(lastWords);
      this.link.end();
    });
  }

  /** Like `end`, but waits neither for a slow method nor for a slow reader. */
  endSoon(lastWords?: string): void {
    this.end(lastWords);
    setTimeout(() => this.drop(), FLUSH_TIMEOUT_MS).unref();
  }

  /** As in Kodi, an answer comes before the notifications that its call causes, unless the call is slow. */
  private async answer(request: string): Promise<void> {
    this.hold();
    const patience = setTimeout(() => this.release(), HOLD_MS);
    const answer = await this.dispatcher.answer(request, this.caller);
    clearTimeout(patience);
    if (answer !== undefined) this.send(answer);
    this.release();
  }

  private send(text: Answer): void {
    if (this.state === 'dropped') return;
    const { unreadBytes } = this.link;
    if (unreadBytes > MAX_UNREAD_BYTES + this.largestUnread) {
      this.drop();
      return;
    }
    this.largestUnread = Math.max(Buffer.byteLength(text), unreadBytes > 0 ? this.largestUnread : 0);
    this.link.send(text);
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
