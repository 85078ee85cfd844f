// What both Kodi and Hearth have installed for cases.json, and how the cases are replayed.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import WebSocket from 'ws';
import { MODULE, PLUGIN } from '../support/addons.js';
import { runOracle } from '../support/oracle.js';
import { scratchFolder } from '../support/scratch.js';

const CASES = fileURLToPath(new URL('cases.json', import.meta.url));

const ECHO = `import json, sys, xbmc
params = {'sender': 'echo', 'message': 'Echo', 'data': {'arguments': sys.argv[1:]}}
xbmc.executeJSONRPC(json.dumps({'jsonrpc': '2.0', 'id': 1, 'method': 'JSONRPC.NotifyAll', 'params': params}))
`;

export const ADDONS = [
  { id: 'script.module.parts', name: 'Parts', extension: MODULE, files: { 'lib/parts.py': '' } },
  {
    id: 'plugin.video.shelf',
    name: 'Shelf',
    version: '1.2.3',
    extension: PLUGIN,
    requires: ['script.module.parts'],
    files: { 'main.py': '' },
  },
  { id: 'script.echo', name: 'Echo', files: { 'main.py': ECHO } },
];

/** Beside the master. */
export const PROFILES = [{ name: 'Zoe', pin: '2468' }, { name: 'adam' }];

/** conform.mjs speaks raw TCP only, and waits for each answer. This carries what it sends over a WebSocket. */
async function bridgeTo(port) {
  const server = createServer((raw) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/jsonrpc`);
    socket.on('open', () => raw.on('data', (bytes) => socket.send(String(bytes))));
    socket.on('message', (text) => raw.write(text));
    socket.on('error', () => raw.destroy());
    socket.on('close', () => raw.destroy());
    raw.on('error', () => socket.terminate());
    raw.on('close', () => socket.terminate());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** `mode` is `record` or `check`. Steps that say `tcp` go over a WebSocket. Resolves to the report. */
export async function conform(mode, url, webSocketPort) {
  const bridge = await bridgeTo(webSocketPort);
  const library = scratchFolder({ 'library.json': '{}' });
  const flags = ['--url', url, '--tcp-port', String(bridge.address().port), '--library', library];
  const { stdout, stderr } = await runOracle('conform.mjs', mode, CASES, ...flags).catch((error) => error);
  bridge.close();
  return stdout + stderr;
}
