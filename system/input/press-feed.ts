// How `hearth keys` hears a running box: a Unix socket in the home folder, which only its owner can open.
// The box reads nothing from it, and the sandbox refuses add-ons every Unix socket.
import { once } from 'node:events';
import { chmodSync, closeSync, existsSync, openSync, unlinkSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Core } from '../core.js';
import type { Subscribable } from '../events/topic.js';
import { codeOf, InputError, messageOf } from '../logging/errors.js';
import type { Press } from './presses.js';

const MOST_LISTENERS = 8;
/** A listener that has stopped reading is dropped. */
const MOST_UNSENT_BYTES = 256 * 1024;

/** A socket's path may have 107 bytes, and that of a home folder many more. */
const socketIn = (folder: number): string => `/proc/self/fd/${folder}/keys.socket`;

export class PressFeed {
  private readonly listeners = new Set<Socket>();
  private readonly server = createServer((socket) => this.accept(socket));
  private folder: number | undefined;

  constructor(
    private readonly core: Pick<Core, 'home' | 'log'>,
    presses: Subscribable<Press>,
  ) {
    this.server.maxConnections = MOST_LISTENERS;
    presses.on((press) => this.send(press));
  }

  async open(): Promise<void> {
    try {
      this.folder = openSync(this.core.home.cache, 'r');
      const path = socketIn(this.folder);
      // The home's lock shows that it was left by a box that has ended.
      if (existsSync(path)) unlinkSync(path);
      const listening = once(this.server.listen(path), 'listening');
      if (this.server.listening) chmodSync(path, 0o600);
      await listening;
    } catch (error) {
      this.core.log.warn(`"hearth keys" will not find this box: ${messageOf(error)}`);
    }
  }

  stop(): void {
    this.server.close();
    for (const socket of this.listeners) socket.destroy();
    if (this.folder !== undefined) closeSync(this.folder);
    this.folder = undefined;
  }

  private accept(socket: Socket): void {
    this.listeners.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => this.listeners.delete(socket));
    // An empty line says that no press will be missed from now on.
    socket.resume().write('\n');
  }

  private send(press: Press): void {
    for (const socket of this.listeners) {
      if (socket.writableLength > MOST_UNSENT_BYTES) socket.destroy();
      else socket.write(`${JSON.stringify(press)}\n`);
    }
  }
}

/** Passes on the presses of the box that has this cache folder, until it ends. Resolves to false when none runs. */
export async function followBox(
  cache: string,
  listener: { connected(): void; press(press: Press): void },
): Promise<boolean> {
  let folder: number | undefined;
  try {
    folder = openSync(cache, 'r');
    const socket = connect(socketIn(folder));
    await once(socket, 'connect');
    for await (const line of createInterface({ input: socket })) {
      if (line === '') listener.connected();
      else listener.press(JSON.parse(line) as Press);
    }
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ECONNREFUSED') return false;
    const cause = codeOf(error) === 'EACCES' ? 'run this as the user that the box runs as' : messageOf(error);
    throw new InputError(`the box that uses ${cache} cannot be heard: ${cause}`);
  } finally {
    if (folder !== undefined) closeSync(folder);
  }
}
