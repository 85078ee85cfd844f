// The scanned library as the player, Files, smart playlists and the image routes see it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import sharp from 'sharp';
import { open } from '../player/playing.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const poster = await sharp({ create: { width: 20, height: 30, channels: 3, background: 'red' } })
  .jpeg()
  .toBuffer();
const work = scratchFolder({ 'poster.jpg': poster, 'other.jpg': poster, 'secret.txt': 'BM: a secret' });
const video = readFileSync(ffmpeg('-f lavfi -i color=s=64x36:r=2:d=100 -preset ultrafast', `${work}/v.mkv`));
const movie = (title, year, genre) => ({
  [`movies/${title}/film.mkv`]: video,
  [`movies/${title}/poster.jpg`]: poster,
  [`movies/${title}/film.nfo`]: `<movie><title>${title}</title><year>${year}</year><genre>${genre}</genre><plot>Of ${title}</plot></movie>`,
});
const root = scratchFolder({
  ...movie('Alder', 1990, 'Drama'),
  ...movie('Birch', 2005, 'Comédie'),
  ...movie('Cedar', 2010, 'Drama'),
  'shows/Pines/Pines S01E01E02.mkv': video,
  'shows/Pines/Pines S02E01.mkv': video,
  'music/cover.jpg': poster,
  'clips/Duo - Long; 100%, é-cd1.mkv': video,
  'clips/Duo - Long; 100%, é-cd2.mkv': video,
});
for (const [index, title] of ['Zenith', 'Anchor'].entries()) {
  const tags = `-metadata title=${title} -metadata artist=Oaks -metadata album=Leaves -metadata genre=Folk`;
  ffmpeg(
    `-f lavfi -i anullsrc=r=8000:cl=mono -t 100 ${tags} -metadata track=${index + 1}`,
    `${root}/music/${index}.mp3`,
  );
}

let box, ids;
before(async () => {
  const sources = [
    `movies=${root}/movies`,
    `tvshows=${root}/shows`,
    `musicvideos=${root}/clips`,
    `music=${root}/music`,
  ];
  box = await startBox({ args: sources.flatMap((source) => ['--source', source]) });
  await box.until('Library.HasContent(tvshows) + Library.HasContent(music) + !Library.IsScanning');
  const first = async (method, list, sort) => (await box.call(method, { sort }))[list][0];
  ids = {
    ...(await first('VideoLibrary.GetMovies', 'movies', { method: 'title' })),
    ...(await first('VideoLibrary.GetTVShows', 'tvshows')),
    ...(await first('AudioLibrary.GetSongs', 'songs', { method: 'track' })),
    ...(await first('AudioLibrary.GetAlbums', 'albums')),
    ...(await first('AudioLibrary.GetArtists', 'artists')),
    ...(await first('AudioLibrary.GetGenres', 'genres')),
  };
});
after(() => box?.stop());

const labelsOf = (items) => items.map(({ label }) => label).join();
const rule = (field, operator, ...values) =>
  `<rule field="${field}" operator="${operator}">${values.map((value) => `<value>${value}</value>`).join('')}</rule>`;

function playlist(name, type, body, encoding) {
  const text = `<smartplaylist type="${type}">\n<name>List ${name}</name>\n${body}</smartplaylist>`;
  writeFileSync(`${box.home}/userdata/playlists/video/${name}.xsp`, text, encoding);
  return `special://videoplaylists/${name}.xsp`;
}

test('files that are in the library are listed with their entries', async () => {
  const list = async (directory, media) =>
    (await box.call('Files.GetDirectory', { directory, media, properties: ['year'] })).files;
  const file = `${root}/movies/Alder/film.mkv`;
  const alder = { file, filetype: 'file', id: ids.movieid, label: 'Alder', type: 'movie', year: 1990 };
  for (const directory of [`${root}/movies/`, `${root}/movies/Alder/`, 'videodb://movies/titles/'])
    assert.deepEqual((await list(directory, 'video'))[0], alder, directory);
  assert.equal(labelsOf(await list(`${root}/music/`, 'music')), 'Zenith,Anchor');
  assert.equal((await list(`${root}/music/`, 'files'))[0].type, 'unknown');
  assert.equal((await box.call('Files.GetFileDetails', [file, 'video'])).filedetails.id, ids.movieid);
  assert.equal((await box.request('Files.GetDirectory', ['videodb://nothing/'])).error.code, -32602);
});

test('smart playlists filter, order and limit', async () => {
  playlist('new', 'movies', rule('year', 'greaterthan', 2000) + rule('title', 'startswith', 'C', 'A'));
  const cases = [
    ['movies', rule('genre', 'is', 'Drama') + rule('year', 'lessthan', 2000), 'Alder'],
    [
      'movies',
      `<match>one</match>${rule('year', 'is', 1990)}${rule('title', 'endswith', 'ch')}`,
      'Alder,Birch',
    ],
    ['movies', rule('title', 'isnot', 'Alder', 'Cedar'), 'Birch'],
    ['movies', '<limit>2</limit><order direction="descending">year</order>', 'Cedar,Birch'],
    ['movies', rule('playlist', 'is', 'List new'), 'Cedar'],
    ['movies', rule('playlist', 'isnot', 'list NEW'), 'Alder,Birch'],
    ['Movies', '<RULE Field="Genre" Operator="Is">Comédie / Western</RULE>', 'Birch', 'latin1'],
    ['movies', rule('genre', 'is', 'Comédie'), 'Birch', 'utf16le'],
    ['movies', rule('dateadded', 'after', '31.12.1999'), 'Alder,Birch,Cedar'],
    ['tvshows', '', 'Pines'],
    ['episodes', rule('season', 'is', 2), /^[^,]+$/],
    ['musicvideos', rule('year', 'is', 1900), ''],
    ['songs', '<order>title</order>', 'Anchor,Zenith'],
    ['mixed', rule('tracknumber', 'is', 2), 'Anchor'],
    ['albums', rule('genre', 'is', 'Folk'), 'Leaves'],
    ['artists', '', 'Oaks'],
  ];
  for (const [type, body, labels, encoding] of cases) {
    const { files } = await box.call('Files.GetDirectory', [playlist('case', type, body, encoding)]);
    assert[labels instanceof RegExp ? 'match' : 'equal'](labelsOf(files), labels, `${type} ${body}`);
  }
  const filter = { field: 'playlist', operator: 'is', value: 'List new' };
  assert.equal(labelsOf((await box.call('VideoLibrary.GetMovies', { filter })).movies), 'Cedar');
  playlist('case', 'songs', rule('title', 'is', 'Anchor'));
  const { songs } = await box.call('AudioLibrary.GetSongs', { filter: { ...filter, value: 'List case' } });
  assert.equal(labelsOf(songs), 'Anchor');
  const { files } = await box.call('Files.GetDirectory', ['special://videoplaylists/', 'video']);
  assert.deepEqual([labelsOf(files), files[0].filetype], ['List case,List new', 'directory']);
});

test('a mistake in a smart playlist is named with its file and line', async () => {
  playlist('back', 'movies', rule('playlist', 'is', 'List wrong'));
  const cases = [
    [`${rule('year', 'is', 1)}\n${rule('colour', 'is', 'red')}`, /wrong.xsp:4: .*colour/],
    [rule('year', 'equals', 1), /wrong.xsp:3: the operator .*equals/],
    [rule('year', 'is', 'late'), /wrong.xsp:3: .*late.* is not a number/],
    [rule('dateadded', 'after', '01/02/2020'), /wrong.xsp:3: .*either order/],
    ['<limit>ten</limit>', /wrong.xsp:3: the limit/],
    ['<order>height</order>', /wrong.xsp:3: the order/],
    [rule('playlist', 'is', 'Nothing'), /wrong.xsp:3: there is no smart playlist/],
    [rule('playlist', 'is', 'List back'), /back.xsp:3: .*leads back to itself/],
  ];
  for (const [body, message] of cases) {
    const { error } = await box.request('Files.GetDirectory', [playlist('wrong', 'movies', body)]);
    assert.equal(error?.code, -32602, body);
    await waitFor(`the log to say ${message}`, () => message.test(box.output));
  }
});

test('every id, library folder and smart playlist can be queued', async () => {
  const cases = [
    ...['albumid', 'artistid', 'genreid'].map((id) => [0, { [id]: ids[id] }, 'Zenith,Anchor']),
    [0, { songid: ids.songid }, 'Zenith'],
    [0, { file: `musicdb://songs/${ids.songid}.mp3` }, 'Zenith'],
    [1, { movieid: ids.movieid }, 'Alder'],
    [1, { file: `${root}/movies/Birch/film.mkv` }, 'Birch'],
    [1, { directory: 'videodb://movies/genres/', recursive: true }, 'Birch,Alder,Cedar'],
    [1, { directory: playlist('old', 'movies', rule('year', 'is', 1990)) }, 'Alder'],
  ];
  for (const [playlistid, item, labels] of cases) {
    await box.call('Playlist.Clear', [playlistid]);
    await box.call('Playlist.Add', [playlistid, item]);
    const { items } = await box.call('Playlist.GetItems', [playlistid]);
    assert.equal(labelsOf(items), labels, JSON.stringify(item));
    await box.notification(
      'Playlist.OnAdd',
      (data) => data.item.id === items[0].id && data.item.type === items[0].type,
    );
  }
  for (const id of ['movieid', 'episodeid', 'musicvideoid', 'songid', 'albumid', 'artistid', 'genreid'])
    assert.equal((await box.request('Player.Open', [{ [id]: 9999 }])).error?.code, -32602, id);
});

test('what plays is known by its entry', async () => {
  await box.call('Player.Open', [{ movieid: ids.movieid }]);
  assert.deepEqual((await box.notification('Player.OnAVStart')).item, { id: ids.movieid, type: 'movie' });
  const { item } = await box.call('Player.GetItem', [1, ['plot']]);
  assert.deepEqual(item, { id: ids.movieid, label: 'Alder', plot: 'Of Alder', type: 'movie' });
  assert.equal(await box.label('Player.Art(poster)'), `${root}/movies/Alder/poster.jpg`);
  assert.equal(await box.label('VideoPlayer.Genre'), 'Drama');
  assert.ok(await box.holds('VideoPlayer.Content(movies)'));

  const { episodes } = await box.call('VideoLibrary.GetEpisodes', { sort: { method: 'episode' } });
  await box.call('Player.Open', [{ episodeid: episodes[1].episodeid }]);
  await box.notification('Player.OnAVStart', (data) => data.item.id === episodes[1].episodeid);
  const labels = ['TVShowTitle', 'Season', 'Episode'].map((name) => box.label(`VideoPlayer.${name}`));
  assert.deepEqual(await Promise.all(labels), ['Pines', '1', '2']);

  await box.call('Player.Open', [{ file: playlist('show', 'tvshows', '') }]);
  assert.equal(await box.label('Playlist.Length(video)'), '2');
  await box.call('Player.Open', [{ partymode: playlist('party', 'songs', rule('title', 'is', 'Anchor')) }]);
  await box.until('MusicPartyMode.Enabled');
  assert.equal(await box.label('MusicPlayer.offset(1).Title'), 'Anchor');
  await box.call('Player.Stop', [0]);
});

test("Kodi's library:// nodes lead to the library's folders", async () => {
  const list = async (directory) => (await box.call('Files.GetDirectory', [directory])).files;
  const [movies] = await list('library://video');
  const titles = (await list(movies.file)).find(({ label }) => label === 'Titles');
  assert.equal(titles.file, 'library://video/movies/titles.xml/');
  assert.equal(labelsOf(await list(titles.file)), 'Alder,Birch,Cedar');
  assert.equal(labelsOf(await list('library://music/files.xml')), 'music');
  assert.doesNotMatch(labelsOf(await list('library://music/')), /Compilations/);
  assert.equal((await box.request('Files.GetDirectory', ['library://video/none.xml'])).error.code, -32602);
  await box.call('Playlist.Clear', [0]);
  await box.call('Playlist.Add', [0, { directory: 'library://music/songs.xml/' }]);
  assert.equal(labelsOf((await box.call('Playlist.GetItems', [0])).items), 'Anchor,Zenith');
});

test('a video in two files plays as one, and its new play count is announced before its end', async () => {
  const [{ musicvideoid, file }] = (await box.call('VideoLibrary.GetMusicVideos', [['file']])).musicvideos;
  const item = { id: musicvideoid, type: 'musicvideo' };
  const told = () =>
    box.inbox
      .filter(({ method, params }) => /OnUpdate|OnStop/.test(method) && params.data.item?.type === item.type)
      .map(({ method, params }) => [method, params.data.playcount]);
  async function playUntil(seconds) {
    await open(box, { musicvideoid });
    const { totaltime } = await box.call('Player.Seek', [1, { seconds }]);
    assert.deepEqual([totaltime.minutes, totaltime.seconds], [3, 20]);
    await box.call('Player.Stop', [1]);
    await waitFor('two notifications', () => told().length === 2);
    return told();
  }
  const stop = ['Player.OnStop', undefined];
  assert.deepEqual(await playUntil(110), [['VideoLibrary.OnUpdate', undefined], stop]);
  assert.deepEqual(await playUntil(185), [['VideoLibrary.OnUpdate', 1], stop]);

  box.inbox.length = 0;
  await box.call('Files.SetFileDetails', { file, media: 'video', playcount: 5 });
  await box.call('VideoLibrary.SetMusicVideoDetails', { musicvideoid, playcount: 6 });
  assert.deepEqual(await box.notification('VideoLibrary.OnUpdate'), { item, playcount: 6 });
});

test('entries have custom properties, a set its year and rating, and a music video its artist as cast', async () => {
  const first = async (directory, ...properties) =>
    (await box.call('Files.GetDirectory', { directory, properties })).files[0];
  const custom = async (directory) => (await first(directory, 'customproperties')).customproperties;
  const { totalseasons, unwatchedepisodes } = await custom('videodb://tvshows/titles/');
  assert.deepEqual([totalseasons, unwatchedepisodes], [2, 3]);
  assert.deepEqual((await custom('musicdb://songs/')).artistid, [ids.artistid]);
  assert.equal((await custom('musicdb://albums/')).album_genre, 'Folk');
  assert.equal((await first('videodb://musicvideos/titles/', 'cast')).cast[0].name, 'Duo');
  const { movies } = await box.call('VideoLibrary.GetMovies', { sort: { method: 'title' } });
  for (const [index, { movieid }] of movies.entries())
    await box.call('VideoLibrary.SetMovieDetails', { movieid, set: 'Trees', rating: 4 + index });
  const { year, rating } = await first('videodb://movies/sets/', 'year', 'rating');
  assert.deepEqual([year, rating], [2010, 5]);
  assert.ok(await box.holds('Library.HasContent(Role, Artist) + !Library.HasContent(Role, Composer)'));
  assert.deepEqual((await box.call('Files.GetDirectory', ['addons://sources/video/'])).files, []);
});

test('fixed facts read as settings, and cannot be changed', async () => {
  const read = async (id) => (await box.call('Settings.GetSettingValue', [id])).value;
  assert.equal(await read('services.webserverport'), box.httpPort);
  assert.equal(await box.call('Settings.SetSettingValue', ['services.webserver', true]), true);
  assert.equal(await box.call('Settings.SetSettingValue', ['services.webserver', false]), false);
  assert.equal(await read('services.webserver'), true);
});

const get = (route, path) => fetch(`${box.url}/${route}/${encodeURIComponent(path)}`);
const asImage = (path, type = '') => `image://${type}${encodeURIComponent(path)}/`;

test('artwork is served wherever it lies, and nothing but images that the library names', async (t) => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.end(request.url.endsWith('.jpg') ? poster : 'BM: a secret');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const web = `http://127.0.0.1:${server.address().port}`;
  const named = [
    [`${work}/poster.jpg`, 200],
    [`${web}/poster.jpg`, 200],
    [`${work}/secret.txt`, 404],
    [`${work}/missing.txt`, 404],
    [`${web}/secret`, 404],
    [asImage(`${work}/v.mkv`, 'video@'), 401],
  ];
  const art = Object.fromEntries(named.map(([path], index) => [`extra${index}`, path]));
  await box.call('VideoLibrary.SetMovieDetails', { movieid: ids.movieid, art });

  const refusals = new Set();
  for (const [path, status] of [...named, [`${work}/other.jpg`, 401], [`${web}/other.jpg`, 401]]) {
    for (const response of [
      await get('image', path.startsWith('image:') ? path : asImage(path)),
      await get('vfs', path),
    ]) {
      const body = Buffer.from(await response.arrayBuffer());
      assert.deepEqual([response.status, body.equals(poster)], [status, status === 200], path);
      if (status === 404) refusals.add(body.toString());
    }
  }
  assert.equal(refusals.size, 1);
  assert.deepEqual(asked, ['/poster.jpg', '/secret', '/secret']);
  const frame = await get('image', asImage(`${root}/movies/Alder/film.mkv`, 'video@'));
  assert.deepEqual([frame.status, frame.headers.get('content-type')], [200, 'image/jpeg']);
});

test('textures are listed by filter, and removed', async () => {
  const path = `${root}/movies/Birch/poster.jpg`;
  assert.equal((await get('image', asImage(path))).status, 200);
  const filter = {
    and: [
      { field: 'url', operator: 'is', value: asImage(path) },
      { field: 'width', operator: 'lessthan', value: '21' },
    ],
  };
  const [{ textureid, sizes }, ...others] = (await box.call('Textures.GetTextures', [['sizes'], filter]))
    .textures;
  assert.deepEqual([sizes[0].width, sizes[0].height, others], [20, 30, []]);
  assert.equal(await box.call('Textures.RemoveTexture', [textureid]), 'OK');
  assert.equal((await box.request('Textures.RemoveTexture', [textureid])).error.code, -32602);
});

test('a library whose scan at start is off is left as it is', async () => {
  await box.call('Settings.SetSettingValue', ['videolibrary.updateonstartup', false]);
  await box.stop();
  writeFileSync(`${root}/movies/Damson.mkv`, video);
  writeFileSync(`${root}/music/2.mp3`, readFileSync(`${root}/music/1.mp3`));
  box = await startBox({ home: box.home });
  await waitFor('the new song', async () => (await box.call('AudioLibrary.GetSongs')).limits.total === 3);
  await box.until('!Library.IsScanning');
  assert.equal((await box.call('VideoLibrary.GetMovies')).limits.total, 3);
});
