// The real program on a real kernel's display, keyboard and remotes, seen from outside the guest.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { LIRCD_SOCKET, testRemotes } from './remotes.js';
import { tvEdid } from './support/edid.js';
import { bootGuest, eventually, PORTS } from './support/guest.js';

const QUIET_MS = 3000;
const TV = PORTS.first;
let guest;

before(async () => {
  guest = await bootGuest();
  await Promise.all([guest.unplug(TV), guest.unplug(PORTS.otherCard)]);
  await guest.call('hearth.start', [
    '--display',
    'drm',
    '--lircd',
    LIRCD_SOCKET,
    '--set',
    'videoplayer.adjustrefreshrate=2',
    '--set',
    'screensaver.time=60',
  ]);
});
after(() => guest?.stop());

const call = (method, params = {}) => guest.call('hearth.call', method, params);
const label = async (name) => (await call('XBMC.GetInfoLabels', { labels: [name] }))[name];
const untilLabel = (name, wanted) =>
  eventually(`${name} to be ${wanted}`, async () => (await label(name)) === wanted);
const untilMode = (mode) =>
  eventually(mode, async () => (await guest.call('kernel.activeModes', TV.card))[0] === mode);

/** Resolves once neither the program nor the kernel has seen a frame for a while. */
function untilIdle() {
  const activity = async () =>
    `${await label('Hearth.FramesDrawn')} ${await guest.call('kernel.gpuInterrupts')}`;
  return eventually('the page flips to end', async () => {
    const earlier = await activity();
    await sleep(QUIET_MS);
    return earlier === (await activity());
  });
}

/** Resolves to the TV's pixels, once they are a picture and equal the program's own screenshot. */
function untilShowsGui() {
  return eventually('the TV to show the GUI', async () => {
    const { data } = await guest.screendump(TV);
    if (new Set(data).size < 100) return false;
    const png = Buffer.from(await guest.call('hearth.screenshot'), 'base64');
    const composed = await sharp(png).removeAlpha().raw().toBuffer();
    // The two are drawn opposite ways up, which may move an edge by a pixel.
    const differing = data.filter((value, index) => Math.abs(value - composed[index]) > 8).length;
    return data.length === composed.length && differing < data.length / 2000 && data;
  });
}

test('it starts and answers with the TV off', async () => {
  await eventually('the first answer', () => guest.call('hearth.answers'));
  await untilLabel('Hearth.Display.Output', 'No screen');
});

// With the TV off, frames cost the emulated processor least.
testRemotes(() => guest);

test('the TV shows the home screen when it comes on, and nothing is flipped while idle', async () => {
  await guest.call('kernel.overrideEdid', TV.card, TV.connector, tvEdid());
  await guest.plug(TV, 1920, 1080);
  await untilLabel('Hearth.Display.Output', `${TV.connector} 1920x1080`);
  const { currentwindow } = await call('GUI.GetProperties', { properties: ['currentwindow'] });
  assert.equal(currentwindow.id, 10000);

  await untilShowsGui();
  await untilIdle();
});

test('a key on the keyboard moves the focus', async () => {
  const focused = await label('System.CurrentControl');
  const earlier = await guest.screendump(TV);
  await guest.pressKey('right');
  await eventually('the focus to move', async () => (await label('System.CurrentControl')) !== focused);
  await eventually('a new picture', async () => !(await untilShowsGui()).equals(earlier.data));
});

test('a clip plays the right way up at its own refresh rate, and the usual one returns', async () => {
  const picture = 'color=red:size=160x90:rate=24000/1001,drawbox=y=45:color=blue:thickness=fill';
  const file = ffmpeg(`-f lavfi -i ${picture} -t 900 -c:v mpeg4`, join(scratchFolder(), 'clip.mp4'));
  await call('Player.Open', { item: { file } });
  await untilMode('1920x1080@23.976');
  await eventually('red over blue', async () => {
    const { at } = await guest.screendump(TV);
    const [top, bottom] = [at(0.5, 0.35), at(0.5, 0.6)];
    return top[0] > 200 && top[2] < 60 && bottom[2] > 200 && bottom[0] < 60;
  });
  const drawn = Number(await label('Hearth.FramesDrawn'));
  await eventually('more frames', async () => Number(await label('Hearth.FramesDrawn')) > drawn + 5);
  await call('Player.Stop', { playerid: 1 });
  await untilMode('1920x1080@60.000');
});

test('SIGTERM ends it cleanly, and gives the screen back to the console', async () => {
  assert.equal(await guest.call('hearth.stop'), 0, await guest.call('hearth.output'));
  await eventually('the console', async () =>
    (await guest.screendump(TV)).at(0.5, 0.5).every((value) => value === 0),
  );
});
