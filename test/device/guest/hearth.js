// Runs the real program in the guest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../support/scratch.js';

export const HEARTH = fileURLToPath(new URL('../../../app/hearth.js', import.meta.url));
const HTTP_PORT = 18080;
const ORIGIN = `http://127.0.0.1:${HTTP_PORT}`;

let child, exited;
let printed = '';
/** It lasts as long as the guest, so a second start finds what the first has stored. */
export const HOME = scratchFolder();

export function start(args) {
  const fixed = ['--home', HOME, '--audio', 'null', '--no-auth', '--http-port', String(HTTP_PORT)];
  child = spawn(process.execPath, [HEARTH, 'run', ...fixed, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  exited = once(child, 'exit');
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
}

export async function call(method, params) {
  const response = await fetch(`${ORIGIN}/jsonrpc`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
  });
  const { result, error } = await response.json();
  if (error) throw new Error(`${method}: ${JSON.stringify(error)}`);
  return result;
}

export function answers() {
  if (child.exitCode !== null || child.signalCode !== null) throw new Error(`Hearth has ended:\n${printed}`);
  return call('JSONRPC.Ping').catch(() => false);
}

export async function screenshot() {
  const response = await fetch(`${ORIGIN}/screenshot.png`);
  return Buffer.from(await response.arrayBuffer()).toString('base64');
}

export const output = () => printed;

/** Resolves to the exit code. */
export async function stop() {
  child.kill('SIGTERM');
  return (await exited)[0];
}
