import type { EventEmitter } from 'node:events';
import type { Dispatcher } from '../dispatch.js';
import type { Notification } from '../registry.js';
import { Session, type Link } from './session.js';

/** The clients that get notifications. */
export class Sessions {
  private readonly all = new Set<Session>();

  constructor(private readonly dispatcher: Dispatcher) {}

  /** The session lasts until `connection` emits `close`. */
  open(link: Link, connection: EventEmitter): Session {
    const session = new Session(link, this.dispatcher);
    this.all.add(session);
    connection.once('close', () => this.forget(session));
    return session;
  }

  forget(session: Session): void {
    this.all.delete(session);
  }

  notify({ method, sender, data }: Notification): void {
    if (this.all.size === 0) return;
    const namespace = method.slice(0, method.indexOf('.'));
    const text = JSON.stringify({ jsonrpc: '2.0', method, params: { data: data ?? null, sender } });
    for (const session of this.all) {
      if (!session.caller.mutedNamespaces.has(namespace)) session.notify(text);
    }
  }

  endAll(): void {
    for (const session of this.all) session.endSoon();
  }
}
