import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { drawFile, drawText, music, tone } from '../../support/visualizers.js';

const GL = 'renderers;opengl_modifiers';
const BOX = 'renderers;basic;colored_rectangle';
const SHEET = 'renderers;basic;textured_rectangle';
const SURFACE = 'texture;buffers;render_surface_single';
const PRESETS = join(import.meta.dirname, '../../../visualizers/presets');
const [BLACK, RED, GREEN] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
];

/** A setting that starts with `<` lists the outputs to connect. */
function part(module, name, settings) {
  const linesOf = ([parameter, value]) =>
    String(value).startsWith('<')
      ? value
          .slice(1)
          .split(',')
          .map((source) => `param_connect ${name} ${parameter} ${source}`)
      : [`param_set ${name} ${parameter} ${value}`];
  return [`component_create ${module} ${name} 0 0`, ...Object.entries(settings).flatMap(linesOf)].join('\n');
}
const draw = (parts, options) =>
  drawText('test.vsxu', [...parts, 'param_connect screen0 screen top render_out'].join('\n'), options);
const cornerBox = part(BOX, 'box', { position: '0.5,0.5,0', size: '0.5,0.5,0', color: '1,0,0,1' });
const near = (pixel, expected) =>
  assert.ok(
    pixel.every((level, at) => Math.abs(level - expected[at]) <= 3),
    `${pixel} is not ${expected}`,
  );

test('x runs right, y runs up, and a quarter turn is anticlockwise', async () => {
  const { picture } = await draw([
    cornerBox,
    part(`${GL};gl_rotate`, 'top', { angle: 0.25, render_in: '<box render_out' }),
  ]);
  assert.deepEqual(
    [picture.at(0.25, 0.25), picture.at(0.75, 0.25), picture.at(0.25, 0.75)],
    [RED, BLACK, BLACK],
  );
});

test('a camera keeps squares square, and the nearer one hides the other', async () => {
  const { picture } = await draw([
    part(BOX, 'near', { size: '0.5,0.5,0', position: '0,0,1', color: '1,0,0,1' }),
    part(BOX, 'far', { size: '9,9,0', color: '0,1,0,1' }),
    part(`${GL};depth_buffer`, 'depth', {
      depth_test: 1,
      depth_mask: 1,
      render_in: '<near render_out,far render_out',
    }),
    part(`${GL};cameras;orbit_camera`, 'top', { render_in: '<depth render_out' }),
  ]);
  const places = [
    [0.5, 0.27],
    [0.5, 0.23],
    [0.63, 0.5],
    [0.65, 0.5],
  ];
  assert.deepEqual(
    places.map((place) => picture.at(...place)),
    [RED, GREEN, RED, GREEN],
  );
});

test('a light falls on a material by the cosine, and blending adds', async () => {
  const { picture } = await draw([
    part(BOX, 'box', {}),
    part(`${GL};material_param`, 'paint', {
      diffuse_reflectance: '0.5,0,0,1',
      ambient_reflectance: '0,0,0,1',
      render_in: '<box render_out',
    }),
    part(`${GL};light_directional`, 'sun', { enabled: 1, position: '0,4,3', render_in: '<paint render_out' }),
    part(`${GL};blend_mode`, 'top', { dest_blend: 1, render_in: '<sun render_out,sun render_out' }),
  ]);
  near(picture.at(0.5, 0.5), [153, 0, 0]);
});

test('a surface stays upright through a blur, which softens its edges', async () => {
  const { picture } = await draw([
    cornerBox,
    part(SURFACE, 'surface', { texture_size: 5, render_in: '<box render_out' }),
    part('texture;effects;blur', 'blur', {
      texture_size: 5,
      start_value: 15,
      glow_source: '<surface texture_out',
    }),
    part(SHEET, 'top', { texture_in: '<blur texture_out' }),
  ]);
  assert.deepEqual([picture.at(0.8, 0.2), picture.at(0.8, 0.8), picture.at(0.2, 0.2)], [RED, BLACK, BLACK]);
  const [spilt] = picture.at(0.47, 0.2);
  assert.ok(spilt > 20 && spilt < 128, String(spilt));
});

test('a surface that is fed back shows the frame before', async () => {
  const parts = [
    cornerBox,
    part(SHEET, 'echo', {
      angle: 0.25,
      color_multiplier: '0.5,0.5,0.5,1',
      texture_in: '<surface texture_out',
    }),
    part(SURFACE, 'surface', { texture_size: 5, render_in: '<echo render_out,box render_out' }),
    part(SHEET, 'top', { texture_in: '<surface texture_out' }),
  ];
  const { pictures } = await draw(parts, { frames: [1, 3] });
  near(pictures[0].at(0.25, 0.25), BLACK);
  near(pictures[1].at(0.25, 0.25), [128, 0, 0]);
  near(pictures[1].at(0.25, 0.75), [64, 0, 0]);
});

test('a low tone raises the first slice and the bass, and a high one a late slice and the treble', async () => {
  const meter = (module, low, high) => [
    part(module, 'sound', {}),
    part('maths;converters;4float_to_float4', 'mix', {
      floata: `<sound ${low}`,
      floatb: 0,
      floatc: `<sound ${high}`,
    }),
    part(BOX, 'top', { color: '<mix result_float4' }),
  ];
  const meters = [
    [meter('system;sound;vsx_listener', 'octaves_l_0', 'octaves_r_4'), 400],
    [meter('hearth;bands', 'bass', 'treble'), 100],
  ];
  for (const [parts, hertz] of meters) {
    const hear = async (samples) => (await draw(parts, { samples, frames: [8] })).picture.at(0.5, 0.5);
    const [low, high] = [await hear(tone(hertz)), await hear(tone(9500))];
    assert.ok(low[0] > 5 && low[2] < 2 && high[0] < 2 && high[2] > 5, `${low} and ${high}`);
  }
});

for (const name of readdirSync(PRESETS).filter((file) => file.endsWith('.vsxu'))) {
  test(`${name} loads cleanly, moves, and follows the music`, async () => {
    const options = { width: 64, height: 36, frames: [2, 6] };
    const loud = await drawFile(join(PRESETS, name), { ...options, samples: music(1) });
    const quiet = await drawFile(join(PRESETS, name), options);
    assert.deepEqual(loud.warnings, []);
    assert.ok(loud.picture.pixels.some((level, at) => at % 4 < 3 && level > 128));
    assert.notDeepEqual(quiet.pictures[0].pixels, quiet.picture.pixels);
    assert.notDeepEqual(loud.picture.pixels, quiet.picture.pixels);
  });
}
