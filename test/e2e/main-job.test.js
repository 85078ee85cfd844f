import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { near, pick, untilAtRest, untilPixel, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const films = scratchFolder({ 'Films/Holiday/notes.txt': '' });
const clip = join(films, 'Films/Holiday/beach.mkv');
let box;

before(async () => {
  // Red for five minutes, then blue for twenty.
  const colours = '-f lavfi -i color=red:s=160x90:r=2:d=300 -f lavfi -i color=blue:s=160x90:r=2:d=1200';
  ffmpeg(`${colours} -filter_complex concat=n=2 -c:v libx264 -preset ultrafast -g 4`, clip);
  box = await startBox({ args: ['--source', `videos=${join(films, 'Films')}`] });
});
after(() => box.stop());

const seconds = async () => {
  const { time } = await box.call('Player.GetProperties', { playerid: 1, properties: ['time'] });
  return time.minutes * 60 + time.seconds;
};

test('idle on the home screen draws no frames', async () => {
  await box.untilLabel('System.CurrentControl', '[Holiday]');
  const frames = await untilAtRest(box);
  await sleep(2500);
  await box.screenshot();
  assert.equal(Number(await box.label('Hearth.FramesDrawn')), frames);
  await box.press('left');
  assert.ok((await untilAtRest(box)) > frames);
});

test('a viewer walks to a clip, plays, pauses, seeks and stops it', async () => {
  await pick(box, 'Videos');
  for (const entry of ['[Films]', '[Holiday]', 'beach.mkv']) {
    await box.untilLabel('System.CurrentControl', entry);
    await box.press('select');
  }
  const item = { title: 'beach.mkv', type: 'movie' };
  assert.deepEqual(await box.notification('Player.OnPlay'), { item, player: { playerid: 1, speed: 1 } });
  await box.notification('Player.OnAVStart');
  await untilPixel(box, 0.5, 0.95, RED);

  await box.press('select');
  await box.untilLabel('System.CurrentControl', /^Pause/);
  await box.press('select');
  assert.equal((await box.notification('Player.OnPause')).player.speed, 0);
  const accent = [255, 162, 69];
  const paused = await untilPixel(box, 0.32, 0.874, accent);
  assert.ok(near(paused.at(0.5, 0.3), RED), 'the film stays in view behind the controls');

  await box.press('back', 'up');
  const { player } = await box.notification('Player.OnSeek');
  assert.equal(player.time.minutes, 10);
  await untilPixel(box, 0.5, 0.3, BLUE);

  await box.press('select');
  await walkTo(box, 'right', /^Stop/);
  await box.press('select');
  assert.deepEqual(await box.notification('Player.OnStop'), { item, end: false });
  await box.untilLabel('System.CurrentControl', 'beach.mkv');
  await untilPixel(box, 0.3, 0.195, accent);
});

test('home then offers to continue, and resumes where it stopped', async () => {
  await box.press('start');
  await box.untilLabel('Container(9110).ListItem.Label', 'beach');
  await box.press('right');
  await walkTo(box, 'up', 'beach');
  await box.press('select');
  await box.untilLabel('System.CurrentControl', /^Resume from 10:/);
  await box.press('select');
  await box.notification('Player.OnAVStart');
  await untilPixel(box, 0.5, 0.5, BLUE);
  assert.ok((await seconds()) >= 598);
});

test('Back leaves the film playing behind the menus, and the menu leads back to it', async () => {
  await box.press('back');
  await box.until('Window.IsActive(home) + Player.HasVideo');
  await box.press('left');
  await pick(box, 'Now playing');
  assert.deepEqual(await box.call('GUI.GetProperties', { properties: ['fullscreen'] }), { fullscreen: true });
  assert.equal(await box.call('GUI.SetFullscreen', { fullscreen: 'toggle' }), false);
});

test('SIGTERM during playback ends the process cleanly, and nothing was wrong with the skin', async () => {
  assert.equal(await box.stop(), 0);
  assert.doesNotMatch(box.output, /"level":[456]0/);
});
