// Chooses a scraper, its settings and one of its matches with the remote.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { exampleScraper } from '../addons/scrapers/example.js';
import { VIDEO } from '../addons/scrapers/media.js';
import { artFolder } from '../addons/scrapers/scanning.js';
import { startBoxWith } from '../support/addons.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const films = join(scratchFolder({ 'Films/Slow Tide (2004).mkv': VIDEO }), 'Films');
const box = await startBoxWith([exampleScraper('movies', await artFolder())]);
after(() => box.stop());

const choices = () => JSON.parse(readFileSync(join(box.home, 'userdata/sources.json'))).sources[0].scrapers;
const focused = (label) => box.untilLabel('System.CurrentControl', label);

function untilMovie(wanted) {
  let seen;
  return waitFor(
    () => `"${wanted}"; it is "${seen}"`,
    async () => {
      const { movies = [] } = await box.call('VideoLibrary.GetMovies', { properties: ['plot'] });
      seen = movies.map(({ label, plot }) => `${label} ${plot}`).join();
      return seen.startsWith(wanted) && movies.length === 1;
    },
  );
}

async function openSourceMenu() {
  await box.call('GUI.ActivateWindow', { window: 'videos' });
  await box.until('Window.IsActive(videos) + !Container.IsUpdating');
  await walkTo(box, 'down', /Films/);
  await box.call('Input.ContextMenu');
  await focused('Scan for new files');
}

test('a source is added with local information only', async () => {
  await focused('Add a source');
  await box.press('select');
  await pick(box, 'Type its path instead');
  await box.call('Input.SendText', { text: films });
  await focused('Add');
  await walkTo(box, 'up', /^Scraper.*Example movies/);
  await box.press('select');
  await pick(box, 'Scraper for movies');
  await focused(/Default: Example movies/);
  await pick(box, /^Local information only/);
  await focused(/^Scraper.*Local information only/);
  await pick(box, 'Add');
  await untilMovie('Slow Tide ');
  assert.deepEqual(choices(), { movies: { addon: 'metadata.local' } });
});

test("a source's menu gives it a scraper", async () => {
  await openSourceMenu();
  await pick(box, 'Scraper for movies');
  await pick(box, /^Example movies/);
  await focused('Keep');
  await box.press('select');
  await untilMovie('Slow Tide! In en');
});

test("a source's own settings are stored with it, and its titles are read again", async () => {
  await openSourceMenu();
  await pick(box, 'Settings of Example movies');
  await box.until('Window.IsActive(addonsettings)');
  await walkTo(box, 'right', /^Language/);
  await box.press('select');
  await pick(box, 'cy');
  await walkTo(box, 'down', /^(OK|Cancel|Defaults)$/);
  await walkTo(box, 'right', 'OK');
  await box.press('select');
  await focused('Keep');
  await box.press('right', 'select');
  await untilMovie('Slow Tide! In cy');
  assert.deepEqual(choices(), { movies: { addon: 'metadata.example.movies', settings: { language: 'cy' } } });
});

test('the details page offers the matches for a title', async () => {
  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: ['videodb://movies/titles/'] });
  await box.untilLabel('ListItem.Title', 'Slow Tide!');
  await box.call('Input.Info');
  await box.until('Window.IsActive(movieinformation)');
  await walkTo(box, 'right', 'More');
  await box.press('select');
  await box.until('Window.IsActive(contextmenu)');
  await pick(box, 'Choose another match');
  await box.until('Window.IsActive(selectdialog)');
  await pick(box, 'Search for another title');
  await box.call('Input.SendText', { text: 'Ebb' });
  await focused('Ebb');
  await pick(box, 'Ebb Again');
  await untilMovie('Ebb Again!');
});
