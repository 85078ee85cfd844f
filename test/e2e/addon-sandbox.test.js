import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { MODULE, SERVICE, reported, startBoxWith } from '../support/addons.js';
import { evaluate, evaluator, launch } from '../support/evaluate.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { packets, TYPE } from '../support/remotes.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const PASSWORD = 'the-password-of-the-box';
const REFUSED = -32099;
const [PLAIN, SHUT_IN, TRUSTED] = ['script.plain', 'script.shutin', 'script.trusted'];

const untilLogged = (box, pattern) =>
  waitFor(
    () => `${pattern} in:\n${box.output}`,
    () => pattern.test(box.output),
  );

/** Python has no sendmmsg of its own. `many` sends each text, and gives the result and the lengths noted. */
const SENDING = `import ctypes, struct
udp = socket.socket(type=socket.SOCK_DGRAM)
udp.settimeout(20)
libc = ctypes.CDLL(None, use_errno=True)
def many(texts, port=None, family=socket.AF_INET):
    name = ctypes.create_string_buffer(struct.pack("H", family) + struct.pack("!HI8x", port or 0, 0x7F000001))
    data = [ctypes.create_string_buffer(text) for text in texts]
    pieces = [ctypes.create_string_buffer(struct.pack("PN", ctypes.addressof(d), len(d) - 1)) for d in data]
    to = (ctypes.addressof(name), 16) if port else (0, 0)
    headers = ctypes.create_string_buffer(b"".join(struct.pack("PIPN32x", *to, ctypes.addressof(p), 1) for p in pieces))
    count = libc.sendmmsg(udp.fileno(), headers, len(texts), 0)
    if count < 0: raise OSError(ctypes.get_errno(), "")
    return [count, *(headers.raw[64 * index + 56] for index in range(count))]
`;

describe('the sandbox', () => {
  let box, media, outside, greeter, desktop;
  const plain = (code) => evaluate(box, PLAIN, code);
  const table = async (id, cases) => {
    for (const [code, wanted] of cases)
      assert.deepEqual(await evaluate(box, id, code), wanted, `${id}: ${code}`);
  };

  before(async () => {
    // The source holds the home folder, as when a viewer adds the whole of their own.
    media = scratchFolder({
      'note.txt': 'in a source',
      'home/userdata/addon_data/script.other/token': 'theirs',
    });
    outside = scratchFolder({ 'private.txt': 'private' });
    ffmpeg('-f lavfi -i sine=d=60', join(outside, 'private.mp3'));
    greeter = createServer((socket) => socket.on('error', () => undefined).end('hello')).listen(
      0,
      '127.0.0.1',
    );
    desktop = createServer((socket) => socket.destroy()).listen(`\0hearth-test-${process.pid}`);
    await once(greeter, 'listening');
    box = await startBoxWith(
      [
        evaluator(PLAIN, { requires: ['script.module.words'] }),
        evaluator(SHUT_IN, { permissions: [] }),
        evaluator(TRUSTED, { permissions: ['network', 'media', 'media-write', 'addon-data', 'control'] }),
        { id: 'script.module.words', extension: MODULE, files: { 'lib/words.py': 'GREETING = "hi"' } },
      ],
      {
        home: join(media, 'home'),
        password: PASSWORD,
        args: ['--source', `videos=${media}`],
        env: { SECRET: 'x' },
      },
    );
  });
  after(async () => {
    await box?.stop();
    for (const server of [greeter, desktop]) server?.close();
  });

  test('shows its code and its dependencies read-only, and lets it keep data', () =>
    table(PLAIN, [
      ['import words\nwords.GREETING', 'hi'],
      ['open(__file__, "a")', 'OSError'],
      ['import words\nopen(words.__file__, "a")', 'OSError'],
      [`sorted(os.listdir("${box.home}/addons"))`, ['script.module.words', PLAIN]],
      [`open("${box.home}/userdata/new", "w")`, 'OSError'],
      ['import tempfile, sqlite3, ssl\ntempfile.TemporaryFile().write(b"abc")', 3],
      ['subprocess.check_output(["echo", "hi"]).decode()', 'hi\n'],
    ]));

  test('hides the rest of the machine, whatever the permissions', async () => {
    for (const id of [PLAIN, TRUSTED]) {
      await table(id, [
        [`open("${box.home}/userdata/settings.json")`, 'FileNotFoundError'],
        ['xbmcvfs.File("special://profile/settings.json").read()', ''],
        [`[os.path.exists(path) for path in ("${outside}", "/etc/passwd", "/sys")]`, [false, false, false]],
        ['"SECRET" in os.environ', false],
        ['open("/proc/1/mem", "rb")', 'PermissionError'],
        ['len([name for name in os.listdir("/proc") if name.isdigit()]) < 6', true],
      ]);
    }
  });

  test('gives media and the data of others by permission', async () => {
    const [note, token] = [`${media}/note.txt`, 'special://profile/addon_data/script.other/token'];
    const reading = `[xbmcvfs.File(path).read() for path in ("${note}", "${token}")]`;
    const writing = `xbmcvfs.File("${media}/new.txt", "w").write("x")`;
    await table(SHUT_IN, [[reading, ['', '']]]);
    await table(PLAIN, [
      [reading, ['in a source', '']],
      [writing, false],
    ]);
    await untilLogged(box, /The permission \\"media-write\\" is needed to write .*new.txt/);
    assert.equal(existsSync(`${media}/new.txt`), false);
    await table(TRUSTED, [
      [reading, ['in a source', 'theirs']],
      [writing, true],
      [`os.symlink("${box.home}/userdata/settings.json", "${media}/movie.nfo")`, 'PermissionError'],
    ]);
  });

  test("reaches the network by permission, and never the box's own ports", async () => {
    const connect = (host, port) => `socket.create_connection(("${host}", ${port})).recv(5).decode()`;
    const greeting = connect('127.0.0.1', greeter.address().port);
    await table(SHUT_IN, [[greeting, 'ConnectionRefusedError']]);
    await table(TRUSTED, [
      [greeting, 'hello'],
      ['socket.socket().setsockopt(socket.SOL_SOCKET, socket.SO_BINDTODEVICE, b"lo")', 'PermissionError'],
      ...['127.0.0.1', '127.0.0.2', 'localhost'].flatMap((host) =>
        [box.httpPort, box.tcpPort].map((port) => [connect(host, port), 'ConnectionRefusedError']),
      ),
      [
        `socket.socket().sendto(b"{}", socket.MSG_FASTOPEN, ("127.0.0.1", ${box.tcpPort}))`,
        'PermissionError',
      ],
      [`socket.socket(socket.AF_UNIX).connect("\\0hearth-test-${process.pid}")`, 'ConnectionRefusedError'],
    ]);
  });

  test('sends nothing to the EventServer, by any call', async () => {
    const [packet] = packets(TYPE.action, 1, 'Skin.SetBool(reached)');
    const [data, port] = [`bytes.fromhex("${packet.toString('hex')}")`, box.eventPort];
    const calls = [
      ...['127.0.0.1', '127.0.0.2'].flatMap((host) => [
        `udp.connect(("${host}", ${port}))`,
        `udp.sendto(${data}, ("${host}", ${port}))`,
        `udp.sendmsg([${data}], [], 0, ("${host}", ${port}))`,
      ]),
      `many([${data}], ${port})`,
      `many([${data}], ${port}, socket.AF_UNSPEC)`,
    ];
    await table(
      TRUSTED,
      calls.map((call) => [SENDING + call, 'ConnectionRefusedError']),
    );
    assert.equal(await box.holds('Skin.HasSetting(reached)'), false);
  });

  test('sends other datagrams as DNS and SSDP do', async (t) => {
    const echo = createSocket('udp4');
    t.after(() => echo.close());
    echo.on('message', (text, { port, address }) => echo.send(text, port, address));
    await once(echo.bind(0), 'listening');
    echo.addMembership('239.255.77.1', '127.0.0.1');
    const { port } = echo.address();
    const [to, answer] = [`("127.0.0.1", ${port})`, 'udp.recv(99).decode()'];
    const onLoopback =
      'udp.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton("127.0.0.1"))';
    const cases = [
      [`udp.sendto(b"one", ${to}), ${answer}`, [3, 'one']],
      [`udp.sendmsg([b"t", b"wo"], [], 0, ${to}), ${answer}`, [3, 'two']],
      [`udp.connect(${to})\nmany([b"A", b"AAAA"]), ${answer}, ${answer}`, [[2, 1, 4], 'A', 'AAAA']],
      [`${onLoopback}\nudp.sendto(b"all", ("239.255.77.1", ${port})), ${answer}`, [3, 'all']],
      [`udp.sendto(bytes(70000), ${to})`, 'OSError'],
    ];
    await table(
      PLAIN,
      cases.map(([code, wanted]) => [SENDING + code, wanted]),
    );
  });

  test('sends on streams in full and in order, with descriptors too', () =>
    table(PLAIN, [
      [
        `ours, theirs = socket.socketpair()
data = os.urandom(3_000_000)
def write():
    rest = memoryview(data)
    while rest: rest = rest[ours.sendmsg([rest[:10], rest[10:]]):]
    ours.close()
threading.Thread(target=write).start()
time.sleep(0.2)
theirs.makefile("rb").read() == data`,
        true,
      ],
      [
        `ours, theirs = socket.socketpair()
reading, writing = os.pipe()
socket.send_fds(ours, [b"x"], [writing])
os.write(socket.recv_fds(theirs, 1, 1)[1][0], b"passed")
os.read(reading, 9).decode()`,
        'passed',
      ],
    ]));

  test('lets the player reach a proxy that an add-on serves', async () => {
    ffmpeg('-f lavfi -i sine=d=60', join(box.home, 'userdata/addon_data', PLAIN, 'song.mp3'));
    const proxy = `import functools, http.server
handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=os.environ["HOME"])
server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
threading.Thread(target=server.serve_forever).start()
rpc("Player.Open", item={"file": "http://127.0.0.1:%d/song.mp3" % server.server_port})`;
    assert.equal(await plain(proxy), 'OK');
    await box.notification('Player.OnAVStart');
    await box.call('Player.Stop', { playerid: 0 });
  });

  test('holds JSON-RPC to the same rules', async () => {
    const code = (call) =>
      `answer = rpc(${call})\nanswer["code"] if isinstance(answer, dict) and "code" in answer else 0`;
    const rename = '"Settings.SetSettingValue", setting="services.devicename", value="Den"';
    const cases = [
      [SHUT_IN, '"Application.SetVolume", volume=50', 0],
      [SHUT_IN, '"VideoLibrary.GetMovies"', REFUSED],
      [SHUT_IN, `"Files.GetDirectory", directory="${media}"`, REFUSED],
      [SHUT_IN, `"Player.Open", item={"file": "http://127.0.0.1:${greeter.address().port}/"}`, REFUSED],
      [SHUT_IN, `"Addons.ExecuteAddon", addonid="${PLAIN}"`, REFUSED],
      [PLAIN, '"VideoLibrary.GetMovies"', 0],
      [PLAIN, `"Files.GetDirectory", directory="${media}"`, 0],
      [PLAIN, '"VideoLibrary.Clean"', REFUSED],
      [PLAIN, '"Application.Quit"', REFUSED],
      [PLAIN, '"Input.Select"', REFUSED],
      [PLAIN, '"Input.Down"', 0],
      [PLAIN, rename, REFUSED],
      [PLAIN, `"Addons.ExecuteAddon", addonid="${TRUSTED}"`, REFUSED],
      [PLAIN, `"Files.GetDirectory", directory="plugin://${TRUSTED}/"`, REFUSED],
      [TRUSTED, rename, 0],
      [TRUSTED, '"Settings.SetSettingValue", setting="services.webserverpassword", value="mine"', REFUSED],
      [TRUSTED, `"Player.Open", item={"file": "${outside}/private.mp3"}`, REFUSED],
      [TRUSTED, `"Playlist.Add", playlistid=0, item=[{"file": "${media}/../x.mp3"}]`, REFUSED],
      [TRUSTED, `"Player.Open", item={"file": "http://localhost:${box.httpPort}/screenshot.png"}`, REFUSED],
      [TRUSTED, `"VideoLibrary.Export", options={"path": "${box.home}/userdata"}`, REFUSED],
    ];
    for (const [id, call, wanted] of cases) await table(id, [[code(call), wanted]]);
    const asked = `str([rpc("Settings.GetSettingValue", setting="services.webserverpassword"),
rpc("Settings.GetSettings", level="expert"), xbmc.getInfoLabel("Hearth.Remote.Password")])`.replace(
      '\n',
      ' ',
    );
    const told = await evaluate(box, TRUSTED, asked);
    assert.match(told, /services\.devicename/);
    assert.ok(!told.includes(PASSWORD));
  });

  test('holds built-ins to the same rules, also those that an alarm would run', async () => {
    const cases = [
      [PLAIN, 'Quit', /control\\" is needed to run quit/],
      [PLAIN, 'AlarmClock(a,XBMC.Reboot,00:01,silent)', /control\\" is needed to run reboot/],
      [PLAIN, 'Action(Select)', /control\\" is needed to press keys/],
      [PLAIN, `Hearth.RunAs(${TRUSTED},Quit)`, /may not act as another/],
      [PLAIN, `RunScript(special://home/addons/${TRUSTED}/main.py)`, /is needed to start script.trusted/],
      [TRUSTED, 'Hearth.NewPassword', /may not run hearth.newpassword/],
      [TRUSTED, `PlayMedia(file://${outside}/private.mp3)`, /may not read .*private.mp3/],
    ];
    for (const [id, command, complaint] of cases) {
      box.output = '';
      await evaluate(box, id, `xbmc.executebuiltin("${command}", True)`);
      await untilLogged(box, complaint);
    }
    assert.deepEqual(await box.call('Player.GetActivePlayers'), []);
  });

  test('follows no link out of a data folder', async () => {
    const open = (name, target) => `link = os.environ["HOME"] + "/${name}.mp3"
os.symlink("${target}", link)
rpc("Files.GetFileDetails", file=link), rpc("Player.Open", item={"file": link})`;
    await plain(open('out', `${outside}/private.mp3`));
    await untilLogged(box, /leads out of an add-on's folder/);
    assert.deepEqual(await box.call('Player.GetActivePlayers'), []);
    await plain(open('within', 'song.mp3'));
    await box.notification('Player.OnAVStart');
    await box.call('Player.Stop', { playerid: 0 });
  });

  test('limits memory, processes and threads', async () => {
    const forks = `count = 0
try:
    while count < 200:
        subprocess.Popen(["sleep", "60"]); count += 1
except BlockingIOError:
    pass
count`;
    const threads = `count = 0
try:
    while count < 1000:
        threading.Thread(target=time.sleep, args=(60,), daemon=True).start(); count += 1
except RuntimeError:
    pass
count`;
    assert.equal(await evaluate(box, SHUT_IN, 'len(bytearray(600 * 2**20))'), 'MemoryError');
    const started = await evaluate(box, SHUT_IN, threads);
    assert.ok(started > 100 && started < 128, `${started} threads`);
    const forked = await evaluate(box, SHUT_IN, forks);
    assert.ok(forked > 20 && forked < 32, `${forked} processes`);
    const shared =
      'import mmap\nheld = mmap.mmap(-1, 600 * 2**20)\nfor _ in range(600): held.write(bytes(2**20))';
    await launch(box, SHUT_IN, `${shared}\ntime.sleep(60)`);
    await untilLogged(box, /more memory than an add-on may have/);
  });

  test('outlasts a crash and a flood, and says what failed', async () => {
    const cases = [
      ['os.kill(os.getpid(), 11)', /It crashed \(SIGSEGV\)/],
      [
        'from _hearth import link\nlink._socket.sendall(b"{nonsense\\n"), time.sleep(60)',
        /what is no message/,
      ],
      ['xbmc.log("x" * 9 * 2**20, 1), time.sleep(60)', /a message that is too long/],
      ['for _ in range(20000): xbmc.log("y" * 100, 1)\n0', /It logs too much/],
    ];
    for (const [code, complaint] of cases) {
      await launch(box, TRUSTED, code);
      await untilLogged(box, complaint);
    }
    assert.equal(await evaluate(box, TRUSTED, '6 * 7'), 42);
  });

  test("keeps each add-on's log to itself", async () => {
    await plain('xbmc.log("a token of the plain one", xbmc.LOGINFO)');
    const seen = (id) =>
      evaluate(box, id, '"of the plain" in xbmcvfs.File("special://logpath/kodi.log").read()');
    await waitFor('its own log', () => seen(PLAIN));
    await waitFor('the log of all', () => seen(TRUSTED));
    assert.equal(await seen(SHUT_IN), false);
  });
});

describe('an add-on that cannot run', () => {
  const service = (id, code) => ({ id, extension: SERVICE, files: { 'main.py': code } });
  const isRunning = (home) =>
    readdirSync('/proc').some((pid) => {
      try {
        return readFileSync(`/proc/${pid}/environ`, 'latin1').includes(`HOME=${home}/`);
      } catch {
        return false;
      }
    });

  test('is named with the cause, Python 2 included', async (t) => {
    const box = await startBoxWith([
      service('service.print', 'print "hello"'),
      service('service.import', 'import urllib2'),
      service('service.fault', '\n{}["key"]'),
    ]);
    t.after(() => box.stop());
    await untilLogged(box, /written for Python 2.*main.py, line 1/);
    await untilLogged(box, /written for Python 2.*urllib2/);
    await untilLogged(box, /KeyError: 'key' \(main.py, line 2\)/);
  });

  for (const signal of ['SIGTERM', 'SIGKILL']) {
    test(`does not outlive a box that gets ${signal}`, async () => {
      const stubborn = 'from probe import report\nreport("up")\nwhile True: pass';
      const box = await startBoxWith([service('service.stubborn', stubborn)]);
      await reported(box, 'service.stubborn', 'up');
      assert.ok(isRunning(box.home));
      assert.equal(await box.stop(signal), signal === 'SIGTERM' ? 0 : null);
      await waitFor('the add-on to end', () => !isRunning(box.home));
    });
  }

  test('does not run without a sandbox', async (t) => {
    const tools = scratchFolder({
      bwrap: '#!/bin/sh\n[ "$1" = --help ] && exit\necho "bwrap: no namespaces" >&2; exit 1',
    });
    chmodSync(join(tools, 'bwrap'), 0o755);
    for (const [path, cause] of [
      [`${tools}:${process.env.PATH}`, /only in a sandbox.*bwrap: no namespaces/],
      [scratchFolder(), /only in a sandbox.*apt-get install bubblewrap/],
    ]) {
      const box = await startBoxWith([service('service.a', 'from probe import report\nreport("ran")')], {
        env: { PATH: path },
      });
      t.after(() => box.stop());
      await untilLogged(box, cause);
      assert.equal(existsSync(join(box.home, 'userdata/addon_data/service.a/ran.json')), false);
    }
  });
});
