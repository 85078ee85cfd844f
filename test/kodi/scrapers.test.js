// Runs the same scrapers on the same files in Kodi and in Hearth, and compares the libraries.
import assert from 'node:assert/strict';
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { CONTENTS, exampleScraper } from '../addons/scrapers/example.js';
import { exampleMedia } from '../addons/scrapers/media.js';
import { callsOf, scan, sourceFlags } from '../addons/scrapers/scanning.js';
import { startBoxWith, writeAddon } from '../support/addons.js';
import { scratchFolder } from '../support/scratch.js';
import { serviceMedia } from './scrapers/media.js';
import { startServices } from './scrapers/proxy.js';
import { QUESTIONS } from './scrapers/questions.js';

const ORACLE = fileURLToPath(new URL('../../../shared/oracle/', import.meta.url));
const SCRAPE = fileURLToPath(new URL('scrapers/scrape-with-kodi.js', import.meta.url));
const KODI_ADDONS = '/usr/share/kodi/addons';
const KODIS_OWN = {
  movies: 'metadata.themoviedb.org.python',
  tvshows: 'metadata.tvshows.themoviedb.org.python',
  albums: 'metadata.generic.albums',
  artists: 'metadata.generic.artists',
};

const absent =
  (!existsSync(ORACLE) && '../shared/oracle is absent') ||
  (spawnSync('which', ['kodi']).status !== 0 && 'Kodi is not installed');

const services = await startServices();
after(() => services.stop());

async function scrapeWithKodi(home, media, scrapers) {
  const plan = JSON.stringify({ oracle: ORACLE, home, media, scrapers, port: services.port });
  const command = [process.execPath, SCRAPE, plan];
  const { stdout } = await promisify(execFile)(join(ORACLE, 'isolated'), command, { timeout: 280_000 });
  return JSON.parse(stdout);
}

/** Without its id, and without the known differences. */
function comparable(item) {
  const isId = ([name, value]) => name.endsWith('id') && typeof value === 'number';
  const same = Object.fromEntries(Object.entries(item).filter((field) => !isId(field)));
  // The library's text is plain.
  if (item.plot) same.plot = item.plot.replace(/\[\/?B]/g, '');
  // Kodi has not opened the videos yet, and dates a show without a date in 1970.
  if (item.runtime <= 1) same.runtime = 0;
  if (item.label === 'Own') Object.assign(same, { year: 0, premiered: '', episodeguide: '' });
  return same;
}

function itemsOf(answer) {
  const keyOf = ({ file, showtitle, label }) => [file, showtitle, label].join();
  const items = Object.values(answer).find(Array.isArray) ?? [];
  return Object.fromEntries(items.map((item) => [keyOf(item), comparable(item)]));
}

async function startScraping(t, addons, home, media) {
  const args = sourceFlags(media, readdirSync(media));
  const box = await startBoxWith(addons, { home, args, env: services.env });
  t.after(() => box.stop());
  return box;
}

async function scanAll(box) {
  await scan(box);
  await scan(box, 'AudioLibrary');
}

async function assertAnswers(box, answers) {
  for (const [index, question] of QUESTIONS.entries())
    assert.deepEqual(itemsOf(await box.call(...question)), itemsOf(answers[index]));
}

test('a scraper is called as Kodi calls it, and gives the same library', { skip: absent }, async (t) => {
  const [media, kodi, home] = [scratchFolder(exampleMedia(services.art)), scratchFolder(), scratchFolder()];
  const addons = CONTENTS.map((content) => exampleScraper(content, services.art));
  for (const addon of addons) writeAddon(join(kodi, '.kodi/addons'), addon);
  const ids = Object.fromEntries(CONTENTS.map((content, index) => [content, addons[index].id]));
  const answers = await scrapeWithKodi(kodi, media, ids);

  const box = await startScraping(t, addons, home, media);
  await scanAll(box);
  await assertAnswers(box, answers);
  // Kodi also asks for the artwork of a show whose seasons all have theirs.
  const distinct = (calls) => new Set(calls.map(String).filter((call) => !call.includes('id=Shoals')));
  for (const content of CONTENTS) {
    const [ours, kodis] = [home, join(kodi, '.kodi')].map((root) => callsOf(join(root, 'userdata'), content));
    assert.deepEqual(distinct(ours), distinct(kodis));
  }
});

test("Kodi's own scrapers give the same library, also after an outage", { skip: absent }, async (t) => {
  const media = scratchFolder(serviceMedia());
  const answers = await scrapeWithKodi(scratchFolder(), media, KODIS_OWN);
  const counts = answers.map((answer) => answer.limits.total);
  assert.deepEqual(counts, [5, 1, 2, 4, 6, 0, 3, 3]);

  for (const hasOutage of [false, true]) {
    const home = scratchFolder();
    for (const id of Object.values(KODIS_OWN))
      cpSync(join(KODI_ADDONS, id), join(home, 'addons', id), { recursive: true });
    const box = await startScraping(t, [], home, media);
    services.down = hasOutage;
    if (hasOutage) await scanAll(box);
    services.down = false;
    await scanAll(box);
    await assertAnswers(box, answers);
    await box.stop();
  }
});
