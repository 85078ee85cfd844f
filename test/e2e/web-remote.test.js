// The page in Chromium, at the size of a phone and signed in by the QR code's address.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { entriesOf, hearthAddon, zipFile } from '../support/addon-store.js';
import { reported, startBoxWith } from '../support/addons.js';
import { NO_VISUALIZER } from '../support/box.js';
import {
  FILM,
  noBrowser,
  openBrowser,
  PHONE,
  photograph,
  smallLibrary,
  SONGS,
  untilScanned,
} from '../support/browser.js';
import { waitFor } from '../support/wait.js';

const PASSWORD = 'secret';
const ASKING = {
  id: 'script.asking',
  permissions: ['control'],
  files: {
    'main.py': `import xbmc, xbmcgui
from probe import report
report('upload', xbmc.executeJSONRPC('{"jsonrpc":"2.0","id":1,"method":"Hearth.BeginAddonUpload","params":["a.zip"]}'))
report('typed', xbmcgui.Dialog().input('Your <b>name</b>', 'Ann'))`,
  },
};
const UPLOADED = {
  id: 'script.uploaded',
  name: '&lt;i&gt;Weather&lt;/i&gt;',
  permissions: ['network', 'control'],
  files: { 'main.py': '', 'several-pieces.bin': randomBytes(1_300_000) },
};
const SKIN = {
  id: 'webinterface.other',
  extension: '<extension point="xbmc.webinterface"/>',
  files: {
    'index.html': '<h1></h1><script src="js/my app.js"></script>',
    'js/my app.js': 'document.querySelector("h1").append("Other")',
    '.hidden': '',
  },
};

describe('the web remote', { skip: noBrowser }, () => {
  let library, box, browser, page;
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  const show = (view) => button(view, page.locator('nav')).tap();
  const row = (text) => page.locator('li:visible').filter({ has: page.locator('strong', { hasText: text }) });
  const shows = (selector, text) => page.locator(selector).getByText(text, { exact: true }).waitFor();
  const queue = () => page.locator('#queue strong').allTextContents();
  const untilQueue = (titles) => waitFor(titles.join(), async () => (await queue()).join() === titles.join());
  const addonFolder = (id = '') => join(box.home, 'addons', id);
  async function search(text) {
    await show('Search');
    await page.getByRole('searchbox').fill(text);
  }
  async function upload(entries) {
    await show('More');
    await page.locator('#zip').setInputFiles(await zipFile(entries));
  }

  before(async () => {
    library = smallLibrary();
    box = await startBoxWith([ASKING], { password: PASSWORD, args: [...library.args, ...NO_VISUALIZER] });
    browser = await openBrowser(box);
    await untilScanned(box);
    page = await browser.open(`/remote#kodi:${PASSWORD}`, PHONE);
    await shows('header', 'Live');
  });
  afterEach(async () => {
    assert.deepEqual(browser.errors.splice(0), []);
    assert.ok(
      await page.locator('main').evaluate((main) => main.scrollWidth <= main.clientWidth),
      'it scrolls sideways',
    );
  });
  after(async () => {
    await browser?.close();
    await box?.stop();
  });

  test('the pad steers the box, beneath its live screen', async () => {
    await box.call('GUI.ActivateWindow', ['settings']);
    await box.until('Window.IsActive(settings)');
    await button('Back').tap();
    await box.until('Window.IsActive(home)');
    await waitFor('the picture', () => page.locator('#screen').evaluate(({ width }) => width === 640));
    assert.ok(
      await page.locator('main').evaluate((main) => main.scrollHeight <= main.clientHeight),
      'the pad scrolls',
    );
    await photograph(page, 'pad');
  });

  test('a field appears while the box asks for text, also on a page that is opened later', async () => {
    assert.equal(await page.locator('#typing').isVisible(), false);
    await box.call('Addons.ExecuteAddon', [ASKING.id]);
    const field = page.getByLabel('Your <b>name</b>');
    await field.waitFor();
    await page.reload();
    assert.equal(await field.inputValue(), 'Ann');
    await field.fill('Zoë 日本');
    await photograph(page, 'typing');
    await button('Send').tap();
    assert.equal(await reported(box, ASKING.id, 'typed'), 'Zoë 日本');
    await field.waitFor({ state: 'hidden' });
  });

  test('a film is found and played, with its title as text, its poster, seek and volume', async () => {
    await show('Playing');
    await shows('#idle', 'Nothing is playing');
    await photograph(page, 'idle');
    await search('onerror');
    await shows('#results', 'Movies');
    await button('Play', row(FILM)).tap();
    await shows('#playing', FILM);
    await page.locator('#cover img').waitFor();
    await shows('#playing', '15:00');
    await button('Pause').tap();
    await box.until('Player.Paused');
    await page.getByLabel('Position').fill('600');
    await box.untilLabel('Player.Time', /^(09:5|10:0)/);
    await page.getByRole('slider', { name: 'Volume' }).fill('35');
    await box.notification('Application.OnVolumeChanged', ({ volume }) => volume === 35);
    await box.call('Application.SetVolume', [60]);
    await shows('.volume', '60');
    await photograph(page, 'film');
    await button('Stop').tap();
    await shows('#idle', 'Nothing is playing');
  });

  test('a show lists its episodes, and a search without a hit says so', async () => {
    await search('harb');
    await button('Open', row('Harbour')).tap();
    await button('Back to the results').waitFor();
    await shows('#results', 'Harbour · S1 E2');
    await search('zz"');
    await page.getByText('Nothing in the library is called “zz"”').waitFor();
    await search('n');
    await shows('#results', 'Songs');
    await photograph(page, 'search');
  });

  test('an album is queued, and the queue is played, reordered and thinned out', async () => {
    const [morning, noon, night] = SONGS;
    await search('band');
    await row('The Band').locator('.item').tap();
    await button('Back to the results').waitFor();
    await button('Add to queue', row('Days')).tap();
    await shows('body', 'Added to the queue: Days');
    await show('Playing');
    await untilQueue(SONGS);
    await row(noon).locator('.item').tap();
    await box.untilLabel('Player.Title', noon);
    await shows('#queue [aria-current=true]', noon);
    await shows('#playing', '15:00');
    await photograph(page, 'queue');
    await button('Move up', row(night)).tap();
    await untilQueue([morning, night, noon]);
    await button('Remove', row(morning)).tap();
    await untilQueue([night, noon]);
    await shows('#queue [aria-current=true]', noon);
  });

  test('an address plays, and one that leads nowhere is reported', async () => {
    await show('More');
    await page.getByLabel('Address').fill(join(library.root, 'missing.mp4'));
    await button('Play').tap();
    await shows('body', 'The box finds nothing to play at this address.');
    await page.getByLabel('Address').fill(join(library.root, 'music/Days/0.flac'));
    await button('Play').tap();
    await shows('#playing', SONGS[0]);
    await button('Stop').tap();
  });

  test('a zip is installed only once confirmed, with the permissions that are ticked', async () => {
    await upload(Buffer.from('no zip'));
    await page.getByText(/^Nothing was installed\. addon\.zip cannot be installed: /).waitFor();
    await upload(entriesOf(UPLOADED));
    await button('Cancel').tap();
    await waitFor('the zip to be discarded', () =>
      readdirSync(addonFolder()).every((name) => !name.startsWith('.work')),
    );
    await upload(entriesOf(UPLOADED));
    await shows('#review', '<i>Weather</i>');
    assert.equal(await page.locator('#review :checked').count(), 2);
    assert.equal(existsSync(addonFolder(UPLOADED.id)), false);
    await page.getByLabel('Control the box').uncheck();
    await photograph(page, 'install');
    await button('Install').tap();
    await shows('main', '<i>Weather</i> 1.0.0 is installed.');
    assert.ok(await box.holds(`System.AddonIsEnabled(${UPLOADED.id})`));
    const { out } = await hearthAddon(box.home, ['permissions', UPLOADED.id]);
    assert.deepEqual(out.match(/(?<=yes +)\S+/g), ['network']);
  });

  test('neither an add-on nor a page from another origin can upload', async () => {
    assert.equal(JSON.parse(await reported(box, ASKING.id, 'upload')).error.code, -32099);
    const body = JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      method: 'Hearth.BeginAddonUpload',
      params: ['a.zip'],
    });
    const headers = { ...box.headers, origin: 'http://elsewhere.example' };
    assert.equal((await fetch(`${box.url}/jsonrpc`, { method: 'POST', headers, body })).status, 403);
  });

  test('a web-interface add-on warns at its install, and serves its own files only', async () => {
    await upload(entriesOf(SKIN));
    await page.getByText(/its scripts run in your browser with your login/).waitFor();
    await button('Install').tap();
    await page.getByText(/other 1\.0\.0 is installed/).waitFor();
    await box.call('Settings.SetSettingValue', ['services.webskin', SKIN.id]);
    symlinkSync(join(box.home, 'userdata/settings.json'), join(addonFolder(SKIN.id), 'link.json'));
    const paths = [
      'link.json',
      '.hidden',
      'js',
      '..%2f..%2fuserdata%2fsettings.json',
      'js%2f..%2f..%2fscript.asking%2fmain.py',
      '%00',
    ];
    for (const path of paths)
      assert.equal((await fetch(`${box.url}/${path}`, { headers: box.headers })).status, 404, path);
    assert.equal((await fetch(`${box.url}/index.html`)).status, 401);

    const other = await browser.open('/', { httpCredentials: { username: 'kodi', password: PASSWORD } });
    await other.getByRole('heading', { name: 'Other' }).waitFor();
    await other.goto('/remote');
    await other.waitForURL('**/remote/');
    await other.getByText('Live', { exact: true }).waitFor();
    await photograph(other, 'desktop');
    await box.call('Addons.SetAddonEnabled', [SKIN.id, false]);
    await other.goto('/');
    await other.getByText('Live', { exact: true }).waitFor();
  });

  test('the page says when the box is gone', async () => {
    await box.stop();
    await shows('header', 'No connection to the box');
  });
});
