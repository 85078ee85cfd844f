import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { freePorts } from './box.js';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs npm as from a shell. The npm that runs the tests would otherwise pass on the checkout as the prefix. */
export function npm(cwd, args, env) {
  const own = Object.entries(process.env).filter(([name]) => !/^npm_(package|config_\w*prefix)/.test(name));
  const options = { cwd, env: { ...Object.fromEntries(own), ...env }, timeout: 20 * 60_000 };
  return execFileSync('npm', args, { ...options, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Starts an installed Hearth with `command`, and uses each kind of file that it ships with. */
export async function assertRuns([program, ...args], cwd = scratchFolder()) {
  const [httpPort, tcpPort] = await freePorts(2);
  const flags = `--display headless --size 640x360 --no-auth --http-port ${httpPort} --tcp-port ${tcpPort} --event-port ${tcpPort}`;
  const child = spawn(program, [...args, 'run', '--home', scratchFolder(), ...flags.split(' ')], { cwd });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const get = (path, options) => fetch(`http://127.0.0.1:${httpPort}${path}`, options);
  const call = async (method, params) => {
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    const headers = { 'content-type': 'application/json' };
    return (await (await get('/jsonrpc', { method: 'POST', headers, body })).json()).result;
  };
  try {
    await waitFor('the start', () => output.includes('Hearth is running') || child.exitCode !== null);
    assert.match(output, /Hearth is running/);
    assert.match(await (await get('/')).text(), /<html/);
    assert.equal((await get('/screenshot.png')).headers.get('content-type'), 'image/png');
    await call('Input.ButtonEvent', { button: 'power', keymap: 'R1' });
    const menu = 'Window.IsActive(shutdownmenu)';
    await waitFor('the power menu', async () => (await call('XBMC.GetInfoBooleans', [[menu]]))[menu]);
    assert.doesNotMatch(output, /ENOENT|MODULE_NOT_FOUND/);
  } finally {
    child.kill();
  }
  assert.deepEqual(await exited, [0, null]);
}
