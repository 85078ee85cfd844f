import type { Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { isRecord } from '../../system/rpc/validate.js';
import { Refusal } from '../guard/permissions.js';
import { MAX_MESSAGE_BYTES, MAX_OPEN_CALLS, MAX_UNREAD_BYTES } from '../sandbox/limits.js';
import { Lines } from './lines.js';

/** How long a worker's calls may follow one another before keys and frames get a turn. */
const SLICE_MS = 4;
/** A worker may have this much of the main thread at a stretch, and after that only its share. */
const BURST_MS = 300;
const SHARE = 0.25;

export interface LinkHandlers {
  answer(name: string, params: unknown): unknown;
  /** A call has failed. `heard` is whether the worker learns of it. */
  failed(error: unknown, heard: boolean): void;
}

/** Keeps one add-on from crowding out the rest of the box. */
export class Pace {
  private owedMs = 0;
  private sliceMs = 0;
  private last = performance.now();

  /** Takes the time that a call took. Returns a pause when one is due. */
  after(spentMs: number): Promise<unknown> | undefined {
    const now = performance.now();
    this.owedMs = Math.max(0, this.owedMs - SHARE * (now - this.last)) + spentMs;
    this.last = now;
    this.sliceMs += spentMs;
    if (this.sliceMs < SLICE_MS) return undefined;
    this.sliceMs = 0;
    return this.owedMs > BURST_MS ? sleep((this.owedMs - BURST_MS) / SHARE) : nextTurn();
  }
}

/** The host's end of the protocol that addons/python/_hearth/link.py describes. */
export class Link {
  private readonly open = new Set<Promise<void>>();
  private broken?: InputError;

  constructor(
    private readonly socket: Socket,
    private readonly pace: Pace,
    private readonly handlers: LinkHandlers,
  ) {}

  send(message: object): void {
    if (!this.socket.writable) return;
    if (this.socket.writableLength > MAX_UNREAD_BYTES) this.cut('it does not read what it is sent');
    else this.socket.write(`${JSON.stringify(message)}\n`);
  }

  /** Resolves when the worker has hung up and each of its calls has been begun. Rejects if it broke the protocol. */
  async serve(): Promise<void> {
    const lines = new Lines();
    try {
      for await (const chunk of this.socket as AsyncIterable<Buffer>) {
        let started = performance.now();
        for (const line of lines.push(chunk)) {
          if (this.broken) break;
          const work = this.take(line);
          const pause = this.pace.after(performance.now() - started);
          if (work ?? pause) await Promise.all([work, pause]);
          started = performance.now();
        }
        if (lines.unfinished > MAX_MESSAGE_BYTES) this.cut('it sent a message that is too long');
      }
    } catch {
      // A worker that is killed resets the connection.
    }
    if (this.broken) throw this.broken;
  }

  private cut(why: string): void {
    this.broken ??= new InputError(why);
    this.socket.destroy();
  }

  /** Returns what the next message has to wait for. */
  private take(line: string): Promise<unknown> | undefined {
    let message: unknown;
    try {
      message = JSON.parse(line);
    } catch {
      this.cut('it sent what is no message');
    }
    if (!isRecord(message) || typeof message.call !== 'string') return undefined;
    const work = this.perform(message.call, message.params ?? {}, message.id);
    if (message.id === undefined) return work;
    this.open.add(work);
    void work.then(() => this.open.delete(work));
    return this.open.size < MAX_OPEN_CALLS ? undefined : Promise.race(this.open);
  }

  private async perform(name: string, params: unknown, id: unknown): Promise<void> {
    try {
      const result = await this.handlers.answer(name, params);
      if (id !== undefined) this.send({ id: Number(id), result });
    } catch (error) {
      this.handlers.failed(error, id !== undefined);
      if (id !== undefined)
        this.send({ id: Number(id), error: messageOf(error), refused: error instanceof Refusal });
    }
  }
}
