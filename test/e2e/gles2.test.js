// A Pi 3 offers no more than GLES 2. Mesa's software driver can be held to the same.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { untilAtRest, untilPixel } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';

test('GLES 2 draws what visualizers ask for', () => {
  const file = fileURLToPath(new URL('../visualizers/drawing.test.js', import.meta.url));
  const env = { PATH: process.env.PATH, MESA_GLES_VERSION_OVERRIDE: '2.0' };
  const { status, stdout } = spawnSync(process.execPath, [file], { env, encoding: 'utf8' });
  assert.equal(status, 0, stdout);
});

test('GLES 2 draws the same home screen, and video', async (t) => {
  const env = { MESA_GLES_VERSION_OVERRIDE: '2.0', MESA_DEBUG: '1' };
  const boxes = await Promise.all([startBox({ env }), startBox()]);
  t.after(() => Promise.all(boxes.map((box) => box.stop())));
  await Promise.all(boxes.map((box) => untilAtRest(box)));
  const [old, usual] = await Promise.all(boxes.map((box) => box.screenshot()));
  // The clocks and the addresses may differ.
  const unlike = old.data.filter((level, at) => Math.abs(level - usual.data[at]) > 2).length;
  assert.ok(unlike < 0.02 * old.data.length, `${unlike} bytes differ`);

  const [box] = boxes;
  const file = join(scratchFolder(), 'red.mkv');
  ffmpeg('-f lavfi -i color=red:s=320x180:r=10:d=60 -c:v mpeg4', file);
  await box.call('Player.Open', { item: { file } });
  await untilPixel(box, 0.5, 0.5, [255, 0, 0]);
  assert.doesNotMatch(box.output, /User error|GL_INVALID|layer failed/);
});
