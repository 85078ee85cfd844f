import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { InputError } from '#system/logging/errors.js';
import { waitFor } from '../../support/wait.js';
import {
  BLACK,
  BLUE,
  COLOUR_LAYER,
  frame,
  GREEN,
  openTestScreen,
  pixelAt,
  rect,
  RED,
  texture,
  WHITE,
} from './support/frames.js';

const SIZE = { width: 64, height: 32 };
const WHOLE = rect(0, 0, 64, 32);
const HALF_BLUE = [0, 0, 128, 128];
const CLEAR = [0, 0, 0, 0];

const { screen, logged, label } = openTestScreen({ kind: 'headless', size: SIZE });
const early = Promise.all([screen.show(frame([{ rect: WHOLE, colour: GREEN }])), screen.capture()]);
after(() => screen.stop());

async function assertPixels(expected) {
  const picture = await screen.capture();
  for (const [x, y, colour] of expected) assert.deepEqual(pixelAt(picture, x, y), colour, `at ${x},${y}`);
}

async function attach(t, colour) {
  // The last test's frame may have a place for the layer.
  await screen.show(frame([]));
  const calls = [];
  const handle = await screen.attachLayer('video', COLOUR_LAYER, colour, (call) => calls.push(call));
  t.after(() => handle.detach());
  const named = (name) => calls.filter(({ call }) => call === name);
  const called = (name, count = 1) => waitFor(name, () => named(name).length >= count);
  return { handle, named, called };
}

test('what is asked before the screen is ready waits for it', async () => {
  const [, picture] = await early;
  assert.deepEqual(pixelAt(picture, 63, 31), GREEN);
});

test('labels describe the screen', () => {
  assert.equal(label('System.ScreenWidth'), 64);
  assert.equal(label('System.ScreenHeight'), 32);
  assert.match(label('System.ScreenResolution'), /^64x32 @ 60.00 Hz - /);
  assert.equal(label('Hearth.Display.Backend'), 'headless');
  assert.equal(label('Hearth.FramesDrawn'), 1);
});

const PICTURES = {
  'an empty frame is black': { items: [], pixels: [[5, 5, BLACK]] },
  'positions count from the top left': {
    items: [{ rect: rect(2, 4, 8, 8), colour: RED }],
    pixels: [
      [2, 4, RED],
      [9, 11, RED],
      [1, 4, BLACK],
      [9, 12, BLACK],
    ],
  },
  'colours blend as premultiplied': {
    items: [
      { rect: WHOLE, colour: RED },
      { rect: WHOLE, colour: HALF_BLUE },
    ],
    pixels: [[5, 5, [127, 0, 128, 255]]],
  },
  'a texture has its top row first': {
    items: [{ rect: WHOLE, texture: 2 }],
    textures: texture(2, [
      [RED, GREEN],
      [BLUE, WHITE],
    ]),
    pixels: [
      [0, 0, RED],
      [63, 0, GREEN],
      [0, 31, BLUE],
    ],
  },
  'a mask multiplies': {
    items: [{ rect: WHOLE, colour: RED, mask: 2 }],
    textures: texture(2, [[WHITE, CLEAR]]),
    pixels: [
      [0, 0, RED],
      [63, 0, BLACK],
    ],
  },
  'a clip holds for its batch alone': {
    items: [
      { rect: WHOLE, colour: RED, clip: rect(0, 0, 8, 8) },
      { rect: rect(20, 20, 4, 4), colour: BLUE },
    ],
    pixels: [
      [7, 7, RED],
      [8, 7, BLACK],
      [7, 8, BLACK],
      [21, 21, BLUE],
    ],
  },
  'a deleted texture and an absent layer draw nothing': {
    items: [
      { rect: WHOLE, colour: GREEN },
      { rect: WHOLE, texture: 2 },
      { rect: WHOLE, layer: 'absent' },
    ],
    textures: [...texture(2, [[RED]]), { kind: 'delete', texture: 2 }],
    pixels: [[5, 5, GREEN]],
  },
};

for (const [name, { items, textures, pixels }] of Object.entries(PICTURES)) {
  test(name, async () => {
    await screen.show(frame(items, textures));
    await assertPixels(pixels);
  });
}

test('a frame that is replaced before it is drawn still delivers its textures', async () => {
  await Promise.all([
    screen.show(frame([], texture(3, [[BLUE]]))),
    screen.show(frame([{ rect: WHOLE, texture: 3 }])),
  ]);
  await assertPixels([[5, 5, BLUE]]);
});

test('drawing only what changed gives the picture that drawing everything gives', async () => {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const colour = () => [RED, GREEN, HALF_BLUE, WHITE][random(4)];
  const place = () => rect(random(240) / 4, random(120) / 4, random(80) / 4, random(40) / 4);
  const quad = () => ({
    rect: place(),
    colour: colour(),
    texture: 1 + random(2),
    mask: random(4) ? undefined : 2,
    clip: random(4) ? undefined : place(),
  });
  const items = Array.from({ length: 12 }, quad);
  const show = (list, textures = []) => screen.show({ ...frame(list), textures });
  await screen.show(
    frame(
      items,
      texture(2, [
        [RED, GREEN],
        [BLUE, WHITE],
      ]),
    ),
  );
  for (let step = 0; step < 30; step++) {
    const shown = [1, 2].map(() => {
      items.splice(random(items.length), random(2), ...Array.from({ length: random(2) }, quad));
      const upload = { ...texture(2, [[colour()]])[1], x: random(2), y: random(2) };
      return show(items, random(8) ? [] : [upload]);
    });
    await Promise.all(shown);
    const patched = await screen.capture();
    await show([{ rect: WHOLE }]);
    await show(items);
    assert.ok(Buffer.from(patched.pixels).equals((await screen.capture()).pixels), `step ${step}`);
  }
});

test('a malformed frame is refused, and the last picture stays', async () => {
  await screen.show(frame([{ rect: WHOLE, colour: RED }]));
  const [create, upload] = texture(4, [[RED]]);
  upload.bitmap.height = 100;
  await assert.rejects(screen.show(frame([], [create, upload])), /1x100 has only 4 bytes/);
  await assert.rejects(screen.show({ ...frame([{ rect: WHOLE }]), vertices: new ArrayBuffer(0) }), /outside/);
  await assertPixels([[5, 5, RED]]);
});

test('a full-screen layer is drawn again under the kept display list when it changes', async (t) => {
  const { handle, named, called } = await attach(t, RED);
  await screen.show(
    frame([
      { rect: WHOLE, layer: 'video' },
      { rect: rect(0, 28, 4, 4), colour: BLUE },
    ]),
  );
  const before = screen.framesDrawn;
  handle.send(GREEN);
  await called('presented', 2);
  await assertPixels([
    [9, 0, GREEN],
    [9, 31, WHITE],
    [0, 31, BLUE],
  ]);
  assert.equal(screen.framesDrawn, before + 1);
  assert.ok(named('create')[0].hasGl);
});

test('a smaller layer keeps its picture while only the GUI changes', async (t) => {
  const { handle, named } = await attach(t, RED);
  for (const colour of [BLUE, GREEN])
    await screen.show(
      frame([
        { rect: WHOLE, colour },
        { rect: rect(8, 4, 16, 8), layer: 'video' },
      ]),
    );
  assert.deepEqual(
    named('draw').map(({ width, height }) => [width, height]),
    [[16, 8]],
  );
  await assertPixels([
    [8, 4, RED],
    [23, 11, WHITE],
    [24, 11, GREEN],
  ]);
  await handle.detach();
  assert.equal(named('dispose').length, 1);
  await assertPixels([[8, 4, GREEN]]);
});

test('a layer that is not shown is skipped, and neither it nor a screenshot draws a frame', async (t) => {
  const { handle, called } = await attach(t, RED);
  const before = screen.framesDrawn;
  await called('skip');
  handle.send(GREEN);
  await called('skip', 2);
  await screen.capture();
  assert.equal(screen.framesDrawn, before);
});

test('a layer that throws is dropped, and the screen goes on', async (t) => {
  await assert.rejects(screen.attachLayer('video', COLOUR_LAYER, undefined), /no colour given/);
  const { handle, called } = await attach(t, RED);
  handle.send('throw');
  await called('dispose');
  assert.match(logged.at(-1), /"video" layer failed: the layer broke/);
  await screen.show(
    frame([
      { rect: WHOLE, colour: BLUE },
      { rect: WHOLE, layer: 'video' },
    ]),
  );
  await assertPixels([[5, 5, BLUE]]);
});

test('a crash of the render thread is reported, and leaves nobody waiting', async () => {
  const doomed = openTestScreen({ kind: 'headless' }).screen;
  const closed = new Promise((resolve) => doomed.closed.on(resolve));
  const handle = await doomed.attachLayer('video', COLOUR_LAYER, RED);
  assert.equal(doomed.state.value.output, 'Headless 1280x720');
  handle.send('crash');
  assert.match((await closed).message, /the thread broke/);
  await assert.rejects(doomed.capture(), /the thread broke/);
  await Promise.all([doomed.show(frame([])), handle.detach(), doomed.stop()]);
});

test('a size that GL cannot draw is refused', async () => {
  const { ready } = openTestScreen({ kind: 'headless', size: { width: 100_000, height: 10 } }).screen;
  await assert.rejects(ready, (error) => error instanceof InputError && /100000x10/.test(error.message));
});
