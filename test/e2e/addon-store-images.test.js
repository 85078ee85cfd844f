// The images of add-ons: for clients by /image/, and for skins and add-ons by resource://.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import sharp from 'sharp';
import { serveRepository } from '../support/addon-store.js';
import { reported, SCRIPT, startBoxWith } from '../support/addons.js';
import { untilPixel, withSkin } from '../support/gui.js';
import { waitFor } from '../support/wait.js';

const RED = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#f00' } })
  .png()
  .toBuffer();
const WITH_ICON = {
  extension: `${SCRIPT}<extension point="xbmc.addon.metadata"><assets><icon>art/i.png</icon></assets></extension>`,
  files: {
    'art/i.png': RED,
    'main.py': `import xbmcvfs
from probe import report
report('seen', [xbmcvfs.listdir('resource://resource.images.x/')[1], xbmcvfs.exists('resource://resource.images.x/../addon.xml')])`,
  },
};
const PACK = {
  id: 'resource.images.x',
  extension: '<extension point="kodi.resource.images"/>',
  files: { 'resources/red.png': RED },
};
const HOME =
  '<window><controls><control type="image"><texture>resource://resource.images.x/red.png</texture></control></controls></window>';

let box, repository;
before(async () => {
  repository = await serveRepository();
  await repository.publish([{ id: 't.offered', ...WITH_ICON }]);
  box = await startBoxWith(
    [repository.addon, PACK, { id: 't.here', ...WITH_ICON }],
    withSkin({ 'xml/Home.xml': HOME }),
  );
});
after(async () => {
  repository.close();
  await box?.stop();
});

test('the icons of installed and of offered add-ons are served', async () => {
  const icons = await waitFor('the repository', async () => {
    const { addons } = await box.call('Addons.GetAddons', { installed: 'all', properties: ['thumbnail'] });
    const ours = addons.filter(({ addonid }) => addonid.startsWith('t.'));
    return ours.length === 2 && ours.map(({ thumbnail }) => thumbnail);
  });
  for (const icon of icons)
    assert.equal((await fetch(`${box.url}/image/${encodeURIComponent(icon)}`)).status, 200, icon);
});

test('skins and add-ons reach a resource pack', async () => {
  await untilPixel(box, 0.5, 0.5, [255, 0, 0]);
  await box.call('Addons.ExecuteAddon', ['t.here']);
  assert.deepEqual(await reported(box, 't.here', 'seen'), [['red.png'], false]);
});
