// Results beside their descriptions, the forms of version 8, and the methods that no recorded case calls.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { misfits, propertyNames } from '../support/api-shapes.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { NO_ORACLE, startBoxWithLibrary } from '../support/oracle.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const FAILED = -32100;
const INVALID = -32602;

describe('the API on a small library', { skip: NO_ORACLE }, () => {
  const extras = scratchFolder({ 'words.srt': '1\n00:00:01,000 --> 00:00:50,000\nHello\n' });
  const ids = {};
  let box, library;
  const errorOf = async (method, params) => (await box.request(method, params)).error?.code;
  const listed = async (method, params) =>
    Object.values(await box.call(method, params)).find(Array.isArray) ?? [];
  const playerProperty = async (playerid, name) =>
    (await box.call('Player.GetProperties', [playerid, [name]]))[name];

  before(async () => {
    mkdirSync(join(extras, 'clips'));
    ffmpeg('-f lavfi -i color=size=64x64:duration=1', join(extras, 'clips/Song.mkv'));
    writeFileSync(
      join(extras, 'clips/Song.nfo'),
      '<musicvideo><title>Song</title><artist>Band</artist></musicvideo>',
    );
    for (const name of ['a', 'b'])
      ffmpeg('-f lavfi -i color=size=64x64 -frames:v 1', join(extras, `${name}.png`));
    const args = ['--source', `musicvideos=${extras}/clips`, '--source', `pictures=${extras}`];
    ({ box, library } = await startBoxWithLibrary({ args }));
    for (const type of ['Movie', 'MovieSet', 'TVShow', 'Season', 'Episode', 'MusicVideo']) {
      const { label, ...id } = (await listed(`VideoLibrary.Get${type}s`))[0];
      assert.ok(label);
      Object.assign(ids, id);
    }
  });
  after(() => box?.stop());

  async function playClip() {
    await box.call('Player.Open', [{ file: `${library}/clips/clip.mkv` }]);
    await box.notification('Player.OnAVStart');
    await box.call('Player.PlayPause', [1, false]);
  }

  test('every method that reads answers with what its description says', async () => {
    await playClip();
    await box.call('Playlist.Add', [1, [{ movieid: ids.movieid }, { episodeid: ids.episodeid }]]);
    const { methods, types } = await box.call('JSONRPC.Introspect');
    const given = {
      ...{ addonid: 'plugin.audio.hearth', setting: 'locale.language', type: 'movie', media: 'video' },
      ...{ directory: `${library}/movies/`, file: `${library}/clips/clip.mkv` },
      ...{ labels: ['System.Time'], booleans: ['true'] },
    };
    const always = {
      'Settings.GetSettings': { level: 'expert' },
      'AudioLibrary.GetArtistDetails': { artistid: 2 },
    };
    const readers = Object.keys(methods).filter((name) =>
      /^(?!PVR|Hearth)\w+\.Get(?!SkinSettingValue)/.test(name),
    );
    const wrong = [];
    for (const name of readers) {
      const item = name.startsWith('Audio') ? { albumid: 1 } : { movieid: ids.movieid };
      const required = methods[name].params.filter((parameter) => parameter.required);
      const params = Object.fromEntries(
        required.map(({ name }) => [name, { ...given, ...ids, item }[name] ?? 1]),
      );
      const properties = propertyNames(methods[name], types);
      const result = await box.call(name, { ...params, properties, ...always[name] });
      wrong.push(...new Set(misfits(result, methods[name].returns, types, name)));
    }
    assert.ok(readers.length > 55);
    assert.deepEqual(wrong, []);
  });

  test('Player.Seek takes the bare values of version 8', async () => {
    const steps = [
      [50, 30],
      [{ hours: 0, minutes: 0, seconds: 12, milliseconds: 0 }, 12],
      ['bigforward', 18],
      [{ minutes: 0, seconds: 5 }, 5],
      // Alone it is the distance of version 13.
      [{ seconds: 10 }, 15],
    ];
    for (const [value, wanted] of steps) {
      await box.call('Player.Seek', [1, value]);
      const isThere = async () => Math.abs((await playerProperty(1, 'time')).seconds - wanted) <= 2;
      await waitFor(`${wanted} s after ${JSON.stringify(value)}`, isThere);
    }
  });

  test('the other forms of version 8 are taken', async () => {
    const song = async () =>
      (await box.call('AudioLibrary.GetSongDetails', [1, ['track', 'genre']])).songdetails;
    await box.call('AudioLibrary.SetSongDetails', {
      songid: 1,
      album: 'Same',
      albumartist: ['Same'],
      track: 41,
    });
    assert.equal((await song()).track, 41);
    await box.call('AudioLibrary.SetSongDetails', [1, null, null, null, ['Polka'], null, null, null, 42]);
    const { track, genre } = await song();
    assert.deepEqual([track, genre], [42, ['Polka']]);
    const [album] = await listed('AudioLibrary.GetAlbums', [['genreid', 'songgenres']]);
    assert.deepEqual(
      album.genreid,
      album.songgenres.map(({ genreid }) => genreid),
    );
    assert.equal((await box.call('Addons.GetAddons', ['xbmc.audioencoder'])).limits.total, 0);
  });

  test('subtitles, streams and the on-screen display of a video', async () => {
    await box.call('Player.AddSubtitle', [1, join(extras, 'words.srt')]);
    assert.ok((await playerProperty(1, 'subtitles')).some(({ name }) => name.includes('words')));
    assert.equal(await errorOf('Player.SetVideoStream', [1, 0]), undefined);
    assert.equal(await errorOf('Player.SetVideoStream', [1, 5]), INVALID);
    for (const [method, window] of [
      ['ShowOSD', 'videoosd'],
      ['ShowPlayerProcessInfo', 'playerprocessinfo'],
    ]) {
      await box.call(`Input.${method}`);
      await box.until(`Window.IsActive(${window})`);
      await box.call('Input.Back');
    }
  });

  test('playlists are swapped and shuffled, and party mode fills one', async () => {
    const labels = async () => (await listed('Playlist.GetItems', [1])).map(({ label }) => label);
    const [playing, second, third] = await labels();
    await box.call('Playlist.Swap', [1, 1, 2]);
    assert.deepEqual(await labels(), [playing, third, second]);
    await box.call('Player.SetShuffle', [1, true]);
    assert.equal(await playerProperty(1, 'shuffled'), true);
    await box.call('Player.Stop', [1]);
    await box.call('Player.Open', [{ file: `${library}/clips/song.mp3` }]);
    await box.call('Player.SetPartymode', [0, true]);
    await box.until('MusicPartyMode.Enabled');
    await box.call('Player.Stop', [0]);
  });

  test('a slideshow moves on, zooms and turns, and music does not', async () => {
    await box.call('Player.Open', [{ path: `${extras}/`, random: false, recursive: false }]);
    await box.call('Player.PlayPause', [2, false]);
    await box.call('Player.Move', [2, 'right']);
    assert.equal((await box.call('Player.GetItem', [2])).item.label, 'b.png');
    for (const [method, value] of [
      ['Player.Zoom', 'in'],
      ['Player.Rotate', 'clockwise'],
    ]) {
      assert.equal(await box.call(method, [2, value]), 'OK');
      assert.equal(await errorOf(method, [0, value]), FAILED);
    }
    await box.call('Player.Stop', [2]);
  });

  test('entries are edited, refreshed and removed', async () => {
    await box.call('AudioLibrary.SetArtistDetails', { artistid: 2, born: '1970' });
    assert.equal((await box.call('AudioLibrary.GetArtistDetails', [2, ['born']])).artistdetails.born, '1970');
    await box.call('VideoLibrary.SetSeasonDetails', { seasonid: ids.seasonid, userrating: 7 });
    assert.equal(
      (await box.call('VideoLibrary.GetSeasonDetails', [ids.seasonid, ['userrating']])).seasondetails
        .userrating,
      7,
    );
    for (const type of ['Movie', 'Episode', 'MusicVideo', 'TVShow']) {
      const entries = () => listed(`VideoLibrary.Get${type}s`, { properties: ['title'] });
      const [{ title, [`${type.toLowerCase()}id`]: id }, ...others] = await entries();
      await box.call(`VideoLibrary.Set${type}Details`, [id, 'Edited']);
      await box.call(`VideoLibrary.Refresh${type}`, [id]);
      const fresh = await waitFor(title, async () =>
        (await entries()).find((entry) => entry.title === title),
      );
      await box.call(`VideoLibrary.Remove${type}`, [fresh[`${type.toLowerCase()}id`]]);
      assert.equal((await entries()).length, others.length);
    }
    await box.call('AudioLibrary.Clean');
    for (const name of ['OnCleanStarted', 'OnCleanFinished']) await box.notification(`AudioLibrary.${name}`);
  });

  test('what needs hardware that is not there fails', async () => {
    for (const name of ['Suspend', 'Hibernate', 'EjectOpticalDrive'])
      assert.equal(await errorOf(`System.${name}`), FAILED);
    assert.equal(await errorOf('GUI.SetStereoscopicMode', ['split_vertical']), FAILED);
  });
});
