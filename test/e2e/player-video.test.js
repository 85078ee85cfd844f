import assert from 'node:assert/strict';
import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import iconv from 'iconv-lite';
import { act, logged, open, property, secondsPlayed, set, stopAll } from '../player/playing.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const SUBTITLES = '1\r\n00:00:00,000 --> 00:10:00,000\r\nСъешь ещё этих мягких булок, да выпей же чаю\r\n';
const chapter = (title, start) =>
  `[CHAPTER]\nTIMEBASE=1/1\nSTART=${start}\nEND=${start + 200}\ntitle=${title}\n`;
const folder = scratchFolder({
  'chapters.txt': `;FFMETADATA1\n${chapter('One', 0)}${chapter('Two', 200)}${chapter('Three', 400)}`,
  'unicode.srt': SUBTITLES,
  'Subs/LEGACY.RU.SRT': iconv.encode(SUBTITLES, 'win1251'),
  'wide.srt': iconv.encode(SUBTITLES, 'utf16'),
  'broken.mkv': 'not a film',
});
const at = (name) => join(folder, name);
const film = at('film.mkv');
const playerid = 1;
let box;

const start = (home) => startBox({ home, args: ['--source', `videos=${folder}`] });

before(async () => {
  // Ten minutes of 4:3, red above and blue below, with English and French sound.
  ffmpeg(
    `-f lavfi -i color=blue:s=64x48:r=2:d=600,drawbox=h=24:c=red:t=fill -f lavfi -i anullsrc=r=8000:cl=mono:d=600
     -i ${at('chapters.txt')} -map 0 -map 1 -map 1 -map_chapters 2 -c:v mpeg4 -c:a flac
     -metadata:s:a:0 language=eng -metadata:s:a:1 language=fre`,
    film,
  );
  for (const name of ['unicode', 'Legacy', 'wide', 'resumed']) copyFileSync(film, at(`${name}.mkv`));
  for (const colour of ['blue', 'green', 'red'])
    ffmpeg(`-f lavfi -i color=${colour}:s=32x32 -frames:v 1`, at(`${colour}.png`));
  box = await start();
});
afterEach(() => stopAll(box));
after(() => box.stop());

const colourOf = ([red, , blue]) => (red > 200 ? 'red' : blue > 200 ? 'blue' : 'dark');
const untilColour = (x, y, colour) =>
  waitFor(`${colour} at ${x}, ${y}`, async () => colourOf((await box.screenshot()).at(x, y)) === colour);
const seek = (minutes, seconds = 0) =>
  box.call('Player.Seek', { playerid, value: { time: { minutes, seconds } } });
const details = async (file) =>
  (await box.call('Files.GetFileDetails', { file, media: 'video', properties: ['resume', 'playcount'] }))
    .filedetails;

test('a video is shown upright, with bars until the view mode fills the screen', async () => {
  await open(box, film);
  await untilColour(0.5, 0.3, 'red');
  await untilColour(0.5, 0.6, 'blue');
  await untilColour(0.05, 0.4, 'dark');
  await box.call('Player.SetViewMode', { viewmode: 'stretch16x9' });
  await untilColour(0.05, 0.4, 'red');
  assert.equal((await box.call('Player.GetViewMode')).pixelratio, Math.fround(4 / 3));
  assert.match(await box.label('Hearth.VideoPath'), /decoding/);
  await logged(box, /"videoPath":"(software|hardware)/);
});

test('seek steps add up, and the skip keys go by chapter', async () => {
  await set(box, 'videoplayer.seekdelay', 1000);
  await open(box, film);
  const press = { jsonrpc: '2.0', method: 'Input.ExecuteAction', params: { action: 'stepforward' } };
  box.socket.send(JSON.stringify([press, press, press]));
  const { player } = await box.notification('Player.OnSeek');
  assert.deepEqual(player.seekoffset, { hours: 0, milliseconds: 0, minutes: 1, seconds: 0 });
  for (const [action, name] of [
    ['skipnext', 'Two'],
    ['chapterorbigstepforward', 'Three'],
    ['skipprevious', 'Two'],
  ]) {
    await act(box, action);
    await box.untilLabel('Player.ChapterName', name);
  }
});

test('winding goes both ways, and a rewind ends in normal play at the start', async () => {
  await open(box, film);
  await box.call('Player.SetSpeed', { playerid, speed: 32 });
  await waitFor('fast forward', async () => (await secondsPlayed(box, playerid)) > 31);
  await box.call('Player.SetSpeed', { playerid, speed: -32 });
  await box.notification('Player.OnResume');
  assert.ok((await secondsPlayed(box, playerid)) < 20);
});

test('the preferred language is chosen, and tracks and delays can be changed', async () => {
  await set(box, 'locale.audiolanguage', 'French');
  await open(box, film);
  await set(box, 'locale.audiolanguage', 'mediadefault');
  assert.equal(await box.label('VideoPlayer.AudioLanguage'), 'fre');
  await act(box, 'audionextlanguage');
  await box.untilLabel('VideoPlayer.AudioLanguage', 'eng');
  assert.deepEqual(await box.call('Player.SetAudioDelay', { playerid, offset: 0.26 }), { offset: 0.25 });
  await open(box, film);
  assert.deepEqual(await box.call('Player.GetAudioDelay'), { offset: 0 });
});

test('subtitles in Windows-1251 and UTF-16 look like those in UTF-8', async () => {
  const lettering = async () => {
    const { data } = await box.screenshot();
    // Red and blue have no green in them, so green in the lowest fifth is lettering.
    const low = data.subarray(3 * 640 * 288);
    return Array.from({ length: low.length / 3 }, (_, pixel) => (low[3 * pixel + 1] > 160 ? pixel : -1))
      .filter((pixel) => pixel >= 0)
      .join();
  };
  await open(box, at('unicode.mkv'));
  await box.until('Window.IsActive(fullscreenvideo)');
  await box.until('!Window.IsVisible(notification)');
  await untilColour(0.5, 0.6, 'blue');
  const expected = await waitFor('lettering', lettering);
  for (const name of ['wide.mkv', 'Legacy.mkv']) {
    await box.call('Player.SetSubtitle', { playerid, subtitle: 'off' });
    await waitFor('no lettering', async () => (await lettering()) === '');
    await open(box, at(name));
    await waitFor(`the same lettering for ${name}`, async () => (await lettering()) === expected);
  }
  assert.equal((await property(box, playerid, 'currentsubtitle')).language, 'rus');
});

test('a broken file is named on screen, and a repeating playlist of them comes to an end', async () => {
  const broken = { file: at('broken.mkv') };
  await box.call('Playlist.Add', { playlistid: 1, item: [broken, { file: film }] });
  await open(box, { playlistid: 1 }).then(() => box.until('Window.IsVisible(notification)'));
  await logged(box, /broken.mkv cannot be played: It is damaged/);
  assert.equal(await property(box, playerid, 'position'), 1);

  await stopAll(box);
  await box.call('Playlist.Add', { playlistid: 1, item: [broken, broken] });
  await box.call('Player.Open', { item: { playlistid: 1 }, options: { repeat: 'all' } });
  await box.until('!Player.HasMedia');
  await box.call('Player.SetRepeat', { playerid, repeat: 'off' });
});

test('a slideshow follows links without looping, moves on by itself and takes the place of a video', async () => {
  symlinkSync(folder, at('Subs/loop'));
  await set(box, 'slideshow.staytime', 1);
  await open(box, film);
  await box.call('Player.Open', { item: { path: folder, random: false } });
  await box.notification('Player.OnPlay', ({ item }) => item.file === at('green.png'));
  assert.deepEqual(await box.call('Player.GetActivePlayers'), [
    { playerid: 2, playertype: 'internal', type: 'picture' },
  ]);
  assert.deepEqual(await box.call('Player.PlayPause', { playerid: 2 }), { speed: 0 });
  assert.match(await box.label('Slideshow.SlideIndex'), /^\d\/3$/);
});

test('the resume point survives a kill after a pause and a shutdown in play, and the end counts a play', async () => {
  const file = at('resumed.mkv');
  const resumesAt = async () => Math.floor((await details(file)).resume.position / 60);
  await open(box, file);
  await seek(2);
  await stopAll(box);
  await open(box, file, { resume: true });
  assert.ok((await secondsPlayed(box, playerid)) < 60, 'the first three minutes leave no resume point');

  await seek(4);
  await box.call('Player.PlayPause', { playerid });
  await waitFor('the resume point', async () => (await resumesAt()) === 4);
  await box.stop('SIGKILL');
  box = await start(box.home);
  await open(box, file, { resume: true });
  assert.equal(Math.floor((await secondsPlayed(box, playerid)) / 60), 4);

  await seek(6);
  await box.call('Application.SetVolume', { volume: 35 });
  assert.equal(await box.stop(), 0);
  box = await start(box.home);
  assert.equal(await resumesAt(), 6);
  assert.deepEqual(await box.call('Application.GetProperties', { properties: ['volume'] }), { volume: 35 });

  await open(box, file);
  await seek(9, 59);
  assert.equal((await box.notification('Player.OnStop')).end, true);
  await waitFor('the play count', async () => (await details(file)).playcount === 1);
  assert.equal(await resumesAt(), 0);
});
