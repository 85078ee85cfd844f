// The musicdb:// tree as the GUI sees it, and the scraper's part in a scan.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { signal } from '@preact/signals-core';
import { Collections } from '#library/catalogue/collections.js';
import { WatchStates } from '#library/history/watch-states.js';
import { addMusicLibrary } from '#library/music/add-music-library.js';
import { openScanner } from '#library/scanner/open-scanner.js';
import { LibraryStore } from '#library/storage/store.js';
import { openFiles } from '#system/files/open-files.js';
import { scratchFolder } from '../../support/scratch.js';
import { newCore } from '../../system/rpc/served.js';
import { hardLibrary } from './hard-library.js';

const root = `${scratchFolder(hardLibrary())}/`;
const core = newCore();
const files = openFiles(core.log);
const store = new LibraryStore(core);
const all = signal([{ name: 'music', path: root, content: 'music' }]);
const catalogue = new Collections(store, files);
const parts = {
  core,
  files,
  store,
  catalogue,
  states: new WatchStates(store),
  sources: { all, of: () => all.value },
};
const scanner = openScanner(parts);
const asked = [];

before(async () => {
  addMusicLibrary(parts, scanner).useScrapers(() => ({
    async find({ title }) {
      asked.push(title);
      if (title === 'Attic') throw new Error('the service is down');
      return ['Twin', 'Dune 9'].includes(title) ? [{ url: title, title }] : [];
    },
    nfoUrl: async () => undefined,
    resolveId: async () => undefined,
    details: async (url) => ({ title: 'Another name', description: `All about ${url}` }),
  }));
  await scanner.scan('music');
});
after(async () => {
  catalogue.stop();
  await scanner.stop();
  await store.stop();
  files.stop();
});

const page = (path, view = {}) => catalogue.page(path, view, { start: 0, end: 100 });
const labelsOf = ({ items }) => items.map(({ label }) => label);

/** Opens a node, and then the item of each label in turn. */
async function open(node, ...labels) {
  let shown = await page(`musicdb://${node}`);
  for (const wanted of labels) shown = await page(shown.items.find(({ label }) => label === wanted).path);
  return shown;
}

test('each way down the tree ends at the right songs', async () => {
  const ways = [
    [
      ['', 'Artists', 'Dune 9'],
      ['Flagged', 'Twin'],
    ],
    [['artists/', 'Dune 9', 'Flagged'], ['Two']],
    [['artists/', 'Hal Knot', 'Singles'], ['100% Alone']],
    [['artists/', 'Unknown artist', 'Anonymous'], ["Nobody's"]],
    [
      ['albums/', 'Complete Tides'],
      ['Ebb Suite', 'Flood Suite', 'Slack Suite'],
    ],
    [['genres/', 'Pop', 'The Herons', 'Salt Marsh'], ['Eel 10']],
    [
      ['years/', '2001', 'Flagged'],
      ['One', 'Two'],
    ],
    [['originalyears/', '1987'], ['Two Voices']],
    [
      ['roles/', 'Composer', 'Di Samphire'],
      ['Complete Tides', 'Formats'],
    ],
    [['sources/', 'music', 'Ivy Stint'], ['Attic']],
    [['singles/'], ['100% Alone']],
    [['compilations/'], ['Flagged', 'Unflagged']],
    [['boxsets/'], ['Complete Tides']],
    [['top100/', 'Top 100 songs'], []],
    [['songs/?year=2015'], ['Left', 'Right']],
    [
      [`songs/?xsp=${JSON.stringify({ rules: { field: 'title', operator: 'contains', value: 'eel' } })}`],
      ['Eel 9', 'Eel 10'],
    ],
  ];
  for (const [way, labels] of ways) assert.deepEqual(labelsOf(await open(...way)), labels, way.join(' > '));
  assert.equal((await open('genres/-1/-1/-1/')).total, 21);
  const { name, content } = await open('artists/', 'Dune 9');
  assert.deepEqual([name, content], ['Dune 9', 'albums']);
});

test('an unknown folder or option is refused with its cause', async () => {
  await assert.rejects(page('musicdb://songs/3/'), /not a folder of the music library/);
  await assert.rejects(page('musicdb://songs/?artistid=1 OR 1'), /artistid must be a number/);
});

test('items carry the best picture there is', async () => {
  const { items: artists } = await open('artists/');
  const artOf = (name) => artists.find(({ label }) => label === name).art;
  assert.match(artOf('The Herons').thumb, /Herons%2ffolder\.png/);
  assert.match(artOf('Öresund Quartet').thumb, /Tides%2fcover\.jpg/);
  const [album] = (await open('artists/', 'The Herons')).items;
  assert.deepEqual(
    [album.tags.artists, album.tags.year, album.details.held.total],
    [['The Herons'], 1999, 3],
  );
  assert.match(album.art.fanart, /Herons%2ffanart\.png/);
  const discs = (await open('albums/', 'Complete Tides')).items.map(
    ({ art }) => /\w+\.jpg/.exec(art.thumb)[0],
  );
  assert.deepEqual(discs, ['2fcover.jpg', '2ffolder.jpg', '2fcover.jpg']);
});

test('search, letters and paths find entries', async () => {
  const found = await catalogue.search('echo', 5);
  assert.deepEqual(
    found.map(({ label, entry }) => [label, entry.type]),
    [['Écho', 'song']],
  );
  assert.equal((await catalogue.search('oresund', 5))[0].entry.type, 'artist');
  const letters = await catalogue.letters('musicdb://albums/', {});
  assert.deepEqual(letters.slice(0, 3), [
    { letter: 'A', index: 0 },
    { letter: 'C', index: 2 },
    { letter: 'F', index: 3 },
  ]);
  const path = `${root}The Herons/Salt Marsh/01.mp3`;
  const song = (await catalogue.identify([`${root}other.mp3`, path])).get(path);
  assert.deepEqual([song.label, song.tags.lyrics], ['The Low Tide', 'La la']);
});

test('a scraper describes what has no NFO file, and its failure goes to the report', async () => {
  const twin = (await open('albums/')).items.find(({ label }) => label === 'Twin');
  const [dune] = await catalogue.search('dune 9', 1);
  assert.deepEqual([twin.details.plot, dune.details.plot], ['All about Twin', 'All about Dune 9']);
  assert.deepEqual(
    asked.filter((title) => ['Salt Marsh', 'The Herons'].includes(title)),
    [],
  );
  const failures = (await scanner.problems()).filter(({ cause }) => !cause.endsWith('found nothing'));
  assert.deepEqual(failures, [
    { path: `${root}Loose/`, cause: '"Attic" could not be looked up: the service is down' },
  ]);
});
