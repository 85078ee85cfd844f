// Runs Chorus2 unmodified, with the password on. CHORUS2 names the folder dist of a checkout of xbmc/chorus2.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { hearthAddon } from '../support/addon-store.js';
import { NO_VISUALIZER, startBox } from '../support/box.js';
import { noBrowser, openBrowser, photograph, smallLibrary, SONGS, untilScanned } from '../support/browser.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const FOLDER = process.env.CHORUS2;
const LOGIN = { username: 'kodi', password: 'secret' };

describe('Chorus2', { skip: noBrowser || (!FOLDER && 'CHORUS2 is not set') }, () => {
  let box, browser, page, ids;
  const failures = [];
  const notifications = [];

  async function noteFailures(response) {
    if (!new URL(response.url()).pathname.endsWith('/jsonrpc')) return;
    const answers = [await response.json().catch(() => [])].flat();
    const requests = [response.request().postDataJSON()].flat();
    for (const { id, error } of answers.filter((answer) => answer.error))
      failures.push(JSON.stringify([requests.find((request) => request.id === id), error]));
  }

  async function visit(route, text) {
    await page.goto(`/#${route.replace(/[A-Z]+/, (name) => ids[name])}`);
    await page.locator('#main').getByText(text).locator('visible=true').first().waitFor();
    // Its views throw when they are left before their answers have come.
    await waitFor('its requests to end', () => page.evaluate('jQuery.active === 0'));
    await photograph(page, `chorus-${route.replaceAll('/', '-')}`);
  }

  before(async () => {
    const home = scratchFolder();
    const { code, out } = await hearthAddon(home, ['install', FOLDER, '--yes']);
    assert.equal(code, 0);
    assert.match(out, /with your login/);
    const args = [...smallLibrary().args, ...NO_VISUALIZER, '--set', 'services.webskin=webinterface.default'];
    box = await startBox({ home, args, password: LOGIN.password });
    await untilScanned(box);
    ids = {
      MOVIE: (await box.call('VideoLibrary.GetMovies')).movies[0].movieid,
      SHOW: (await box.call('VideoLibrary.GetTVShows')).tvshows[0].tvshowid,
      ALBUM: (await box.call('AudioLibrary.GetAlbums')).albums[0].albumid,
    };
    browser = await openBrowser(box);
    page = await browser.open('/addon.xml', { httpCredentials: LOGIN });
    page.on('response', noteFailures);
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => notifications.push(JSON.parse(payload).method)),
    );
  });
  after(async () => {
    await browser?.close();
    await box?.stop();
  });

  for (const [route, text] of [
    ['music/albums', 'Days'],
    ['music/artists', 'The Band'],
    ['movies', 'Sons'],
    ['movie/MOVIE', '2001'],
    ['tvshows', 'Harbour'],
    ['tvshow/SHOW/1', 'Low Tide'],
    ['search/all/morning', SONGS[0]],
    ['browser', 'films'],
    ['addons/all', 'Podcasts'],
    ['settings/kodi/services', 'Device name'],
  ])
    test(`the page ${route} shows "${text}"`, () => visit(route, text));

  test('it plays an album, follows it over the WebSocket, and pauses it', async () => {
    await visit('music/album/ALBUM', SONGS[2]);
    await page.locator('#main').getByText('Play', { exact: true }).first().click();
    await box.untilLabel('Player.Title', SONGS[0]);
    await waitFor('a notification', () => notifications.includes('Player.OnPlay'));
    await page.locator('#player-kodi .playing-title', { hasText: SONGS[0] }).waitFor();
    await photograph(page, 'chorus-playing');
    await page.locator('#player-kodi .control-play').click();
    await box.until('Player.Paused');
  });

  test('none of its calls has failed, and none of its scripts', () => {
    assert.deepEqual([...new Set(failures), ...browser.errors], []);
  });
});
