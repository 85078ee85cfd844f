// The KMS back end on a real kernel. The tests follow one screen through its life, in order.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { BLUE, GREEN, RED, WHITE } from '../system/display/support/frames.js';
import { tvEdid } from './support/edid.js';
import { bootGuest, eventually, PORTS } from './support/guest.js';

const { first, second, otherCard } = PORTS;
let guest;

before(async () => (guest = await bootGuest()));
after(() => guest?.stop());

const report = () => guest.call('screen.report');

async function until(read, expected) {
  let last;
  const describe = () => `${JSON.stringify(expected)}; it is ${JSON.stringify(last)}`;
  await eventually(describe, async () => isDeepStrictEqual((last = await read()), expected));
}

const untilOutput = (output) => until(async () => (await report()).output, output);
const untilModes = ({ card }, modes) => until(() => guest.call('kernel.activeModes', card), modes);

/** The background, and the layer's upper and lower halves. */
function untilShown(port, size, colour) {
  const look = async () => {
    const dump = await guest.screendump(port);
    return [dump.size, dump.at(0.99, 0.99), dump.at(0.1, 0.1), dump.at(0.1, 0.4)];
  };
  return until(look, [size, ...[colour, RED, WHITE].map((rgba) => rgba.slice(0, 3))]);
}

async function assertShows(port, size, colour) {
  await untilOutput(`${port.connector} ${size}`);
  await guest.call('screen.paint', colour);
  await untilShown(port, size, colour);
}

test('auto picks KMS with the TV off, and takes frames and screenshots without drawing', async () => {
  await Promise.all([guest.unplug(first), guest.unplug(otherCard)]);
  await guest.call('screen.open', { kind: 'auto' });
  await guest.call('screen.paint', BLUE);
  assert.deepEqual(await guest.call('screen.capturedCorner'), BLUE);
  const { backend, connected, framesDrawn } = await report();
  assert.deepEqual({ backend, connected, framesDrawn }, { backend: 'drm', connected: false, framesDrawn: 0 });
});

test('the TV shows the last frame as soon as it is plugged in', async () => {
  await guest.plug(first, 1280, 720);
  await untilShown(first, '1280x720', BLUE);
  assert.equal((await report()).connected, true);
});

test('each frame is drawn once, and reaches the TV', async () => {
  const { framesDrawn } = await report();
  for (let frame = 0; frame < 20; frame++) await guest.call('screen.paint', frame % 2 ? GREEN : BLUE);
  await untilShown(first, '1280x720', GREEN);
  assert.equal((await report()).framesDrawn, framesDrawn + 20);
});

test('the signal goes off and comes back', async () => {
  await guest.call('screen.setPowered', false);
  await untilModes(first, []);
  await guest.call('screen.paint', BLUE);
  await guest.call('screen.setPowered', true);
  await untilShown(first, '1280x720', BLUE);
});

test('a second screen takes over only when the first is unplugged', async () => {
  await guest.plug(second, 1024, 768);
  await assertShows(first, '1280x720', GREEN);
  await guest.unplug(first);
  await assertShows(second, '1024x768', BLUE);
  assert.equal((await guest.call('kernel.activeModes', second.card)).length, 1);
});

test('a 4K screen gets 1080p from a card whose planes cannot scale', async () => {
  await guest.plug(second, 3840, 2160);
  await assertShows(second, '1920x1080', GREEN);
  assert.match((await report()).logged.join('\n'), /cannot show the GUI on one plane in 3840x2160/);
});

test('the refresh rate follows the video, and returns', async () => {
  await guest.call('kernel.overrideEdid', first.card, first.connector, tvEdid());
  await guest.unplug(second);
  await untilOutput('No screen');
  await guest.plug(first, 1920, 1080);
  await assertShows(first, '1920x1080', BLUE);
  for (const [framesPerSecond, hertz] of [
    [24000 / 1001, '23.976'],
    [24, '24.000'],
    [25, '50.000'],
    [29.97, '59.940'],
    [undefined, '60.000'],
  ]) {
    await guest.call('screen.matchRefreshRate', framesPerSecond);
    await untilModes(first, [`1920x1080@${hertz}`]);
    await until(async () => (await report()).refreshHz, Number(hertz));
    await untilShown(first, '1920x1080', BLUE);
  }
});

test('the picture moves to another card, with new textures and layers', async () => {
  await guest.unplug(first);
  await guest.plug(otherCard, 800, 600);
  await assertShows(otherCard, '800x600', GREEN);
  const { texturesLost, layerCalls } = await report();
  assert.equal(texturesLost, 1);
  assert.deepEqual(
    layerCalls.filter((call) => ['create', 'dispose'].includes(call)),
    ['create', 'dispose', 'create'],
  );
});

test('the picture outlives the removal of its card', async () => {
  await guest.plug(second, 1024, 768);
  await guest.call('kernel.removeCard', otherCard.card);
  await assertShows(second, '1024x768', BLUE);
});

test('a second program is told who has the card', async () => {
  assert.match(
    await guest.call('screen.openAnother'),
    /card0 has no outputs.*card1 is in use by another program/,
  );
});

test('the console comes back at the end', async () => {
  await guest.call('screen.stop');
  await until(async () => (await guest.screendump(second)).at(0.99, 0.99), [0, 0, 0]);
  assert.equal((await guest.call('kernel.activeModes', second.card)).length, 1);
});
