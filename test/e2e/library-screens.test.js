import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, beforeEach, test } from 'node:test';
import sharp from 'sharp';
import { NO_VISUALIZER, startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { atOnce, pick, untilAtRest, untilPixel, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';

const WORDS = ['Anchor', 'Bridge', 'Canyon', 'Delta', 'Ember'];
const EACH = 70;
let box;

before(async () => {
  const made = (recipe, name) => readFileSync(ffmpeg(recipe, join(scratchFolder(), name)));
  const clip = made('-f lavfi -i color=blue:s=32x18:r=1:d=60 -c:v libx264 -preset ultrafast', 'clip.mkv');
  const song = (title, track) =>
    made(
      `-f lavfi -i sine=d=60:r=8000 -metadata title=${title} -metadata track=${track} -metadata album=Tides -metadata artist=Harbour`,
      's.flac',
    );
  const movies = WORDS.flatMap((word) =>
    Array.from({ length: EACH }, (_, n) => [`movies/${word} ${n + 1} (${1950 + n}).mkv`, clip]),
  );
  const episodes = ['S01E01', 'S01E02', 'S02E01'].map((number) => [`shows/Coast/Coast ${number}.mkv`, clip]);
  const cast = '<actor><name>The Keeper</name><role>Narrator</role></actor>';
  const media = scratchFolder({
    ...Object.fromEntries([...movies, ...episodes]),
    'movies/Anchor 1 (1950).nfo': `<movie><title>Anchor 1</title><plot>[B]Salt[/B] $INFO[System.Time]</plot><genre>Sea</genre>${cast}</movie>`,
    'movies/Ember 7 (1956).nfo': `<movie><title>Ember 7</title><genre>Sea</genre>${cast}</movie>`,
    'movies/Anchor 1 (1950)-poster.png': await sharp({
      create: { width: 20, height: 30, channels: 3, background: 'lime' },
    })
      .png()
      .toBuffer(),
    'shows/Coast/no number.mkv': clip,
    'music/b.flac': song('Ebb', 1),
    'music/a.flac': song('Flood', 2),
  });
  const sources = { movies: 'movies', tvshows: 'shows', music: 'music' };
  box = await startBox({
    args: Object.entries(sources)
      .flatMap(([content, folder]) => ['--source', `${content}=${join(media, folder)}`])
      .concat(NO_VISUALIZER),
  });
  await box.notification('AudioLibrary.OnScanFinished');
  await box.until('Library.HasContent(music) + Library.HasContent(tvshows) + !Library.IsScanning');
});
after(() => box.stop());
beforeEach(() => box.call('GUI.ActivateWindow', { window: 'home' }));

async function open(window, path, first) {
  await box.call('GUI.ActivateWindow', { window, parameters: [path] });
  await box.untilLabel('ListItem.Label', first);
}
const openMovies = () => open('videos', 'videodb://movies/titles/', 'Anchor 1');
const act = (action) => box.call('Input.ExecuteAction', { action });

async function useTool(label) {
  await act('firstpage');
  await box.press('up');
  await walkTo(box, 'right', label);
  await box.press('select');
}

test('the side menu leads to a poster grid that loads its pages as they are reached', async () => {
  await box.untilLabel('Container(9130).ListItem.Label', 'Tides');
  await box.press('left');
  await pick(box, 'Movies');
  await box.until('Control.HasFocus(51) + Container.Content(movies)');
  assert.equal(await box.label('Container.NumItems'), String(WORDS.length * EACH));
  await untilPixel(box, 0.1, 0.33, [0, 255, 0]);
  await act('lastpage');
  await box.untilLabel('ListItem.Label', `Ember ${EACH}`);
});

test('a letter is reached from the buttons and by key', async () => {
  await openMovies();
  await useTool('A–Z');
  await box.until('Window.IsActive(letterdialog)');
  await walkTo(box, 'right', 'D');
  await box.press('select');
  await box.untilLabel('System.CurrentControl', 'Delta 1');
  await act('prevletter');
  await box.untilLabel('System.CurrentControl', 'Canyon 1');
});

test('a filter lasts for the folder, and an order is kept', async () => {
  await openMovies();
  await useTool(/^Show/);
  await box.until('Window.IsActive(selectdialog)');
  await pick(box, 'Sea');
  await box.untilLabel('Container.NumItems', '2');
  await box.press('menu');
  await pick(box, /^Show/);
  await box.until('Window.IsActive(selectdialog)');
  await walkTo(box, 'up', 'Watched');
  await box.press('select');
  await box.untilLabel('System.CurrentControl', 'Show: Watched');
  assert.equal(await box.label('ListItem.Label'), '');
  await openMovies();
  await useTool(/^Sort/);
  await pick(box, 'Year');
  await box.untilLabel('ListItem.Year', '2019');
  await open('videos', 'videodb://movies/titles/', / 70$/);
  await useTool(/^Sort/);
  await walkTo(box, 'up', 'Name');
  await box.press('select');
  await box.untilLabel('ListItem.Label', 'Anchor 1');
});

test('the details page marks a movie, makes it a favourite, and leads to its cast', async () => {
  await openMovies();
  await box.press('select');
  await box.until('Window.IsActive(movieinformation)');
  assert.equal(await box.label('ListItem.Plot'), '[B]Salt[/B] $INFO[System.Time]');
  assert.equal(await box.label('ListItem.VideoCodec'), 'h264');
  await box.press('right', 'select');
  await box.untilLabel('System.CurrentControl', 'Mark as unwatched');
  await box.press('right', 'select');
  await box.until('Window.IsActive(contextmenu)');
  await pick(box, 'Add to favourites');
  await box.press('down', 'select');
  await box.untilLabel('Container.NumItems', '2');
  await box.press('start');
  await box.untilLabel('Container(9135).ListItem.Label', 'Anchor 1');
});

test('a double press opens the details once', async () => {
  await openMovies();
  atOnce(box, 'Input.Select', 'Input.Select');
  await box.until('Window.IsActive(movieinformation)');
  await box.call('VideoLibrary.GetMovies', { limits: { end: 1 } });
  await box.press('back');
  assert.ok(await box.holds('!System.HasActiveModalDialog'));
});

test('loading a list again does not replay the focus animation', async () => {
  await openMovies();
  await box.until('!Window.IsActive(notification)');
  const frames = await untilAtRest(box);
  const { movies } = await box.call('VideoLibrary.GetMovies', { sort: { method: 'title' } });
  await box.call('VideoLibrary.SetMovieDetails', { movieid: movies.at(-1).movieid, tagline: 'Out of sight' });
  assert.equal(await untilAtRest(box), frames);
});

test('a slow stream that follows a video closes its track list, and Back gives it up', async (t) => {
  const silent = createServer().listen(0, '127.0.0.1');
  t.after(() => silent.close().closeAllConnections());
  await once(silent, 'listening');
  await box.call('Player.Open', { item: { movieid: 2 } });
  await box.notification('Player.OnAVStart');
  await box.call('GUI.ActivateWindow', { window: 'osdvideosettings' });
  await box.press('select');
  await box.until('Window.IsActive(selectdialog)');
  await box.call('Player.Open', { item: { file: `http://127.0.0.1:${silent.address().port}/a.mkv` } });
  await box.until('Window.IsActive(busydialog) + !System.HasActiveModalDialog');
  await box.press('back');
  await box.until('!Player.HasMedia');
});

test('an episode plays on into the next, and home offers what comes after a watched one', async () => {
  await open('videos', 'videodb://tvshows/titles/', 'Coast');
  await box.press('select');
  await box.untilLabel('Container.Content', 'seasons');
  await box.press('select');
  await box.untilLabel('Container.Content', 'episodes');
  await box.press('select');
  const first = await box.notification('Player.OnAVStart');
  await box.call('Player.Seek', { playerid: 1, value: { percentage: 99 } });
  await box.notification('Player.OnAVStart', ({ item }) => item.id !== first.item.id);
  assert.equal(await box.label('VideoPlayer.Episode'), '2');
  await box.press('stop', 'start');
  await box.untilLabel('Container(9111).ListItem.Episode', '2');
});

test('a whole show is marked as watched', async () => {
  await open('videos', 'videodb://tvshows/titles/', 'Coast');
  await box.press('menu');
  await pick(box, 'Mark as watched');
  await box.untilLabel('ListItem.Property(UnwatchedEpisodes)', '0');
});

test('search finds an album, whose songs play in their order', async () => {
  await box.press('left');
  await walkTo(box, 'up', 'Search');
  await box.press('select');
  await box.call('Input.SendText', { text: 'tide' });
  await box.untilLabel('System.CurrentControl', '[Tides]');
  await box.press('select');
  await box.untilLabel('System.CurrentControl', 'Ebb');
  await box.press('select');
  await box.untilLabel('MusicPlayer.Offset(1).Title', 'Flood');
  await box.until('Window.IsActive(visualisation)');
  await box.press('stop');
});

test('the scan report names the file that could not be placed, and home comes to rest', async () => {
  await box.call('GUI.ActivateWindow', { window: 'settings' });
  await box.press('select');
  await pick(box, 'Scan report');
  await box.untilLabel('Control.GetLabel(5)', /no number\.mkv/);
  await box.call('GUI.ActivateWindow', { window: 'home' });
  await untilAtRest(box);
  assert.doesNotMatch(box.output, /skin: |skin\.hearth|"level":[56]0/);
});
