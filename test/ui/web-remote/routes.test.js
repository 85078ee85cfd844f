import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, test } from 'node:test';
import sharp from 'sharp';
import { bundled } from '#system/files/locations.js';
import { webRemoteRoutes } from '#ui/web-remote/routes.js';
import { waitFor } from '../../support/wait.js';
import { basic, serve } from '../../system/rpc/served.js';

const screen = {
  ready: Promise.resolve(),
  frames: 7,
  looks: 0,
  captures: 0,
  get framesDrawn() {
    this.looks++;
    return this.frames;
  },
  async capture() {
    this.captures++;
    return { width: 2, height: 1, pixels: Uint8Array.of(255, 162, 69, 255, 1, 2, 3, 0) };
  },
};
const box = await serve({ auth: true, routes: webRemoteRoutes(screen) });
after(() => box.stop());
const headers = basic(`kodi:${box.remote.password}`);

test('the screenshot has the pixels of the screen, and is opaque', async () => {
  const { bytes } = await box.http('/screenshot.png', { headers });
  assert.deepEqual([...(await sharp(bytes).raw().toBuffer())], [255, 162, 69, 1, 2, 3]);
});

test('a live picture is made only once a frame was drawn', async () => {
  const first = await box.http('/remote/screen-after/-1', { headers });
  assert.equal(first.headers['hearth-frame'], '7');
  assert.equal((await sharp(first.bytes).metadata()).format, 'jpeg');
  const { looks, captures } = screen;
  const next = box.http('/remote/screen-after/7', { headers });
  await waitFor('the box to wait', () => screen.looks > looks + 1);
  assert.equal(screen.captures, captures);
  screen.frames++;
  assert.equal((await next).headers['hearth-frame'], '8');
});

test('the files of the page need no password, and whatever shows the screen does', async () => {
  const assets = readdirSync(bundled('ui/web-remote/public')).filter((name) => name !== 'index.html');
  for (const path of ['/remote', ...assets.map((name) => `/remote/${name}`)]) {
    const response = await box.http(path);
    assert.equal(response.status, 200, path);
    assert.match(response.headers['content-security-policy'], /^default-src 'none'; script-src 'self';/);
  }
  for (const path of ['/remote/', '/screenshot.png', '/remote/screen-after/-1', '/remote/../routes.ts']) {
    assert.equal((await box.http(path)).status, 401, path);
  }
});
