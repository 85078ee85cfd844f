import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { after, describe, test } from 'node:test';
import { InputError } from '#system/logging/errors.js';
import * as limits from '#system/rpc/limits.js';
import { method } from '#system/rpc/method.js';
import { anything } from '#system/rpc/schema.js';
import { freePorts } from '../../support/box.js';
import { waitFor } from '../../support/wait.js';
import { PING, PONG, rpc, serve } from './served.js';

const routes = [
  { path: '/echo/*', handle: (_, response, rest) => response.end(rest) },
  { path: '/broken', handle: () => Promise.reject(new Error('broken')) },
];
const box = await serve({ routes });
after(() => box.stop());

const slowCalls = [];
const slow = { description: '', permission: 'ReadData', params: {}, returns: anything() };
box.core.rpc.add([
  method('Test.Slow', { ...slow, run: () => new Promise((finish) => slowCalls.push(finish)) }),
]);

const announce = (message, data) => box.call('JSONRPC.NotifyAll', ['test', message, data]);
const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
const TOO_LARGE = rpc('JSONRPC.NotifyAll', ['a', 'b', 'x'.repeat(limits.MAX_MESSAGE_BYTES)]);

const STREAMS = {
  'raw TCP': () => box.tcp(),
  'WebSocket on the TCP port': () => box.webSocket(),
  'WebSocket on the HTTP port': () => box.webSocket({ port: box.httpPort }),
};

for (const [name, open] of Object.entries(STREAMS)) {
  describe(name, () => {
    test('answers come in the order of the requests, however many wait', async () => {
      const stream = await open();
      const ids = Array.from({ length: 5 * limits.MAX_PENDING_REQUESTS }, (_, id) => id);
      for (const id of ids) stream.send(rpc(id === 0 ? 'Test.Slow' : 'JSONRPC.Ping', [], id));
      const finish = await waitFor('the slow call', () => slowCalls.shift());
      await announce('Meanwhile');
      assert.equal((await stream.next()).method, 'Other.Meanwhile');
      finish();
      for (const id of ids) assert.equal((await stream.next()).id, id);
    });

    test('a namespace can be turned off and on for one connection', async () => {
      const [stream, other] = [await open(), await open()];
      const configure = (Other) => stream.ask(rpc('JSONRPC.SetConfiguration', { notifications: { Other } }));
      assert.equal((await configure(false)).result.notifications.Other, false);
      await announce('First', ['é']);
      assert.equal((await configure(true)).result.notifications.Other, true);
      await announce('Second');
      assert.equal((await stream.next()).method, 'Other.Second');
      const first = { jsonrpc: '2.0', method: 'Other.First', params: { sender: 'test', data: ['é'] } };
      assert.deepEqual(await other.next(), first);
    });

    test('a message past the size limit ends the connection', async () => {
      const stream = await open();
      stream.send(TOO_LARGE);
      await stream.untilClosed();
      assert.ok(stream.inbox.every(({ error }) => error.code === -32600));
    });

    test('a message past the depth limit is refused', async () => {
      const { error } = await (await open()).ask(nested(100_000));
      assert.match(error.data.message, /nested 64 levels/);
    });
  });
}

describe('raw TCP', () => {
  test('messages may be split anywhere, and strings may hold brackets', async () => {
    const stream = await box.tcp();
    const id = '}]\\"é{';
    for (const byte of Buffer.from(`\r\n${rpc('JSONRPC.Ping', [], id)} junk {"a":[}${PING}`)) {
      await new Promise((written) => stream.socket.write(Buffer.of(byte), written));
    }
    assert.equal((await stream.next()).id, id);
    assert.equal((await stream.next()).error.code, -32700);
    assert.deepEqual(await stream.next(), PONG);
  });

  test('a client that closes its side at once still gets the answer', async () => {
    const stream = await box.tcp();
    stream.socket.end(PING);
    await stream.untilClosed();
    assert.deepEqual(stream.inbox, [PONG]);
  });
});

describe('HTTP', () => {
  const cases = [
    ['a query after the path, as Chorus2 sends', '/jsonrpc?JSONRPC.Ping', { body: PING }, 200, /pong/],
    ['GET reads', `/jsonrpc?request=${encodeURIComponent(PING)}`, {}, 200, /pong/],
    [
      'GET changes nothing',
      `/jsonrpc?request=${encodeURIComponent(rpc('Settings.ResetSettingValue', ['x']))}`,
      {},
      200,
      /-32099/,
    ],
    ['GET without a request describes the API', '/jsonrpc', {}, 200, /"JSONRPC.Ping":/],
    ['a request without an id', '/jsonrpc', { body: '{"jsonrpc":"2.0","method":"JSONRPC.Ping"}' }, 200, /^$/],
    [
      'a large body',
      '/jsonrpc',
      { body: TOO_LARGE, headers: { connection: 'keep-alive' } },
      413,
      /1048576 bytes/,
    ],
    [
      'a large body in chunks',
      '/jsonrpc',
      { body: TOO_LARGE, headers: { 'transfer-encoding': 'chunked', connection: 'keep-alive' } },
      413,
      /bytes/,
    ],
    [
      'a large body that is only announced',
      '/jsonrpc',
      { body: '', headers: { 'content-length': 1e10 } },
      413,
      /bytes/,
    ],
    ['a deep body', '/jsonrpc', { body: nested(limits.MAX_DEPTH + 1) }, 200, /nested/],
    [
      'a long batch',
      '/jsonrpc',
      { body: `[${Array(limits.MAX_BATCH_LENGTH + 1).fill(PING)}]` },
      200,
      /batch/,
    ],
    ['a route gets its path as it was sent', '/echo/a%2Fb/../c+d?query', {}, 200, /^a%2Fb\/\.\.\/c\+d$/],
    ['a route takes no POST', '/echo/a', { body: '' }, 405, /method/],
    ['a route that fails', '/broken', {}, 500, /log/],
    ['an unknown path', '/nothing', {}, 404, /nothing/],
  ];
  for (const [name, path, options, status, text] of cases) {
    test(name, async () => {
      const response = await box.http(path, options);
      assert.equal(response.status, status);
      assert.match(response.text, text);
    });
  }
});

describe('a server of its own', () => {
  async function ownServer(t, options) {
    const own = await serve(options);
    t.after(() => own.stop());
    return own;
  }

  for (const kind of ['tcp', 'webSocket']) {
    test(`${kind}: a client that stops reading is dropped, and the others go on`, async (t) => {
      const own = await ownServer(t);
      const [stalled, reader] = [await own[kind](), await own[kind]()];
      await Promise.all([stalled.ask(PING), reader.ask(PING)]);
      stalled.socket.pause();
      const data = 'x'.repeat(limits.MAX_MESSAGE_BYTES / 2);
      const count = (4 * limits.MAX_UNREAD_BYTES) / data.length;
      for (let sent = 0; sent < count; sent++) {
        own.core.rpc.notifications.emit({ method: 'Other.Flood', sender: 'test', data });
        await reader.next();
      }
      stalled.socket.resume();
      await stalled.untilClosed();
      assert.ok(stalled.inbox.length < count);
      assert.deepEqual(await reader.ask(PING), PONG);
    });
  }

  test('one long answer does not count as a client that stopped reading', async (t) => {
    const own = await ownServer(t);
    const long = 'x'.repeat(3 * limits.MAX_UNREAD_BYTES);
    own.core.rpc.add([method('Test.Long', { ...slow, run: () => long })]);
    const stream = await own.webSocket();
    stream.send(rpc('Test.Long'));
    assert.equal((await stream.ask(PING)).result.length, long.length);
    assert.deepEqual(await stream.next(), PONG);
  });

  test('one address cannot use up the connections', async (t) => {
    const own = await ownServer(t);
    const streams = [];
    while (streams.length <= limits.MAX_CONNECTIONS_PER_ADDRESS) streams.push(await own.tcp());
    await streams.pop().untilClosed();
    assert.deepEqual(await streams.pop().ask(PING), PONG);
    assert.deepEqual(await (await own.tcp({ from: '127.0.0.2' })).ask(PING), PONG);
  });

  test('an HTTP connection that never finishes its request is dropped', async (t) => {
    const own = await ownServer(t);
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const { socket } = await own.tcp({ port: own.httpPort });
    socket.write('POST /jsonrpc HTTP/1.1\r\n');
    const clock = setInterval(() => t.mock.timers.tick(limits.HEADERS_TIMEOUT_MS), 10);
    await once(socket, 'end');
    clearInterval(clock);
    t.mock.timers.reset();
    assert.equal(socket.bytesRead, 0);
  });

  test('stopping delivers the last notification, and waits for no client or call', async () => {
    const own = await serve();
    own.core.rpc.add([
      method('Test.Never', { ...slow, run: () => new Promise((finish) => slowCalls.push(finish)) }),
    ]);
    const streams = [await own.tcp(), await own.webSocket()];
    await Promise.all(streams.map((stream) => stream.ask(PING)));
    streams[0].send(rpc('Test.Never'));
    await waitFor('the call', () => slowCalls.shift());
    await own.tcp({ port: own.httpPort });
    own.core.rpc.notifications.emit({ method: 'System.OnQuit', sender: 'xbmc', data: null });
    await own.stop();
    for (const stream of streams) assert.equal((await stream.next()).method, 'System.OnQuit');
  });

  test('a port in use is named, and the other port is let go', async (t) => {
    const [spare, another] = await freePorts(2);
    const namesPort = (error) =>
      error instanceof InputError && error.message.startsWith(`port ${box.httpPort} is in use`);
    await assert.rejects(serve({ ports: [box.httpPort, spare] }), namesPort);
    await ownServer(t, { ports: [another, spare] });
  });
});

/** From the kernel's table, in its hexadecimal form. */
function listeningAddresses(table, port) {
  const suffix = `:${port.toString(16).toUpperCase().padStart(4, '0')}`;
  const rows = readFileSync(`/proc/net/${table}`, 'utf8')
    .split('\n')
    .map((row) => row.trim().split(/\s+/));
  return rows.filter((row) => row[3] === '0A' && row[1].endsWith(suffix)).map((row) => row[1].split(':')[0]);
}

test('without a password, both ports listen on loopback only', () => {
  for (const port of [box.httpPort, box.tcpPort])
    assert.deepEqual(listeningAddresses('tcp', port), ['0100007F']);
});

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');
test('both ports answer over IPv6', { skip: !hasIpv6 && 'this machine has no IPv6' }, async () => {
  assert.deepEqual(await box.post(PING, { host: '::1' }), PONG);
  assert.deepEqual(await (await box.tcp({ host: '::1' })).ask(PING), PONG);
  assert.deepEqual(listeningAddresses('tcp6', box.tcpPort), [`${'0'.repeat(24)}01000000`]);
});
