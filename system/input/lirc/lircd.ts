import { existsSync } from 'node:fs';
import { codeOf, messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import { PathWatch } from '../path-watch.js';
import { IR_TIMEOUT_MS, type CodeEvent } from '../presses.js';
import type { LircConnection } from './connection.js';

export const USUAL_LIRCD_SOCKET = '/run/lirc/lircd';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 60_000;
/** Some set-ups of lircd report a release as a press of the same name with one of these after it. */
const RELEASE_SUFFIXES = ['_UP', '_EVUP'];

/** Listens to lircd whenever it runs. While its socket is missing nothing is tried: the folder is watched. */
export class Lircd {
  private readonly watch: PathWatch;
  private connection: LircConnection | undefined;
  private timer: NodeJS.Timeout | undefined;
  private retryMs = FIRST_RETRY_MS;
  private lastTold = '';
  private lastCode = '';
  private stopped = false;

  constructor(
    private readonly path: string,
    private readonly log: Log,
    private readonly report: (event: CodeEvent) => void,
  ) {
    this.watch = new PathWatch(path, log, () => {
      this.retryMs = FIRST_RETRY_MS;
      void this.connect();
    });
    void this.connect();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.watch.stop();
    this.connection?.close();
  }

  private async connect(): Promise<void> {
    clearTimeout(this.timer);
    if (!existsSync(this.path)) {
      this.tell('info', `waiting for lircd at ${this.path}`);
      return;
    }
    const { LircConnection } = await import('./connection.js');
    if (this.stopped || this.connection) return;
    const connection = new LircConnection(this.path);
    this.connection = connection;
    const since = performance.now();
    connection.on('receive', (remote: string, code: string, count: string) =>
      this.receive(remote, code, count),
    );
    connection.on('disconnect', () => {
      this.connection = undefined;
      // A daemon that hangs up at once is tried less and less often, like one that refuses.
      if (performance.now() - since > this.retryMs) this.retryMs = FIRST_RETRY_MS;
      if (!this.stopped) this.timer = setTimeout(() => void this.connect(), this.retryMs);
      this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    });
    try {
      await connection.connect();
      this.tell('info', `listening to lircd at ${this.path}`);
    } catch (error) {
      const cause = codeOf(error) === 'ECONNREFUSED' ? 'nothing answers there' : messageOf(error);
      this.tell('warn', `lircd at ${this.path} cannot be reached, and will be tried again: ${cause}`);
    }
  }

  private receive(sender: string, name: string, count: string): void {
    const origin = { source: 'lircd', sender } as const;
    if (RELEASE_SUFFIXES.some((suffix) => name === this.lastCode + suffix)) {
      this.report({ ...origin, code: this.lastCode, phase: 'up' });
      return;
    }
    this.lastCode = name;
    const phase = parseInt(count, 16) === 0 ? 'down' : 'repeat';
    this.report({ ...origin, code: name, phase, timeoutMs: IR_TIMEOUT_MS });
  }

  private tell(level: 'info' | 'warn', state: string): void {
    if (state !== this.lastTold) this.log[level](state);
    this.lastTold = state;
  }
}
