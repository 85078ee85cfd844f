import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, untilPixel } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { LOGIN, skip, startSamba } from '../system/files/servers/samba.js';

test('a viewer adds a NAS share with the remote, and soon sees its posters', { skip }, async (t) => {
  const folder = scratchFolder({ 'Films/.keep': '' });
  ffmpeg('-f lavfi -i color=blue:s=32x18:r=1:d=5', `${folder}/Films/Harbour (2001).mkv`);
  ffmpeg('-f lavfi -i color=lime:s=20x30 -frames:v 1', `${folder}/Films/Harbour (2001)-poster.png`);
  const [server, box] = [await startSamba(folder), await startBox()];
  t.after(() => Promise.all([box.stop(), server.kill()]));
  async function type(title, text) {
    assert.match((await box.notification('Input.OnInputRequested')).title, title);
    await box.call('Input.SendText', { text });
  }

  await box.untilLabel('System.CurrentControl', 'Add a source');
  await box.press('select', 'select');
  await pick(box, 'Network share');
  await pick(box, /SMB/);
  await type(/server/, `\\\\${server.host}\\My Media`);
  for (const password of ['wrong', LOGIN.password]) {
    await type(/^User name/, LOGIN.user);
    await type(/^Password/, password);
  }
  await box.untilLabel('Control.GetLabel(412)', /My Media\/$/);
  await pick(box, 'Films');
  await box.untilLabel('Control.GetLabel(412)', /Films\/$/);
  await box.press('right', 'select');
  await box.untilLabel('Control.GetLabel(20)', 'This folder holds (Movies)');
  await box.press('select');

  await box.untilLabel('System.CurrentControl', 'Harbour');
  await untilPixel(box, 0.17, 0.7, [0, 255, 0]);
  assert.ok(!box.output.includes(LOGIN.password));
});
