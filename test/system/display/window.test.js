import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '#system/logging/errors.js';
import { waitFor } from '../../support/wait.js';
import { missingTools, startDesktop } from './support/desktop.js';
import {
  BLUE,
  COLOUR_LAYER,
  frame,
  GREEN,
  openTestScreen,
  pixelAt,
  rect,
  RED,
  WHITE,
} from './support/frames.js';

for (const name of ['DISPLAY', 'WAYLAND_DISPLAY', 'XDG_RUNTIME_DIR', 'SDL_VIDEODRIVER'])
  delete process.env[name];

test('without a desktop the window says what is missing', async () => {
  const { ready } = openTestScreen({ kind: 'window' }).screen;
  await assert.rejects(ready, (error) => error instanceof InputError && /no desktop/.test(error.message));
});

describe('on a desktop', { skip: missingTools.length > 0 && `needs ${missingTools.join(' and ')}` }, () => {
  let desktop, screen, logged, window;
  const keys = [];
  const untilPixel = (x, y, colour) =>
    waitFor(
      () => `${colour} at ${x},${y}, not ${desktop.pixelAt(x, y)}`,
      () => isDeepStrictEqual(desktop.pixelAt(x, y), colour),
    );
  const untilReleased = () => waitFor('a key to go up', () => keys.at(-1)?.pressed === false);

  before(async () => {
    desktop = await startDesktop();
    process.env.DISPLAY = desktop.display;
    ({ screen, logged } = openTestScreen({ kind: 'auto', size: { width: 320, height: 180 } }));
    screen.keys.on((event) => keys.push(event));
    await screen.ready;
    window = Number(desktop.xdotool('search --sync --name Hearth'));
    desktop.xdotool(`windowmove ${window} 0 0 windowfocus --sync ${window}`);
  });

  after(async () => {
    await screen?.stop();
    desktop?.stop();
  });

  test('auto picks a window, and says why', () => {
    assert.equal(screen.state.value.output, 'Window 320x180');
    assert.match(logged.join('\n'), /window display, because a desktop/);
  });

  test('quads, clips and layers are the right way up, on the screen and in a screenshot', async () => {
    const layer = await screen.attachLayer('video', COLOUR_LAYER, GREEN);
    const whole = rect(0, 0, 320, 180);
    await screen.show(
      frame([
        { rect: whole, colour: BLUE },
        { rect: whole, colour: RED, clip: rect(0, 0, 20, 20) },
        { rect: rect(100, 20, 40, 40), layer: 'video' },
      ]),
    );
    const picture = await screen.capture();
    for (const [x, y, colour] of [
      [5, 5, RED],
      [5, 170, BLUE],
      [110, 25, GREEN],
      [110, 55, WHITE],
    ]) {
      await untilPixel(x, y, colour);
      assert.deepEqual(pixelAt(picture, x, y), colour);
    }
    await layer.detach();
  });

  const KEYS = [
    ['Return', { key: 'return', modifiers: [] }],
    ['Left', { key: 'left', modifiers: [] }],
    ['BackSpace', { key: 'backspace', modifiers: [] }],
    ['F12', { key: 'f12', modifiers: [] }],
    ['Next', { key: 'pagedown', modifiers: [] }],
    ['KP_Enter', { key: 'enter', modifiers: [] }],
    ['a', { key: 'a', modifiers: [], text: 'a' }],
    ['1', { key: 'one', modifiers: [], text: '1' }],
    ['shift+a', { key: 'a', modifiers: ['shift'], text: 'A' }],
    ['shift+equal', { key: 'plus', modifiers: ['shift'], text: '+' }],
    ['ctrl+s', { key: 's', modifiers: ['ctrl'] }],
    ['XF86AudioPlay', { key: 'play_pause', modifiers: [] }],
    ['XF86AudioRaiseVolume', { key: 'volume_up', modifiers: [] }],
    ['XF86Back', { key: 'browser_back', modifiers: [] }],
  ];

  for (const [typed, { text, ...key }] of KEYS) {
    test(`${typed} is ${key.key}`, async () => {
      keys.length = 0;
      desktop.xdotool(`key ${typed}`);
      await untilReleased();
      assert.deepEqual(keys, [
        { ...key, pressed: true, ...(text && { text }) },
        { ...key, pressed: false },
      ]);
    });
  }

  test('a held key does not repeat, and goes up when the window loses the focus', async () => {
    keys.length = 0;
    const root = desktop.xdotool('search --maxdepth 0 --name .*');
    desktop.xdotool(`keydown x sleep 0.9 windowfocus ${root}`);
    await untilReleased();
    desktop.xdotool(`keyup x windowfocus ${window}`);
    assert.deepEqual(
      keys.map(({ key, pressed }) => [key, pressed]),
      [
        ['x', true],
        ['x', false],
      ],
    );
  });

  test('a resized window reports its size, and is drawn to its edges', async () => {
    desktop.xdotool(`windowsize ${window} 500 300`);
    await waitFor('the new size', () => screen.state.value.output === 'Window 500x300');
    await screen.show(frame([{ rect: rect(490, 290, 10, 10), colour: GREEN }]));
    await untilPixel(495, 295, GREEN);
  });

  test('an exposed window is drawn again', async () => {
    desktop.xdotool(`windowunmap --sync ${window}`);
    assert.notDeepEqual(desktop.pixelAt(495, 295), GREEN);
    desktop.xdotool(`windowmap --sync ${window}`);
    await untilPixel(495, 295, GREEN);
  });

  test('the close button closes the screen', async () => {
    const closed = new Promise((resolve) => screen.closed.on(resolve));
    desktop.askToClose(window);
    assert.equal(await closed, undefined);
  });
});
