import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import Sqlite from 'better-sqlite3';
import { startBox } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';
import { empty, opened } from '../opened.js';
import { fingerprint, importKodi } from './moving.js';

const media = scratchFolder(
  empty('films/a.mkv', 'films/b.mkv', 'films/c1.mkv', 'films/c2.mkv', 'all/shows/x', 'one/é.mp3', 'two/x'),
);
const source = (name, ...paths) =>
  `<source><name>${name}</name>${paths.map((path) => `<path>${path}</path>`).join('')}</source>`;

/** As a Kodi that is still running has it: the last changes are only in the write-ahead log. */
function kodiFolder() {
  const kodi = scratchFolder({
    'userdata/sources.xml': `<sources>
      <video>${source('Films', `${media}/films/`)}${source('All', `${media}/all/`)}${source('TV', 'upnp://tv/')}</video>
      <music>${source('Both', `${media}/one/`, `${media}/two/`)}${source('Gone', `${media}/gone/`)}</music>
      <games>${source('Games', `${media}/two/`)}</games></sources>`,
    'userdata/passwords.xml':
      '<passwords><path><from>smb://127.0.0.1/films</from><to>smb://ann:s%40cret@127.0.0.1/films/</to></path></passwords>',
    'userdata/favourites.xml': `<favourites>
      <favourite name="A" thumb="image://%2fa.jpg/">PlayMedia(&quot;videodb://movies/titles/7&quot;)</favourite>
      <favourite name="Films">ActivateWindow(10025,&quot;library://video/movies/titles.xml/&quot;,return)</favourite>
      <favourite name="Album">ActivateWindow(10502,&quot;musicdb://albums/1/&quot;,return)</favourite></favourites>`,
    'userdata/keymaps/mine.xml': '<keymap/>',
    'userdata/keymaps/clash.xml': '<keymap><global/></keymap>',
    'userdata/playlists/video/new.xsp': '<smartplaylist type="movies"/>',
    'userdata/Database/MyVideos99.db': 'left behind by an upgrade',
  });
  const live = scratchFolder();
  const video = new Sqlite(`${live}/MyVideos131.db`);
  video.pragma('journal_mode = WAL');
  video.exec(`
    CREATE TABLE path (idPath, strPath, strContent, exclude);
    CREATE TABLE files (idFile, idPath, strFilename, playCount, lastPlayed);
    CREATE TABLE bookmark (idFile, timeInSeconds, totalTimeInSeconds, type);
    CREATE TABLE movie (idMovie, idFile);
    INSERT INTO path VALUES (1, '${media}/films/', 'movies', 0), (2, '${media}/all/shows/', 'tvshows', 0);
    INSERT INTO files VALUES (1, 1, 'a.mkv', 2, '2020-01-02 03:04:05'), (2, 1, 'b.mkv', NULL, '2021-01-01 00:00:00'),
      (3, 1, 'stack://${media}/films/c1.mkv , ${media}/films/c2.mkv', 1, NULL);
    INSERT INTO bookmark VALUES (1, 5, 60, 0), (2, 200.5, 600, 1), (3, 900, 1000, 1);
    INSERT INTO movie VALUES (7, 1);`);
  const music = new Sqlite(`${live}/MyMusic83.db`).exec(`
    CREATE TABLE path (idPath, strPath);
    CREATE TABLE song (idPath, strFileName, iTimesPlayed, lastplayed);
    INSERT INTO path VALUES (1, '${media}/one/');
    INSERT INTO song VALUES (1, 'é.mp3', 9, '2019-01-01 00:00:00');`);
  cpSync(live, `${kodi}/userdata/Database`, { recursive: true });
  for (const database of [video, music]) database.close();
  return kodi;
}

test('takes what it can, says what it passed over, and changes nothing of Kodi or of newer state', async () => {
  const kodi = kodiFolder();
  const untouched = fingerprint(kodi);
  const home = scratchFolder({ 'userdata/keymaps/clash.xml': '<keymap/>' });
  const { status, stdout, stderr } = importKodi(kodi, home);
  assert.deepEqual([status, stderr], [0, '']);
  const reasons = [/upnp:.* cannot be a source/, /no sources for games/, /"Album": .* id/];
  for (const reason of [...reasons, /clash.xml: Hearth has a file/]) assert.match(stdout, reason);
  assert.doesNotMatch(stdout, /cret/);

  const { library } = opened({ home });
  assert.deepEqual(
    library.sources.all.value.map(({ name, content }) => `${name} ${content}`),
    ['Films movies', 'All videos', 'one music', 'two music', 'Gone music', 'shows tvshows'],
  );
  const states = async () => (await library.list(`${media}/films`, 'video')).map(({ watched }) => watched);
  assert.deepEqual(await states(), [
    { playCount: 2, lastPlayed: Date.UTC(2020, 0, 2, 3, 4, 5) },
    { playCount: 0, lastPlayed: Date.UTC(2021, 0), resume: { position: 200.5, total: 600 } },
    { playCount: 1, resume: { position: 900, total: 1000 } },
    { playCount: 1 },
  ]);
  assert.equal((await library.item(`${media}/one/é.mp3`)).watched.playCount, 9);
  assert.deepEqual(
    library.favourites.all.value.map(({ thumbnail, command }) => [thumbnail, ...command.args]),
    [
      ['/a.jpg', `${media}/films/a.mkv`],
      ['', 'videos', 'videodb://movies/titles/', 'return'],
    ],
  );
  const stored = (name) => readFileSync(`${home}/userdata/${name}`, 'utf8');
  assert.deepEqual([stored('keymaps/mine.xml'), stored('keymaps/clash.xml')], ['<keymap/>', '<keymap/>']);
  assert.match(stored('playlists/video/new.xsp'), /movies/);
  assert.match(stored('passwords.json'), /"s@cret"/);

  await library.history.update(`${media}/films/a.mkv`, { playCount: 0, lastPlayed: null });
  await library.history.update(`${media}/films/b.mkv`, { resume: null });
  const newer = await states();
  assert.match(importKodi(`${kodi}/userdata`, home).stdout, /: 0 taken/);
  assert.deepEqual(await states(), newer);
  assert.deepEqual(fingerprint(kodi), untouched);
});

test('a damaged database costs only what it holds', () => {
  const kodi = kodiFolder();
  writeFileSync(`${kodi}/userdata/Database/MyMusic83.db`, 'x'.repeat(5000));
  const { stdout } = importKodi(kodi, scratchFolder());
  assert.match(stdout, /passed over the play counts of songs: .*not a database/);
  assert.match(stdout, /took the favourite "Films"/);
});

test("refuses a folder that is not Kodi's, Kodi's folder as the home, and a home that is in use", async (t) => {
  const kodi = kodiFolder();
  const box = await startBox();
  t.after(() => box.stop());
  const cases = [
    [media, scratchFolder(), /is not a Kodi userdata folder/],
    [kodi, kodi, /is Kodi's own folder/],
    [kodi, box.home, /another Hearth .* is using/],
  ];
  for (const [folder, home, cause] of cases) {
    const { status, stderr } = importKodi(folder, home);
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
});
