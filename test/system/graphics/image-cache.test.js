import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Atlas } from '#system/graphics/atlas.js';
import { ImageCache } from '#system/graphics/images/image-cache.js';

test('images on a share that does not answer keep no others away', (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const asked = [];
  const images = new ImageCache(new Atlas(2 ** 26), (path) => new Promise(() => asked.push(path)), console);
  const draw = (paths) => {
    images.beginFrame();
    for (const path of paths) images.get({ path, fit: { mode: 'natural', scale: 1 }, essential: false });
    images.endFrame();
  };
  draw(Array.from({ length: 20 }, (_, n) => `smb://asleep/${n}.jpg`));
  draw(['/local.jpg']);
  assert.equal(asked.length, 8);
  t.mock.timers.tick(2000);
  assert.deepEqual(asked.slice(8), ['/local.jpg']);
});
