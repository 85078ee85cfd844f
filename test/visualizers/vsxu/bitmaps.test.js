import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { drawText } from '../../support/visualizers.js';
import { stateOf, workbench } from '../../support/vsxu-modules.js';

const bitmapOf = (name, settings) => workbench().add(name, settings).output.bitmap;
const grey = (level) => ({ width: 2, height: 1, pixels: new Uint8Array(8).fill(level) });

/** Takes x and y from -1 to 1. */
function pixelAt({ width, height, pixels }, x, y) {
  const at = 4 * (Math.floor(((y + 1) * height) / 2) * width + Math.floor(((x + 1) * width) / 2));
  return [...pixels.subarray(at, at + 4)];
}

test('a blob fades into black, or with alpha into nothing', () => {
  const ends = (alpha) => {
    const bitmap = bitmapOf('bitmaps;generators;blob', { color: [1, 0, 1, 1], alpha });
    return [pixelAt(bitmap, 0, 0), pixelAt(bitmap, -0.9, -0.9)].join(' ');
  };
  assert.equal(ends('no'), '255,0,255,255 0,0,0,255');
  assert.equal(ends('yes'), '255,0,255,255 255,0,255,0');
});

for (const arms of [3, 4, 16]) {
  test(`a star has ${arms} arms`, () => {
    const star = bitmapOf('bitmaps;generators;blob', { arms, attenuation: 4, size: '512x512' });
    const isLit = (degrees) => {
      const angle = (degrees * Math.PI) / 180;
      return pixelAt(star, Math.cos(angle) / 2, Math.sin(angle) / 2)[0] > 64;
    };
    assert.equal([...Array(360).keys()].filter((at) => isLit(at) && !isLit(at + 1)).length, arms);
  });
}

for (const name of ['plasma', 'subplasma', 'perlin_noise']) {
  test(`${name} varies and tiles`, () => {
    const bitmap = bitmapOf(`bitmaps;generators;${name}`);
    const reds = bitmap.pixels.filter((_, at) => at % 4 === 0);
    assert.ok(Math.max(...reds) - Math.min(...reds) > 40);
    for (const y of [-0.6, 0, 0.5])
      assert.ok(Math.abs(pixelAt(bitmap, -1, y)[0] - pixelAt(bitmap, 0.999, y)[0]) < 8);
  });
}

test('a picture is kept while still, and painted small while it moves', () => {
  const { add, advance } = workbench();
  const { input, output } = add('bitmaps;generators;blob', { size: '2048x2048' });
  const first = output.bitmap;
  advance(20);
  assert.ok(output.bitmap === first && first.width === 512);
  input.arms = 5;
  advance();
  assert.equal(output.bitmap.width, 128);
  advance(20);
  assert.equal(output.bitmap.width, 512);
});

for (const [mode, settings, level] of [
  ['normal', {}, 204],
  ['normal', { bitm2_opacity: 0.5 }, 153],
  ['normal', { bitm2_ofs: [1, 0, 0] }, 102],
  ['normal', { blend_type: 'BLEND_DARKEN' }, 102],
  ['multiply', {}, 82],
  ['add', {}, 255],
  ['screen', {}, 224],
  ['difference', {}, 102],
  ['overlay', {}, 163],
]) {
  test(`0.8 on 0.4 in ${mode} with ${JSON.stringify(settings)}`, () => {
    const layers = { in1: grey(102), in2: grey(204), target_size: [2, 1, 0], ...settings };
    assert.equal(bitmapOf(`bitm_blend_${mode}`, layers).pixels[0], level);
  });
}

test('the size of a blend is clamped', () => {
  const { width, height } = bitmapOf('bitm_blend_add', { in1: grey(1), target_size: [1e9, -4, 0] });
  assert.deepEqual([width, height], [1024, 1]);
});

const PICTURE = stateOf({
  file: ['bitmaps;loaders;jpeg_bitm_load', { filename: 'resources/flag.png' }],
  made: ['texture;loaders;bitmap2texture', { bitmap: ['file', 'bitmap'] }],
  square: ['mesh;solid;plane_uv_distort', { x_shape_multiplier: 0, z_shape_multiplier: 0 }],
  shown: ['renderers;mesh;mesh_basic_render', { mesh_in: ['square', 'mesh'], tex_a: ['made', 'texture'] }],
});

test('a file is shown the right way up', async () => {
  const redOverBlue = Buffer.from([255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255, 0, 0, 255]);
  const flag = await sharp(redOverBlue, { raw: { width: 1, height: 6, channels: 3 } })
    .png()
    .toBuffer();
  const { picture } = await drawText('state', PICTURE, {
    beside: { 'resources/flag.png': flag },
    frames: [3],
  });
  assert.deepEqual([picture.at(0.5, 0.25), picture.at(0.5, 0.75)].flat(), [255, 0, 0, 0, 0, 255]);
});

test('a state whose picture is missing runs, with a warning', async () => {
  const { picture, warnings } = await drawText('state', PICTURE, { frames: [3] });
  assert.ok(picture.at(0.5, 0.5)[0] > 200);
  assert.match(warnings.join(), /flag\.png/);
});
