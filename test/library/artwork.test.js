import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import sharp from 'sharp';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';
import { opened } from './opened.js';

const plain = (width, height, channels = 3) =>
  sharp({ create: { width, height, channels, background: '#c408' } })
    .png()
    .toBuffer();

async function shapeOf(reading) {
  const { format, width, height } = await sharp(await reading).metadata();
  return `${format} ${width}x${height}`;
}

const cachedNames = async ({ rpc }) =>
  (await rpc.find('Textures.GetTextures').run({ properties: ['url'] })).textures.map(({ url }) =>
    url.replace(/.*%2f|\/$/g, ''),
  );

test('copies have the size of the screen at most, and full pictures are not degraded', async () => {
  const root = scratchFolder({
    'fanart.png': await plain(2560, 1440),
    'poster.png': await plain(1000, 1500),
    'logo.png': await plain(1000, 1000, 4),
    'small.png': await plain(20, 30),
  });
  const { library } = opened();
  const cases = [
    ['poster.png', { width: 1920, height: 1080 }, 'png 1000x1500'],
    ['poster.png', undefined, 'jpeg 480x720'],
    ['poster.png', { width: 1280, height: 720 }, 'jpeg 480x720'],
    ['poster.png', { width: 1920, height: 1080 }, 'png 1000x1500'],
    ['fanart.png', undefined, 'jpeg 1920x1080'],
    ['fanart.png', { width: 3840, height: 2160 }, 'png 2560x1440'],
    ['logo.png', undefined, 'png 720x720'],
    ['small.png', { width: 1920, height: 1080 }, 'png 20x30'],
  ];
  for (const [name, size, shape] of cases)
    assert.equal(await shapeOf(library.readImage(`${root}/${name}`, size)), shape, name);
});

test('a changed original is noticed, and one that is away is still served, also after a restart', async () => {
  const home = scratchFolder();
  const poster = `${scratchFolder({ 'poster.png': await plain(20, 30) })}/poster.png`;
  const { library } = opened({ home });
  assert.equal(await shapeOf(library.readImage(poster)), 'png 20x30');
  writeFileSync(poster, await plain(1000, 1500));
  await waitFor('the new poster', async () => (await shapeOf(library.readImage(poster))) === 'jpeg 480x720');
  await library.stop();
  rmSync(poster);
  const large = { width: 1920, height: 1080 };
  assert.equal(await shapeOf(opened({ home }).library.readImage(poster, large)), 'jpeg 480x720');
});

test('a drive that does not answer holds up no image that is cached', async () => {
  const poster = `${scratchFolder({ 'poster.png': await plain(20, 30) })}/poster.png`;
  const { library, files } = opened();
  await library.readImage(poster);
  files.run = () => new Promise(() => {});
  assert.equal(await shapeOf(library.readImage(poster)), 'png 20x30');
});

test('under the cap, the image that was used longest ago makes way', async () => {
  const noise = () =>
    sharp(randomBytes(300_000), { raw: { width: 400, height: 250, channels: 3 } })
      .png()
      .toBuffer();
  const root = scratchFolder({ a: await noise(), b: await noise(), c: await noise(), d: await noise() });
  const { core, library } = opened({ settings: { 'artwork.cachesize': '1' } });
  for (const name of ['a', 'b', 'c', 'a', 'd']) await library.readImage(`${root}/${name}`);
  assert.deepEqual(await cachedNames(core), ['a', 'c', 'd']);
  const kept = readdirSync(`${core.home.cache}/artwork/images`, { recursive: true });
  assert.equal(kept.filter((name) => name.endsWith('.png')).length, 3);
});

test('a cache that is damaged or cannot be written costs no image', async () => {
  const poster = `${scratchFolder({ 'poster.png': await plain(20, 30) })}/poster.png`;
  const damaged = opened({ home: scratchFolder({ 'cache/artwork/textures.db': 'x'.repeat(5000) }) });
  assert.equal(await shapeOf(damaged.library.readImage(poster)), 'png 20x30');
  assert.deepEqual(await cachedNames(damaged.core), ['poster.png']);
  const blocked = opened();
  mkdirSync(`${blocked.core.home.cache}/artwork/textures.db`, { recursive: true });
  assert.equal(await shapeOf(blocked.library.readImage(poster)), 'png 20x30');
});
