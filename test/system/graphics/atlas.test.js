import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Atlas } from '#system/graphics/atlas.js';

const MEGABYTE = 2 ** 20;
const bitmap = (width, height) => ({ width, height, pixels: new Uint8Array(width * height * 4) });
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('small pictures share a texture without overlapping', () => {
  const atlas = new Atlas(64 * MEGABYTE);
  const sprites = Array.from({ length: 200 }, (_, n) => atlas.add(`${n}`, bitmap(20 + n, 10 + (n % 50))));
  assert.equal(new Set(sprites.map(({ texture }) => texture)).size, 1);
  for (const first of sprites)
    assert.deepEqual(
      sprites.filter(({ uv }) => overlap(first.uv, uv)),
      [first],
    );
});

test('an endless stream of pictures stays under the cap, and what each frame draws is kept', () => {
  const cap = 32 * MEGABYTE;
  const atlas = new Atlas(cap);
  const textures = new Map();
  const logo = atlas.add('logo', bitmap(60, 60));
  for (let frame = 0; frame < 600; frame++) {
    assert.equal(atlas.find('logo'), logo);
    atlas.add(`label ${frame}`, bitmap(700, 20 + (frame % 90)));
    atlas.add(`thumb ${frame}`, bitmap(384, 216));
    if (frame % 10 === 0) atlas.add(`backdrop ${frame}`, bitmap(1280, 720));
    for (const command of atlas.flush()) {
      if (command.kind === 'create') textures.set(command.texture, command.width * command.height * 4);
      else if (command.kind === 'delete') assert.ok(textures.delete(command.texture));
      else assert.ok(textures.has(command.texture));
    }
    assert.ok([...textures.values()].reduce((sum, bytes) => sum + bytes) <= cap, `frame ${frame}`);
  }
  assert.equal(atlas.find('thumb 0'), undefined);
  assert.ok(atlas.find('thumb 599'));
});

test('a frame that needs more than the cap gets it, and the memory comes back', () => {
  const atlas = new Atlas(8 * MEGABYTE);
  for (const key of 'abcd') atlas.add(key, bitmap(1024, 1024));
  atlas.flush();
  assert.equal(atlas.usedBytes, 16 * MEGABYTE);
  atlas.flush();
  atlas.flush();
  assert.equal(atlas.usedBytes, 8 * MEGABYTE);
});
