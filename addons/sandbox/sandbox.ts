import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Files } from '../../system/files/files.js';
import { bundled } from '../../system/files/locations.js';
import { InputError } from '../../system/logging/errors.js';
import { Lines } from '../workers/lines.js';
import { environmentOf, LINK_PATH, sandboxArguments, type Plan } from './bubblewrap.js';
import { SANDBOX_LIMITS } from './limits.js';
import { PYTHON_MODULES } from './tools.js';

export type Runtime = 'python' | 'node';

/** A negative code is a signal's number. */
export interface Exit {
  code: number;
  memory: boolean;
}

/** A process that is connected, and waits for its `start` event. */
export interface Worker {
  socket: Socket;
  exit: Promise<Exit>;
  kill(): void;
}

export interface SandboxNeeds extends Omit<Plan, 'socket'> {
  files: Files;
  closedPorts: number[];
  /** Takes a line that a process of the sandbox printed. */
  print(line: string): void;
}

type Report = { forked: number } | ({ ended: number } & Exit);

const START = 'import sys; sys.path.insert(0, sys.argv.pop()); from _hearth import warm; warm.main()';
const KILLED: Exit = { code: -9, memory: false };
/** If a process outlives its kill by this long, the whole sandbox goes. */
const KILL_PATIENCE_MS = 2000;
const START_PATIENCE_MS = 60_000;
const MAX_PRINTED_BYTES = 16 * 1024;
/** What an add-on prints is read this slowly at most, so that a flood holds up only itself. */
const PRINT_PAUSE_MS = 20;

/** One bubblewrap process with a warm interpreter in it, which forks the workers. */
export class Sandbox {
  readonly closed: Promise<unknown>;
  private readonly exits = new Map<number, (exit: Exit) => void>();
  private readonly server = createServer({ pauseOnConnect: true }, (socket) => this.onConnection(socket));
  private child?: ChildProcessWithoutNullStreams;
  private lastPrinted = '';
  private ended = false;
  private markClosed = (): void => undefined;
  private onForked: (pid: number) => void = () => undefined;
  private onConnection: (socket: Socket) => void = (socket) => void socket.destroy();
  /** Workers are made one at a time, which is how a connection is matched with its process. */
  private turn: Promise<unknown>;
  private readonly launched: Promise<void>;

  constructor(private readonly needs: SandboxNeeds) {
    this.closed = new Promise<void>((resolve) => (this.markClosed = resolve));
    this.turn = this.launched = this.launch();
    this.launched.catch(() => this.close());
  }

  fork(runtime: Runtime): Promise<Worker> {
    const worker = this.turn.then(() => this.launched).then(() => this.forkNow(runtime));
    this.turn = worker.catch(() => undefined);
    return worker;
  }

  /** Kills all that runs in it. */
  close(): void {
    this.ended = true;
    this.child?.kill('SIGKILL');
    this.server.close();
    for (const settle of this.exits.values()) settle(KILLED);
    this.markClosed();
  }

  private async launch(): Promise<void> {
    const { addon, view, tools, files, closedPorts } = this.needs;
    const own = [...view.writable, view.special.logpath, view.special.temp];
    // What fails here is the add-on's own doing, or is named by bubblewrap in a moment.
    await Promise.allSettled(own.map((path = '') => mkdir(path, { recursive: true, mode: 0o700 })));
    await appendFile(join(view.special.logpath ?? '', 'kodi.log'), '').catch(() => undefined);
    // A socket's path may be 107 bytes long at most, which rules out the home folder.
    const folder = await mkdtemp(join(tmpdir(), 'hearth-'));
    const removeFolder = () => void rm(folder, { recursive: true, force: true }).catch(() => undefined);
    void this.closed.then(removeFolder);
    const plan = { ...this.needs, socket: join(folder, 'link') };
    const [mounts] = await Promise.all([
      sandboxArguments(plan, files),
      once(this.server.listen(plan.socket), 'listening'),
    ]);
    if (this.ended) {
      this.close();
      return;
    }

    const config = {
      link: LINK_PATH,
      limits: SANDBOX_LIMITS,
      closedPorts: addon.permissions.has('network') ? closedPorts : [],
      // The host follows links in sources, since the viewer's own are there.
      symbolicLinks: !addon.permissions.has('media-write'),
      node: [process.execPath, bundled('dist/addons/sdk/worker/main.js')],
    };
    const command = [tools.python, '-I', '-B', '-u', '-c', START, JSON.stringify(config), PYTHON_MODULES];
    this.child = spawn('bwrap', [...mounts, '--', ...command], { env: environmentOf(plan) });
    this.listenTo(this.child);
    // The mount keeps the socket, so nothing is left behind if Hearth is killed.
    this.child.stdout.once('data', removeFolder);
  }

  private listenTo(child: ChildProcessWithoutNullStreams): void {
    const [reports, printed] = [new Lines(), new Lines()];
    child.stdout.on('data', (chunk: Buffer) => {
      for (const report of reports.push(chunk).map((line) => JSON.parse(line) as Report)) {
        if ('forked' in report) this.onForked(report.forked);
        else this.exits.get(report.ended)?.(report);
      }
    });
    child.stderr.on('data', (chunk: Buffer) => {
      const lines = printed.push(chunk);
      if (printed.unfinished > MAX_PRINTED_BYTES) lines.push(printed.finish());
      for (const line of lines) this.needs.print((this.lastPrinted = line));
      child.stderr.pause();
      setTimeout(() => child.stderr.resume(), PRINT_PAUSE_MS).unref();
    });
    child.stdin.on('error', () => undefined);
    child.on('error', (error) => (this.lastPrinted = error.message));
    child.on('close', () => this.close());
  }

  private order(order: object): void {
    this.child?.stdin.write(`${JSON.stringify(order)}\n`);
  }

  private async forkNow(runtime: Runtime): Promise<Worker> {
    const forked = new Promise<Omit<Worker, 'socket'>>(
      (resolve) => (this.onForked = (pid) => resolve(this.follow(pid))),
    );
    const connected = new Promise<Socket>((resolve) => {
      this.onConnection = (socket) => {
        this.onConnection = (unasked) => void unasked.destroy();
        resolve(socket.on('error', () => socket.destroy()));
      };
    });
    const giveUp = setTimeout(() => this.close(), START_PATIENCE_MS).unref();
    this.order({ fork: runtime });
    const ready = Promise.all([forked, connected]);
    const made = await new Promise<Awaited<typeof ready> | undefined>((resolve) => {
      const fail = () => resolve(undefined);
      if (this.ended) fail();
      this.exits.set(0, fail);
      void ready.then(resolve);
      // One that has connected may have said why it ends, and a moment lets its last words arrive.
      void forked.then(({ exit }) => exit).then(() => setTimeout(fail, 5 * PRINT_PAUSE_MS).unref());
    });
    clearTimeout(giveUp);
    if (!made) throw new InputError(this.lastPrinted || 'its process ended at once');
    return { ...made[0], socket: made[1] };
  }

  private follow(pid: number): Omit<Worker, 'socket'> {
    let lastResort: NodeJS.Timeout | undefined;
    const exit = new Promise<Exit>((resolve) => {
      this.exits.set(pid, (how) => {
        this.exits.delete(pid);
        clearTimeout(lastResort);
        resolve(how);
      });
    });
    const kill = () => {
      if (!this.exits.has(pid)) return;
      this.order({ kill: pid });
      lastResort ??= setTimeout(() => this.close(), KILL_PATIENCE_MS).unref();
    };
    return { exit, kill };
  }
}
