import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { makeRoot } from '../../support/appliance.js';
import { HEARTH } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';

async function report(env, path = join(scratchFolder(), 'report.txt')) {
  const command = [HEARTH, 'doctor', '--report', path, '--display', 'headless', '--audio', 'null'];
  await promisify(execFile)(process.execPath, command, { env: { ...process.env, ...env }, timeout: 280_000 });
  const text = readFileSync(path, 'utf8');
  for (const line of [
    /H\.264 +1080p30 by ff-h264.* dropped/,
    /HEVC +1080p30 by ff-hevc/,
    /decoded as stereo/,
    /^ok +add-on sandbox/m,
    /== CEC ==/,
    /== IR ==/,
  ])
    assert.match(text, line);
  return text;
}

test('without a service, the report starts a box of its own', async () => {
  await assert.rejects(report({}, join(scratchFolder(), 'absent/report.txt')), /cannot be written/);
  await report({});
});

test('the service that holds the display makes the report, without its secrets', async (t) => {
  const root = makeRoot();
  const box = await root.start({ size: '320x180', args: ['--set', 'services.webserverpassword=sesame'] });
  t.after(() => box.stop());
  await waitFor('its socket', () => existsSync(join(root.root, 'run/hearth/report')));
  const text = await report(root.env);
  assert.match(text, /drawn at 320x180/);
  assert.doesNotMatch(text, /sesame/);
});
