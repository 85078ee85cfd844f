import assert from 'node:assert/strict';
import { hostname } from 'node:os';
import { after, describe, test } from 'node:test';
import { renderSVG } from 'uqr';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { basic, newCore, PING, PONG, rpc, serve } from './served.js';

const PASSWORD = 'sésame:1';
const SIGNED_IN = basic(`kodi:${PASSWORD}`);
const ON_SCREEN = { window: {}, trusted: true };

const routes = [
  { path: '/picture', handle: (_, response) => response.end('picture') },
  { path: '/page', linkable: true, withoutPassword: true, handle: (_, response) => response.end('page') },
];

async function guarded(t, home) {
  const core = newCore({ home, settings: { 'services.webserverpassword': PASSWORD } });
  const box = await serve({ core, auth: true, routes });
  t.after(() => box.stop());
  return box;
}

const label = (box, name, scope = {}) => box.core.info.labels.compile(name)(scope);
const holds = (box, name) => box.core.info.booleans.compile(name)({});
const nextQuestion = (box) => waitFor('a prompt', () => box.questions.shift());
const statusOf = async (box, options) => (await box.http('/jsonrpc', { body: PING, ...options })).status;

describe('the password', { concurrency: true }, () => {
  test('is made at first start, differs between boxes, and is kept', async () => {
    const home = scratchFolder();
    const runs = [];
    for (const core of [() => newCore({ home }), () => newCore({ home }), newCore]) {
      const box = await serve({ core: core(), auth: true });
      const { password } = box.remote;
      assert.equal(await statusOf(box, { headers: basic(`kodi:${password}`) }), 200);
      runs.push({ password, isNew: holds(box, 'Hearth.Remote.PasswordIsNew') });
      await box.stop();
    }
    assert.match(runs[0].password, /^\w{12}$/);
    assert.deepEqual(runs[1], { password: runs[0].password, isNew: false });
    assert.ok(runs[0].isNew && runs[2].password !== runs[0].password);
  });

  test('is asked for on HTTP and on both WebSockets', async (t) => {
    const box = await guarded(t);
    const challenge = await box.http('/picture');
    assert.equal(challenge.status, 401);
    assert.match(challenge.headers['www-authenticate'], /^Basic /);
    assert.equal((await box.http('/page')).status, 200);
    assert.equal(await statusOf(box, { headers: SIGNED_IN }), 200);
    assert.equal(await statusOf(box, { headers: basic(`kodi:${PASSWORD}`, 'latin1') }), 200);
    for (const headers of [{}, basic('kodi:'), basic(`other:${PASSWORD}`), { authorization: 'Bearer x' }]) {
      assert.equal(await statusOf(box, { headers }), 401);
    }
    for (const port of [box.httpPort, box.tcpPort]) {
      await assert.rejects(box.webSocket({ port, headers: basic('kodi:wrong') }), /401/);
      assert.deepEqual(await (await box.webSocket({ port, headers: SIGNED_IN })).ask(PING), PONG);
    }
    await assert.rejects(box.webSocket({ port: box.httpPort }), /401/);
  });

  test('is shown to a skin and to no client', async (t) => {
    const box = await guarded(t);
    assert.equal(label(box, 'Hearth.Remote.Password', ON_SCREEN), PASSWORD);
    const link = `${label(box, 'Hearth.Remote.Url')}/remote#kodi:s%C3%A9same%3A1`;
    const image = decodeURIComponent(label(box, 'Hearth.Remote.QrCode', ON_SCREEN));
    assert.equal(image, `data:image/svg+xml,${renderSVG(link, { border: 4, ecc: 'M' })}`);
    assert.equal(label(box, 'Hearth.Remote.Password') + label(box, 'Hearth.Remote.QrCode'), '');
    const reads = [
      rpc('Settings.GetSettingValue', ['services.webserverpassword']),
      rpc('Settings.GetSettings', ['expert']),
      rpc('Settings.GetCategories', ['expert', '', ['settings']]),
    ];
    const answers = await box.post(`[${reads}]`, { headers: SIGNED_IN });
    assert.ok(answers.every(({ result }) => result));
    assert.ok(!JSON.stringify(answers).includes(PASSWORD));
  });

  test('cannot be emptied, and a new one signs everybody out', async (t) => {
    const box = await guarded(t);
    const stream = await box.webSocket({ headers: SIGNED_IN });
    assert.equal(
      (await stream.ask(rpc('Settings.SetSettingValue', ['services.webserverpassword', '']))).result,
      false,
    );
    assert.ok((await stream.ask(rpc('Settings.ResetSettingValue', ['services.webserverpassword']))).error);
    await box.core.builtins.run('Hearth.NewPassword');
    await stream.untilClosed();
    await assert.rejects(box.webSocket(), /401/);
    assert.equal(await statusOf(box, { headers: SIGNED_IN }), 401);
    const headers = basic(`kodi:${label(box, 'Hearth.Remote.Password', ON_SCREEN)}`);
    assert.equal(await statusOf(box, { headers }), 200);
  });

  test('cannot be guessed at speed, and a guesser locks nobody else out', async (t) => {
    const box = await guarded(t);
    const from = '127.0.0.2';
    const guess = (index) => statusOf(box, { from, headers: basic(`kodi:${index}`) }).catch(() => 'stopped');
    const statuses = [];
    for (let index = 0; index < 60; index++) guess(index).then((status) => statuses.push(status));
    await waitFor('a guess to be turned away unchecked', () => statuses.includes(429));
    assert.equal(await statusOf(box, { headers: SIGNED_IN }), 200);
  });
});

describe('the TCP port without credentials', { concurrency: true }, () => {
  test('admits the address that signed in, even a moment after connecting, and no other', async (t) => {
    const box = await guarded(t);
    const early = await box.tcp();
    early.send(PING);
    await statusOf(box, { headers: SIGNED_IN });
    assert.deepEqual(await early.next(), PONG);
    assert.deepEqual(await (await box.webSocket()).ask(PING), PONG);
    await assert.rejects(box.webSocket({ from: '127.0.0.2' }), /401/);
  });

  test('waits for the viewer, and remembers a yes until devices are forgotten', async (t) => {
    const home = scratchFolder();
    const first = await guarded(t, home);
    const stream = await first.tcp();
    stream.send(PING);
    const question = await nextQuestion(first);
    assert.deepEqual(question.text.values, ['127.0.0.1']);
    first.core.rpc.notifications.emit({ method: 'Other.Private', sender: 'test' });
    question.answer(true);
    assert.deepEqual(await stream.next(), PONG);

    const second = await guarded(t, home);
    const again = await second.webSocket();
    assert.equal(await statusOf(second), 401);
    await second.core.builtins.run('Hearth.ForgetDevices');
    await again.untilClosed();
    await assert.rejects((await guarded(t, home)).webSocket(), /401/);
  });

  test('asks once, however many knock, and runs nothing after a no', async (t) => {
    const box = await guarded(t);
    const knock = async (from) => {
      const stream = await box.tcp({ from });
      stream.send(rpc('Settings.SetSettingValue', ['services.devicename', 'Taken']));
      await stream.untilClosed();
      assert.deepEqual(stream.inbox, []);
    };
    const addresses = ['127.0.0.2', '127.0.0.2', '127.0.0.3'];
    const knocks = Promise.all(addresses.map(knock));
    (await nextQuestion(box)).answer(false);
    await knocks;
    await Promise.all(addresses.map(knock));
    assert.deepEqual(box.questions, []);
    assert.equal(label(box, 'System.FriendlyName'), 'Hearth');
  });
});

for (const auth of [true, false]) {
  const settings = { 'services.webserverpassword': PASSWORD, 'services.hostnames': 'a.test, TV.example.org' };
  const box = await serve({ core: newCore({ settings }), auth, routes });
  after(() => box.stop());
  const own = `http://127.0.0.1:${box.httpPort}`;
  const browser = { 'user-agent': 'Mozilla/5.0' };
  const get = `/jsonrpc?request=${encodeURIComponent(PING)}`;

  describe(`other origins, ${auth ? 'with the password remembered' : 'without a password'}`, () => {
    const machine = hostname().split('.')[0];
    const cases = [
      ...[
        '192.168.1.9:8080',
        '[fd00::9]:8080',
        'LocalHost',
        machine,
        `${machine}.local.:80`,
        'hearth.lan',
        'tv.example.org:443',
      ].map((host) => [{ host }, 200]),
      ...['evil.test', `${machine}.evil.test`, '127.0.0.1.evil.test', 'localhost.evil.test:8080'].map(
        (host) => [{ host }, 403],
      ),
      [{ host: 'evil.test', origin: 'http://evil.test' }, 403],
      [{ origin: own }, 200],
      ...['null', 'http://evil.test', 'http://127.0.0.1:1', `http://localhost:${box.httpPort}`].map(
        (origin) => [{ origin }, 403],
      ),
      [{ referer: 'http://evil.test/' }, 403],
      [{ 'sec-fetch-site': 'same-site' }, 403],
    ];
    for (const [given, status] of cases) {
      test(`${JSON.stringify(given)} gets ${status}`, async () => {
        const headers = { ...SIGNED_IN, ...given };
        assert.equal(await statusOf(box, { headers }), status);
        for (const path of ['/picture', get])
          assert.equal((await box.http(path, { headers })).status, status);
        for (const port of [box.httpPort, box.tcpPort]) {
          const opening = box.webSocket({ port, headers });
          await (status === 200 ? opening : assert.rejects(opening, /403/));
        }
      });
    }

    test('an <img> that hides where it is cannot call, and may not show a picture', async () => {
      const headers = { ...SIGNED_IN, ...browser };
      assert.equal((await box.http(get, { headers })).status, 403);
      assert.equal((await box.http(get, { headers: { ...headers, referer: `${own}/` } })).status, 200);
      const picture = await box.http('/picture', { headers });
      assert.equal(picture.headers['cross-origin-resource-policy'], 'same-origin');
      assert.match(picture.headers['content-security-policy'], /frame-ancestors 'none'; sandbox/);
    });

    test('a link leads to the page and nowhere else', async () => {
      const headers = { ...SIGNED_IN, ...browser, accept: 'text/html', referer: 'http://dashboard.test/' };
      assert.equal((await box.http('/page', { headers })).status, 200);
      for (const path of ['/picture', get]) assert.equal((await box.http(path, { headers })).status, 403);
    });

    test('JSON inside HTTP or TLS to the TCP port is not run', async () => {
      await statusOf(box, { headers: SIGNED_IN });
      const body = rpc('Settings.SetSettingValue', ['services.devicename', 'Taken']);
      assert.equal(await statusOf(box, { port: box.tcpPort, body }), 426);
      const stream = await box.tcp();
      stream.send(`\x16\x03\x01${body}`);
      await stream.untilClosed();
      assert.deepEqual(stream.inbox, []);
      assert.equal(label(box, 'System.FriendlyName'), 'Hearth');
    });
  });
}
