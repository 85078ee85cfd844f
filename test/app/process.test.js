import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { freePorts, HEARTH, NO_MDNS, startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

async function startWithFault(t, fault) {
  const pipe = join(scratchFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const preload = `--import=${new URL('faults.js', import.meta.url)}`;
  const box = await startBox({ env: { NODE_OPTIONS: preload, FAULT: fault, DEAD_PIPE: pipe } });
  t.after(() => box.stop());
  await waitFor('the greeting', () => box.output.includes('Hearth is running'));
  box.child.kill('SIGUSR2');
  await waitFor('the fault', () => box.output.includes('fault is in place'));
  return box;
}

async function runArguments(home) {
  const [httpPort, tcpPort] = await freePorts(2);
  const flags = `--display headless --size 640x360 --http-port ${httpPort} --tcp-port ${tcpPort} --event-port ${tcpPort}`;
  return [HEARTH, 'run', '--home', home, ...flags.split(' '), ...NO_MDNS];
}

test('a second box on one home is refused, and a killed box leaves no lock', async (t) => {
  const first = await startBox();
  t.after(() => first.stop());
  await assert.rejects(
    startBox({ home: first.home }),
    new RegExp(`another Hearth \\(process ${first.child.pid}\\)`),
  );
  await first.stop('SIGKILL');
  const next = await startBox({ home: first.home });
  assert.equal(await next.stop('SIGINT'), 0);
});

test('SIGTERM during start-up ends the process with status 0', async () => {
  const home = scratchFolder();
  const child = spawn(process.execPath, [...(await runArguments(home)), '--no-auth'], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  await waitFor('the lock', () => existsSync(join(home, 'hearth.lock'))).finally(() => child.kill());
  assert.deepEqual(await exited, [0, null]);
});

for (const thread of ['worker', 'main']) {
  test(`SIGTERM ends the process with status 0 while the ${thread} thread is stuck in a system call`, async (t) => {
    const box = await startWithFault(t, thread);
    assert.equal(await box.stop(), 0);
  });
}

test('unhandled errors are logged, an InputError is shown, and the box goes on', async (t) => {
  const box = await startWithFault(t, 'errors');
  await box.until('Window.IsVisible(notification)');
  await waitFor('the log', () => /a bug in a feature[^]*the tape is inside out/.test(box.output));
});

test('the address is always printed, and the password only to a terminal', async (t) => {
  const password = 'correct-horse';
  const piped = await startBox({ password });
  t.after(() => piped.stop());
  await waitFor('the greeting', () => piped.output.includes('The password is shown'));
  assert.match(piped.output, new RegExp(`http://\\S+:${piped.httpPort}`));
  await piped.stop();
  assert.doesNotMatch(piped.output, new RegExp(password));

  const command = [process.execPath, ...(await runArguments(piped.home))]
    .map((word) => `'${word}'`)
    .join(' ');
  const terminal = spawn('script', ['--quiet', '--return', '--command', `exec ${command}`, '/dev/null']);
  t.after(() => terminal.kill());
  let shown = '';
  terminal.stdout.on('data', (chunk) => (shown += chunk));
  await waitFor('the password', () => shown.includes(`Password: ${password}`));
  terminal.stdin.write('\x03');
  assert.deepEqual(await once(terminal, 'exit'), [0, null]);
});
