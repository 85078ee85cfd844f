// Starts the real program on a fresh home, and talks to it as a client would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import WebSocket from 'ws';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

export const HEARTH = fileURLToPath(new URL('../../app/hearth.js', import.meta.url));

/** For tests that pass through now playing, and have no need to draw presets on the CPU. */
export const NO_VISUALIZER = ['--set', 'musicplayer.visualisation='];

/** A box with a password would announce itself in this machine's network. */
export const NO_MDNS = ['--set', 'services.zeroconf=false'];

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

class Box {
  output = '';
  /** Notifications that have arrived and that `notification` has not taken. */
  inbox = [];

  constructor(child, { home, headers, ...ports }) {
    Object.assign(this, { child, home, headers, ...ports, url: `http://127.0.0.1:${ports.httpPort}` });
    this.exited = once(child, 'exit');
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (this.output += chunk));
  }

  get running() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Resolves to the whole response, error or not. */
  async request(method, params) {
    const response = await fetch(`${this.url}/jsonrpc`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      signal: AbortSignal.timeout(30_000),
    });
    return response.json();
  }

  async call(method, params) {
    const { result, error } = await this.request(method, params);
    if (error) throw new Error(`${method}: ${JSON.stringify(error)}`);
    return result;
  }

  async label(name) {
    return (await this.call('XBMC.GetInfoLabels', { labels: [name] }))[name];
  }

  async holds(condition) {
    return (await this.call('XBMC.GetInfoBooleans', { booleans: [condition] }))[condition];
  }

  until(condition) {
    return waitFor(condition, () => this.holds(condition));
  }

  async untilLabel(name, wanted) {
    let last;
    const matches = async () => {
      last = await this.label(name);
      return wanted instanceof RegExp ? wanted.test(last) : last === wanted;
    };
    await waitFor(() => `${name} to be ${wanted}; it is "${last}"`, matches);
  }

  /** Presses buttons of a remote control, by their names in keymap.xml. */
  async press(...buttons) {
    for (const button of buttons) await this.call('Input.ButtonEvent', { button, keymap: 'R1' });
  }

  /** Takes the oldest notification of that name that passes `test`, and resolves to its data. */
  async notification(name, test = () => true) {
    const take = () => {
      const index = this.inbox.findIndex(({ method, params }) => method === name && test(params.data));
      return index >= 0 && this.inbox.splice(index, 1)[0];
    };
    return (await waitFor(name, take)).params.data;
  }

  /** `at` takes fractions of the width and height, and gives [red, green, blue]. */
  async screenshot() {
    const response = await fetch(`${this.url}/screenshot.png`, { headers: this.headers });
    const png = Buffer.from(await response.arrayBuffer());
    const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
    const at = (x, y) => {
      const offset = 3 * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width));
      return [...data.subarray(offset, offset + 3)];
    };
    return { png, data, width: info.width, height: info.height, at };
  }

  async listen() {
    this.socket = new WebSocket(`ws://127.0.0.1:${this.tcpPort}/jsonrpc`, { headers: this.headers });
    this.socket.on('message', (text) => this.inbox.push(JSON.parse(text)));
    await once(this.socket, 'open');
  }

  /** Resolves to the exit code. */
  async stop(signal = 'SIGTERM') {
    if (this.running) this.child.kill(signal);
    const force = setTimeout(() => this.child.kill('SIGKILL'), 10_000);
    const [code] = await this.exited;
    clearTimeout(force);
    this.socket?.terminate();
    return code;
  }
}

/** With a `password` the box asks for it; without one it runs with --no-auth. */
export async function startBox({
  args = [],
  home = scratchFolder(),
  size = '640x360',
  display = 'headless',
  password,
  env,
} = {}) {
  const [httpPort, tcpPort, eventPort] = await freePorts(3);
  const ports = { 'http-port': httpPort, 'tcp-port': tcpPort, 'event-port': eventPort };
  const flags = { home, display, size, audio: 'null', ...ports };
  const access = password ? ['--set', `services.webserverpassword=${password}`, ...NO_MDNS] : ['--no-auth'];
  const command = [
    HEARTH,
    'run',
    ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, String(value)]),
  ];
  const child = spawn(process.execPath, [...command, ...access, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, TZ: 'UTC', ...env },
  });
  const headers = password
    ? { authorization: `Basic ${Buffer.from(`kodi:${password}`).toString('base64')}` }
    : {};
  const box = new Box(child, { home, httpPort, tcpPort, eventPort, headers });
  try {
    await waitFor('the first answer', () => {
      if (!box.running) throw new Error(`Hearth ended at start:\n${box.output}`);
      return box.call('JSONRPC.Ping').catch(() => false);
    });
    await box.listen();
  } catch (error) {
    await box.stop('SIGKILL');
    throw error;
  }
  return box;
}
