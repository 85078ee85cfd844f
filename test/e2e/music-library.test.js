// The music library through the real program, as a client sees it.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import Sqlite from 'better-sqlite3';
import iconv from 'iconv-lite';
import { ALBUM_NFO, hardLibrary, PICTURE } from '../library/music/hard-library.js';
import { bareMp3, mp3 } from '../library/music/tagged-files.js';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

const root = scratchFolder({
  ...hardLibrary(),
  'Jo Wren/Plain (1988)/01 - Untagged.mp3': bareMp3(),
  'Jo Wren/Plain (1988)/broken.mp3': 'no music',
});
const oddName = Buffer.from(`${root}/Loose/caf\xe9.mp3`, 'latin1');
writeFileSync(oddName, mp3({ TIT2: 'Odd Name', TPE1: 'Ivy Stint' }));
symlinkSync(
  join(scratchFolder({ 'far.mp3': mp3({ TIT2: 'Linked', TPE1: 'Ivy Stint' }) }), 'far.mp3'),
  `${root}/Loose/link.mp3`,
);

let box;
const call = (method, params) => box.call(`AudioLibrary.${method}`, params);
const METHODS = { song: 'GetSongs', album: 'GetAlbums', artist: 'GetArtists' };
const list = async (type, params) => (await call(METHODS[type], params))[`${type}s`] ?? [];
const labels = async (type, params) => (await list(type, params)).map(({ label }) => label);
const rule = (field, operator, value = '') => ({ filter: { field, operator, value } });

async function find(type, name, properties = []) {
  return (await list(type, { properties })).find(({ label }) => label === name);
}

async function expectOf(type, name, wanted) {
  const found = await find(type, name, Object.keys(wanted));
  assert.deepEqual(found, {
    ...wanted,
    label: name,
    [`${type}id`]: found?.[`${type}id`],
    ...(type === 'artist' && { artist: name }),
  });
}

async function run(task, params) {
  box.inbox.length = 0;
  await call(task, params);
  return box.notification(task === 'Export' ? 'AudioLibrary.OnExport' : `AudioLibrary.On${task}Finished`);
}
const told = (name) =>
  box.inbox.filter(({ method }) => method === `AudioLibrary.${name}`).map(({ params }) => params.data);

before(async () => {
  box = await startBox({ args: ['--source', `music=${root}`, '--no-scan'] });
  await run('Scan');
});
after(() => box?.stop());

test('a scan announces each song, and reports what it cannot read', async () => {
  assert.equal(told('OnUpdate').filter(({ added, transaction }) => added && transaction).length, 24);
  const database = new Sqlite(join(box.home, 'userdata/library.db'), { readonly: true });
  assert.deepEqual(database.prepare('SELECT path FROM scan_problems').pluck().all(), [
    `${root}/Jo Wren/Plain (1988)/broken.mp3`,
  ]);
  database.close();
  await run('Scan');
  assert.deepEqual(told('OnUpdate'), []);
});

test('songs, albums and artists are what tags, names and NFO files say', async () => {
  await expectOf('song', 'The Low Tide', {
    mood: ['Calm'],
    bpm: 96,
    userrating: 8,
    comment: 'First take',
    duration: 2,
  });
  await expectOf('song', 'Eel 10', {
    artist: ['The Herons', 'Ada Reed'],
    displayartist: 'The Herons feat. Ada Reed',
  });
  await expectOf('song', 'answer', {
    genre: ['Jazz'],
    displayorchestra: 'Harbour Players',
    originaldate: '1987',
  });
  await expectOf('song', 'Untagged', { artist: ['Jo Wren'], album: 'Plain', year: 1988, track: 1 });
  await expectOf('song', 'Odd Name', { file: `${root}/Loose/caf\udce9.mp3`, albumreleasetype: 'single' });
  await expectOf('album', 'Two Voices', {
    artist: ['Ada Reed', 'Bo Sedge'],
    albumlabel: 'Sluice',
    albumstatus: 'official',
  });
  await expectOf('album', 'Twin', { totaldiscs: 2, isboxset: false, albumduration: 4 });
  await expectOf('album', 'Complete Tides', { totaldiscs: 3, isboxset: true });
  await expectOf('album', 'Unflagged', { artist: ['Various artists'], compilation: true });
  await expectOf('album', 'Salt Marsh', {
    style: ['Chamber Pop', 'Baroque'],
    rating: 7.5,
    votes: 1234,
    releasedate: '1999-03-14',
  });
  await expectOf('artist', 'The Herons', {
    description: 'Four friends from Århus.',
    formed: '1991',
    isalbumartist: true,
  });
  await expectOf('artist', 'Bo Sedge', { sortname: 'Sedge, Bo' });
});

test('covers are served, and art on offer is listed', async () => {
  for (const name of ['Écho', 'Eel 9']) {
    const { thumbnail } = await find('song', name, ['thumbnail']);
    const response = await fetch(`${box.url}/image/${encodeURIComponent(thumbnail)}`);
    assert.deepEqual(
      [response.status, /^image\//.test(response.headers.get('content-type'))],
      [200, true],
      name,
    );
  }
  const item = { albumid: (await find('album', 'Salt Marsh')).albumid };
  assert.deepEqual(await call('GetAvailableArtTypes', { item }), { availablearttypes: ['thumb', 'back'] });
  assert.equal((await call('GetAvailableArt', { item, arttype: 'back' })).availableart.length, 1);
});

test('lists are filtered, sorted and paged', async () => {
  const title = { method: 'title' };
  const cases = [
    ['song', { filter: { artist: 'cy marram' } }, ['Eel 9']],
    [
      'song',
      { filter: { artist: 'cy marram' }, allroles: true, sort: title },
      ['answer', 'Eel 9', 'In FLAC'],
    ],
    ['song', { filter: { artist: 'Di Samphire', role: 'Lyricist' } }, ['Eel 9']],
    ['song', { singlesonly: true, sort: title }, ['100% Alone', 'Linked', 'Odd Name']],
    [
      'song',
      { ...rule('title', 'startswith', 'eel'), sort: { ...title, order: 'descending' } },
      ['Eel 10', 'Eel 9'],
    ],
    ['song', rule('path', 'endswith', 'CD2/'), ['Flood Suite']],
    ['song', rule('filename', 'is', 'old.mp3'), ['Old Tag']],
    ['song', rule('title', 'is', "x' OR '1"), []],
    [
      'album',
      { filter: { genre: 'pop' }, sort: { method: 'year' } },
      ['Unflagged', 'Salt Marsh', 'Two Voices'],
    ],
    ['album', rule('isboxset', 'true'), ['Complete Tides']],
    ['album', rule('review', 'contains', 'by the sea'), ['Salt Marsh']],
    ['artist', { filter: { role: 'Conductor' } }, ['Ed Thrift']],
    ['artist', rule('role', 'is', 'Producer'), ['Ed Thrift']],
    [
      'artist',
      { filter: { songgenre: 'Rock' }, albumartistsonly: true, sort: title },
      ['Dune 9', 'Ivy Stint', 'Various artists'],
    ],
    [
      'artist',
      { sort: { method: 'artist', ignorearticle: true }, limits: { start: 4, end: 9 } },
      ['Dune 9', 'dune 10', 'Gil Plover', 'Hal Knot', 'The Herons'],
    ],
  ];
  for (const [type, params, wanted] of cases)
    assert.deepEqual(await labels(type, params), wanted, JSON.stringify(params));
  assert.deepEqual(await call('GetSongs', { limits: { start: 99 } }), {
    limits: { start: 24, end: 24, total: 24 },
  });
});

test('every declared property, filter field and sort method works', async () => {
  const { types } = await box.call('JSONRPC.Introspect');
  for (const [type, name] of Object.entries({ song: 'Song', album: 'Album', artist: 'Artist' })) {
    const properties = types[`Audio.Fields.${name}`].items.enums;
    const listed = (await list(type, { properties })).at(1);
    const details = await call(`Get${name}Details`, { [`${type}id`]: listed[`${type}id`], properties });
    assert.deepEqual(
      properties.filter((property) => !(property in { ...listed, ...details[`${type}details`] })),
      [],
    );
    const { total } = (await call(METHODS[type])).limits;
    for (const method of types['List.Sort'].properties.method.enums)
      assert.equal((await list(type, { sort: { method, useartistsortname: true } })).length, total, method);
    const fields = types[`List.Filter.Fields.${name}s`].enums;
    for (const field of fields.filter((own) => !['playlist', 'virtualfolder'].includes(own)))
      assert.ok((await list(type, rule(field, 'isnot', '12345'))).length >= total, field);
  }
});

test('playing a song counts, and is announced', async () => {
  const { songid } = await find('song', 'Right');
  box.inbox.length = 0;
  await box.call('Player.Open', { item: { songid } });
  await box.notification('Player.OnStop');
  assert.deepEqual(await box.notification('AudioLibrary.OnUpdate'), { id: songid, type: 'song' });
  assert.deepEqual(await labels('song', rule('playcount', 'greaterthan', '0')), ['Right']);
  assert.deepEqual(
    (await call('GetRecentlyPlayedSongs')).songs.map(({ label }) => label),
    ['Left', 'Right'],
  );
});

test('ids and edits outlast new tags, and an NFO file may be saved in any way', async () => {
  const [{ songid }, { albumid }] = [await find('song', 'Eel 9'), await find('album', 'Salt Marsh')];
  const { artistid } = await find('artist', 'The Herons');
  await call('SetSongDetails', {
    songid,
    genre: ['Dub'],
    userrating: 3,
    playcount: 2,
    lastplayed: '2021-03-04 05:06:07',
  });
  await call('SetAlbumDetails', { albumid, albumlabel: 'Mine', art: { discart: null } });
  await call('SetArtistDetails', { artistid, artist: 'Herons!' });
  assert.deepEqual(await box.notification('AudioLibrary.OnUpdate', ({ type }) => type === 'artist'), {
    id: artistid,
    type: 'artist',
  });

  const folder = `${root}/The Herons/Salt Marsh`;
  writeFileSync(
    `${folder}/03.mp3`,
    mp3({ TIT2: 'Elver', TPE1: 'The Herons', TALB: 'Salt Marsh', TRCK: 3, TCON: 'Folk' }),
  );
  const sloppy = ALBUM_NFO.replace('7.5', '6,5').replace('1999-03-14', '15 March 1999').replace('&amp;', '&');
  rmSync(`${folder}/album.nfo`);
  writeFileSync(
    `${folder}/Album.NFO`,
    iconv.encode(`${sloppy.replaceAll('review', 'Review')}thanks`, 'windows-1252'),
  );
  await run('Scan', { directory: folder });

  assert.deepEqual(
    [(await find('song', 'Elver')).songid, (await find('artist', 'Herons!')).artistid],
    [songid, artistid],
  );
  await expectOf('song', 'Elver', {
    albumid,
    artistid: [artistid],
    genre: ['Dub'],
    userrating: 3,
    lastplayed: '2021-03-04 05:06:07',
  });
  const description = 'Recorded in a café by the sea & mixed at night.';
  await expectOf('album', 'Salt Marsh', {
    albumlabel: 'Mine',
    rating: 6.5,
    releasedate: '1999-03-15',
    description,
  });
  assert.equal((await find('album', 'Salt Marsh', ['art'])).art.discart, undefined);
  assert.equal(await find('artist', 'Cy Marram'), undefined);
});

test('an export is read back by a scan, and overwrites only when told to', async () => {
  const { albumid } = await find('album', 'Two Voices');
  await call('SetAlbumDetails', { albumid, description: 'Less <than> & more' });
  const { file } = await run('Export', { options: { path: scratchFolder() } });
  assert.match(
    readFileSync(file, 'utf8'),
    /<musicdb>.*<review>Less &lt;than&gt; &amp; more<.*<name>Herons!</s,
  );

  await run('Export', { options: { images: true } });
  assert.deepEqual(readFileSync(`${root}/Duets/Two Voices/folder.png`), PICTURE);
  assert.match(readFileSync(`${root}/The Herons/Salt Marsh/Album.NFO`, 'latin1'), /thanks$/);
  cpSync(`${root}/Duets/Two Voices/album.nfo`, `${root}/Formats/album.nfo`);
  await run('Scan');
  await expectOf('album', 'Formats', { description: 'Less <than> & more', artist: ['dune 10'] });
});

test('a clean removes what is gone, but nothing from a source that is away', async () => {
  const { songid } = await find('song', 'Untagged');
  rmSync(`${root}/Jo Wren`, { recursive: true });
  renameSync(root, `${root}-away`);
  await run('Clean');
  await run('Scan');
  assert.equal((await list('song')).length, 24);
  renameSync(`${root}-away`, root);
  await run('Clean');
  assert.deepEqual(
    told('OnRemove').map(({ type }) => type),
    ['song', 'album', 'artist'],
  );
  assert.equal((await box.request('AudioLibrary.GetSongDetails', { songid })).error.code, -32602);
  assert.match(
    (await call('GetProperties', { properties: ['librarylastcleaned'] })).librarylastcleaned,
    /^\d{4}-/,
  );
});
