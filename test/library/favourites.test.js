import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { scratchFolder } from '../support/scratch.js';
import { opened } from './opened.js';

const favourite = (title, name, ...args) => ({ title, thumbnail: '', command: { name, args } });
const titles = ({ all }) => all.value.map(({ title }) => title);

test('favourites are toggled, renamed and moved, and are on disk at once', async () => {
  const home = scratchFolder();
  const { favourites } = opened({ home }).library;
  const film = favourite('Film', 'PlayMedia', '/a "b", c).mkv');
  const films = favourite('Films', 'ActivateWindow', 'Videos', 'videodb://movies/titles/', 'return');
  const song = favourite('Song', 'PlayMedia', '/song.mp3');
  await Promise.all([film, films, song].map((one) => favourites.toggle(one)));
  await favourites.move(song, -5);
  await favourites.rename(film, ' Mine ');
  await assert.rejects(favourites.rename(film, ' '), /needs a name/);
  assert.deepEqual(titles(favourites), ['Song', 'Mine', 'Films']);
  await favourites.toggle(favourite('Other', 'activatewindow', '10025', 'videodb://movies/titles/'));

  assert.deepEqual(opened({ home }).library.favourites.all.value, [song, { ...film, title: 'Mine' }]);
  assert.equal(JSON.parse(readFileSync(`${home}/userdata/favourites.json`, 'utf8')).version, 1);
});

test('a damaged file is kept aside, and a newer one is refused', () => {
  const damaged = opened({ home: scratchFolder({ 'userdata/favourites.json': '{"favourites":[{' }) });
  assert.deepEqual(titles(damaged.library.favourites), []);
  assert.ok(
    readdirSync(damaged.core.home.userdata).some((name) => name.startsWith('favourites.json.damaged')),
  );
  const home = scratchFolder({ 'userdata/favourites.json': '{"version":2}' });
  assert.throws(() => opened({ home }), /from a newer Hearth/);
});
