// Multicast stays inside a network namespace, on a link that leads nowhere.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { DNSPacket, RType } from '@homebridge/ciao/lib/coder/DNSPacket.js';
import { findCommand } from '../../../app/setup/commands.js';
import { startBox } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { inOwnNamespaces } from '../files/namespace.js';

const [ADDRESS, GROUP, PORT] = ['10.77.0.1', '224.0.0.251', 5353];
const ON = ['--set', 'services.zeroconf=true'];
const ip = findCommand('ip');

/** Asks as a phone does. The answers come back to this socket alone. */
async function browse(type) {
  const socket = createSocket('udp4');
  await once(socket.bind(0, ADDRESS), 'listening');
  socket.setMulticastInterface(ADDRESS);
  const labels = `${type}.local`.split('.').flatMap((label) => [label.length, ...Buffer.from(label)]);
  const query = Buffer.from([0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, ...labels, 0, 0, RType.PTR, 0, 1]);
  const asking = setInterval(() => socket.send(query, PORT, GROUP), 200);
  try {
    const [bytes] = await once(socket, 'message', { signal: AbortSignal.timeout(60_000) });
    const records = recordsIn(bytes);
    const [ptr, srv, txt, a] = ['PTR', 'SRV', 'TXT', 'A'].map((name) =>
      records.find((record) => record.type === RType[name]),
    );
    const keys = Object.fromEntries(
      txt.txt.filter((entry) => entry.length > 0).map((entry) => String(entry).split('=')),
    );
    return { name: ptr.ptrName, host: srv.hostname, port: srv.port, address: a.ipAddress, keys };
  } finally {
    clearInterval(asking);
    socket.close();
  }
}

function recordsIn(bytes) {
  const { answers, additionals } = DNSPacket.decode({ address: ADDRESS, port: PORT }, bytes);
  return [...answers.values(), ...additionals.values()];
}

/** 14E9 is the port of mDNS, and only a socket that is bound to the group is the test's own. */
const isListening = () => /00000000:14E9/.test(readFileSync('/proc/net/udp', 'utf8'));

inOwnNamespaces('mDNS', import.meta.url, { skip: !ip && 'ip is not installed' }, () => {
  const home = scratchFolder();
  const heard = [];
  let box, listener, uuid;
  const set = (setting, value) => box.call('Settings.SetSettingValue', { setting, value });
  const goodbyeOf = (name) =>
    waitFor(`the goodbye of ${name}`, () =>
      heard.some((record) => record.ptrName === name && record.ttl === 0),
    );

  before(async () => {
    const steps = [
      'link set lo up',
      'link add lan type veth peer name far',
      `address add ${ADDRESS}/24 dev lan`,
      'link set lan up',
      'link set far up',
    ];
    for (const step of steps) execFileSync(ip, step.split(' '));
    listener = createSocket({ type: 'udp4', reuseAddr: true });
    await once(listener.bind(PORT, GROUP), 'listening');
    listener.addMembership(GROUP, ADDRESS);
    listener.on('message', (bytes) => heard.push(...recordsIn(bytes)));
  });
  after(async () => {
    await box?.stop();
    listener?.close();
  });

  test('with --no-auth nothing is announced, whatever the setting says', async () => {
    box = await startBox({ args: ON });
    await waitFor('the start', () => box.output.includes('Hearth is running'));
    await box.screenshot();
    assert.equal(isListening(), false);
    await box.stop();
    assert.deepEqual(heard, []);
  });

  test("Kodi's four services have their ports, and those on TCP the uuid", async () => {
    box = await startBox({
      home,
      password: 'secret',
      args: [...ON, '--set', 'services.devicename=Living room'],
    });
    ({ uuid } = (await browse('_xbmc-jsonrpc-h._tcp')).keys);
    assert.match(uuid, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    for (const [type, port, keys] of [
      ['_xbmc-jsonrpc-h._tcp', box.httpPort, { txtvers: '1', uuid }],
      ['_http._tcp', box.httpPort, { txtvers: '1', uuid }],
      ['_xbmc-jsonrpc._tcp', box.tcpPort, { txtvers: '1', uuid }],
      ['_xbmc-events._udp', box.eventPort, {}],
    ]) {
      const name = `Living room.${type}.local.`;
      assert.deepEqual(await browse(type), {
        name,
        host: 'Living-room.local.',
        port,
        address: ADDRESS,
        keys,
      });
    }
  });

  test('a new name takes the place of the old, even one that is no DNS label', async () => {
    await set('services.devicename', `Küche 2.0 ${'é'.repeat(60)}`);
    await goodbyeOf('Living room._http._tcp.local.');
    await waitFor('the new name', () => heard.some(({ ptrName }) => ptrName?.startsWith('Küche')));
    const { name, keys } = await browse('_xbmc-jsonrpc-h._tcp');
    assert.match(name, /^Küche 2 0 é+\._xbmc-jsonrpc-h\._tcp\.local\.$/);
    assert.equal(keys.uuid, uuid);
  });

  test('the setting turns it off', async () => {
    await set('services.zeroconf', false);
    await waitFor('the socket to close', () => !isListening());
  });

  test('the uuid outlasts a restart, and the box says goodbye as it ends', async () => {
    await box.stop();
    box = await startBox({ home, password: 'secret', args: [...ON, '--set', 'services.devicename=Den'] });
    assert.equal((await browse('_xbmc-jsonrpc-h._tcp')).keys.uuid, uuid);
    assert.equal(await box.stop(), 0);
    await goodbyeOf('Den._xbmc-jsonrpc-h._tcp.local.');
  });
});
