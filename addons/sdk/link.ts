// The connection to the host: one JSON object a line, in each direction, as in addons/python/_hearth/link.py.
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { describeFailure } from './failure.js';

/** What a run was started with. */
export interface Start {
  id: string;
  entry: string;
  argv: string[];
  kind: string;
  extra: Record<string, unknown>;
  folder: string;
  data: string;
  cache: string;
  /** The folders of the modules that the add-on depends on. */
  searchPath: string[];
  /** The roots of special://, by name. */
  special: Record<string, string>;
}

type Answer = { id: number; result?: unknown; error?: string; refused?: boolean };
type Listener = (data: never) => unknown;

const NOT_RUNNING = 'This part of hearth-tv/sdk works only in a running add-on';

export class PermissionError extends Error {
  override name = 'PermissionError';
}

class Link {
  private readonly stopping = new AbortController();
  readonly signal = this.stopping.signal;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly listeners = new Set<{ event: string; listener: Listener }>();
  private socket?: Socket;
  private started?: Start;
  private lastId = 0;
  private holds = 0;

  get start(): Start {
    if (!this.started) throw new Error(NOT_RUNNING);
    return this.started;
  }

  /** Resolves when the host has a run for this process. */
  open(address: string): Promise<Start> {
    const socket = connect(address);
    this.socket = socket;
    // Without the host nothing can go on.
    const leave = () => process.exit(this.started ? 1 : 0);
    socket.on('close', leave);
    this.send({ pid: process.pid });
    const lines = createInterface({ input: socket }).on('error', leave);
    return new Promise((resolve) => {
      lines.once('line', (first) => {
        this.started = (JSON.parse(first) as { data: Start }).data;
        lines.on('line', (line) => this.receive(line));
        resolve(this.started);
      });
    });
  }

  /** Resolves to the host's answer. */
  async call<T = void>(name: string, params: object = {}): Promise<T> {
    const id = ++this.lastId;
    this.send({ id, call: name, params });
    const answered = new Promise<Answer>((resolve) => this.waiting.set(id, resolve));
    this.updateHold();
    const { result, error, refused } = await answered;
    // Made here, so that its stack leads to the add-on's line.
    if (error !== undefined) throw refused ? new PermissionError(error) : new Error(error);
    return result as T;
  }

  /** Does not wait. The host finishes it before it looks at the next message, and logs and shows a failure. */
  tell(name: string, params: object = {}): void {
    this.send({ call: name, params });
  }

  /** Resolves when all that was sent has left this process. */
  flush(): Promise<unknown> {
    return new Promise((resolve) => this.socket?.write('', resolve));
  }

  /** Returns a function that stops listening. What the listener throws is reported, and does not end the run. */
  listen(event: string, listener: Listener): () => void {
    const entry = { event, listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  /** Keeps the process alive until the function returned is called, or the run is told to stop. */
  hold(): () => void {
    let held = true;
    this.holds++;
    this.updateHold();
    return () => {
      if (held) this.holds--;
      held = false;
      this.updateHold();
    };
  }

  private updateHold(): void {
    const needed = this.waiting.size > 0 || (this.holds > 0 && !this.signal.aborted);
    if (needed) this.socket?.ref();
    else this.socket?.unref();
  }

  private send(message: object): void {
    if (!this.socket) throw new Error(NOT_RUNNING);
    this.socket.write(`${JSON.stringify(message)}\n`);
  }

  private receive(line: string): void {
    const message = JSON.parse(line) as Answer | { event: string; data?: unknown };
    if ('id' in message) {
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    } else {
      if (message.event === 'abort') this.stopping.abort();
      const hearing = [...this.listeners].filter(({ event }) => event === message.event);
      for (const { listener } of hearing) void this.deliver(listener, message.data);
    }
    this.updateHold();
  }

  private async deliver(listener: Listener, data: unknown): Promise<void> {
    try {
      await listener(data as never);
    } catch (error) {
      this.tell('run.error', describeFailure(error));
    }
  }
}

/** A process serves one run. */
export const link = new Link();
