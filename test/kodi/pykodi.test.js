// HEARTH_PYKODI names a folder with the packages pykodi, jsonrpc_async, jsonrpc_base and jsonrpc_websocket.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { after, before, describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startProvider } from '../support/live-tv.js';
import { NO_ORACLE, startBoxWithLibrary } from '../support/oracle.js';

const CLIENT = fileURLToPath(new URL('home-assistant.py', import.meta.url));
const PASSWORD = 'open-sesame';
const { HEARTH_PYKODI } = process.env;

describe(
  'PyKodi, with the password on',
  { skip: NO_ORACLE || (!HEARTH_PYKODI && 'HEARTH_PYKODI is not set') },
  () => {
    let box, library, provider;
    before(async () => {
      provider = await startProvider();
      ({ box, library } = await startBoxWithLibrary({ password: PASSWORD, args: provider.settings }));
    });
    after(async () => {
      await box?.stop();
      provider?.stop();
    });

    for (const transport of ['HTTP', 'WebSocket']) {
      test(`does what Home Assistant asks, over ${transport}`, async () => {
        const args = [CLIENT, box.httpPort, transport === 'HTTP' ? '-' : box.tcpPort, PASSWORD, library];
        const env = { ...process.env, PYTHONPATH: HEARTH_PYKODI, PYTHONDONTWRITEBYTECODE: '1' };
        const { stdout } = await promisify(execFile)('/usr/bin/python3', args, { env, timeout: 200_000 });
        assert.equal(stdout, 'done\n');
      });
    }
  },
);
