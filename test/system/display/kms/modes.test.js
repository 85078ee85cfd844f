import assert from 'node:assert/strict';
import { test } from 'node:test';
import { guiSize, modeForFrameRate, usualModes } from '#system/display/kms/modes.js';

/** A mode is written 1920x1080@60, with `i` for interlaced and `*` for the screen's preferred one. */
const parse = (list) =>
  list.split(' ').map((name) => {
    const [width, height, refreshHz] = name.match(/[\d.]+/g).map(Number);
    return { name, width, height, refreshHz, interlaced: name.includes('i'), preferred: name.includes('*') };
  });

const USUAL = [
  ['the preferred mode', '1920x1080@60 1280x720@50*', '1280x720@50*'],
  ['not an interlaced one', '1920x1080@60i* 1280x720@60 1280x1024@75', '1280x720@60'],
  ['1080p60 before 4K at 30 Hz', '3840x2160@30* 4096x2160@24 1920x1080@120 1920x1080@60', '1920x1080@60'],
  ['the largest without a preference', '4096x2160@60 3840x2160@60 1920x1080@60', '3840x2160@60'],
  ['a slow mode when there is no other', '1920x1080@24 1920x1080@30', '1920x1080@30'],
  [
    'the size that was asked for',
    '1920x1080@60* 1280x720@50 1280x720@60',
    '1280x720@60',
    { width: 1280, height: 720 },
  ],
  [
    'its own when the size is not offered',
    '1280x720@60 1920x1080@60*',
    '1920x1080@60*',
    { width: 9, height: 9 },
  ],
];

for (const [name, modes, expected, wanted] of USUAL)
  test(`the usual mode is ${name}`, () => assert.equal(usualModes(parse(modes), wanted)[0].name, expected));

test('after a refused 4K mode come those that need no scaling', () => {
  const modes = usualModes(parse('1280x720@60 3840x2160@60* 3840x2160@50 2560x1440@60 1920x1080@60'));
  assert.deepEqual(
    modes.map(({ name }) => name),
    ['3840x2160@60*', '1920x1080@60', '1280x720@60'],
  );
});

const RATES = [
  [24000 / 1001, [60, 59.94, 24, 23.976], 23.976],
  [24, [60, 59.94, 23.976, 24], 24],
  [23.976, [60, 24], 24],
  [23.976, [60, 24, 119.88], 119.88],
  [24, [60, 120, 24], 24],
  [24, [120, 24], 120],
  [25, [60, 25, 50, 100], 50],
  [29.97, [60, 29.97, 59.94], 59.94],
  [30, [60, 30], 60],
  [50, [60, 25], 60],
  [24, [60, 50], 60],
  [undefined, [60, 24], 60],
  [NaN, [60, 24], 60],
];

for (const [framesPerSecond, rates, expected] of RATES) {
  test(`${framesPerSecond} frames a second on a screen with ${rates.join(', ')} Hz get ${expected}`, () => {
    const modes = parse(rates.map((rate) => `1920x1080@${rate}`).join(' '));
    assert.equal(modeForFrameRate(modes, modes[0], framesPerSecond).refreshHz, expected);
  });
}

test('matching the refresh rate neither changes the resolution nor interlaces', () => {
  const modes = parse('1920x1080@60 1280x720@50 1920x1080@50i');
  assert.equal(modeForFrameRate(modes, modes[0], 25), modes[0]);
});

test('the GUI keeps the shape of the mode, at 1080p at most', () => {
  const sizes = parse('3840x2160@60 1366x768@60 3440x1440@60 1080x1920@60').map(guiSize);
  assert.deepEqual(
    sizes.map(({ width, height }) => `${width}x${height}`),
    ['1920x1080', '1366x768', '1920x804', '1080x1920'],
  );
});
