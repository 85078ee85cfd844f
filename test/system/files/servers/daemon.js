import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { machine } from 'node:os';
import { join } from 'node:path';
import { TEST_SERVERS } from '../../../../app/setup/requirements.js';
import { unpacked } from '../../../../app/setup/test-servers.js';
import { waitFor } from '../../../support/wait.js';

const LIBRARIES = `usr/lib/${machine()}-linux-gnu`;

/** The unpacked packages of a server. `skip` says why there are none. */
export function serverPackages(kind) {
  const root = unpacked(TEST_SERVERS[kind]);
  if (!root) return { skip: `${TEST_SERVERS[kind][0]} cannot be downloaded` };
  const folders = [LIBRARIES, `${LIBRARIES}/samba`, `${LIBRARIES}/ganesha`, 'usr/lib/ganesha'];
  return {
    /** Releases differ in where they keep a file. */
    find: (...paths) => paths.map((path) => join(root, path)).find((path) => existsSync(path)),
    libraries: LIBRARIES,
    env: { ...process.env, LD_LIBRARY_PATH: folders.map((folder) => join(root, folder)).join(':') },
  };
}

export const listensOn = (port) => () =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1');
    socket.once('connect', () => resolve(socket.destroy())).once('error', () => resolve(false));
  });

function withDescendants(pid) {
  try {
    const tasks = readdirSync(`/proc/${pid}/task`);
    const children = tasks.flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return [pid, ...children.map(Number).flatMap(withDescendants)];
  } catch {
    return [];
  }
}

/** A server that a test has started, with the processes that it forks. */
export class Daemon {
  constructor([command, ...args], env, isReady) {
    Object.assign(this, { command, args, env, isReady });
    process.once('exit', () => this.signal('SIGKILL'));
  }

  get running() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async start() {
    // In a group of its own, because smbd signals its whole group when it ends.
    this.child = spawn(this.command, this.args, {
      env: this.env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.on('data', (text) => (output += text));
    await waitFor(this.command, () => {
      if (!this.running) throw new Error(`${this.command} ended at start:\n${output}`);
      return this.isReady();
    });
    return this;
  }

  signal(name) {
    for (const pid of this.running ? withDescendants(this.child.pid) : []) {
      try {
        process.kill(pid, name);
      } catch {
        // It has ended by itself.
      }
    }
  }

  async kill() {
    if (!this.running) return;
    this.signal('SIGKILL');
    await once(this.child, 'exit');
  }
}
