import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import sharp from 'sharp';
import { generateDemoMedia } from '#library/demo/demo-media.js';
import { scratchFolder } from '../support/scratch.js';
import { empty, labels, opened } from './opened.js';

const never = new AbortController().signal;

test('the demo has films, shows, albums and pictures with all their art', async () => {
  const { core, library } = opened();
  const fractions = [];
  const [videos, shows, music, pictures] = await generateDemoMedia(
    core.home,
    (fraction) => fractions.push(fraction),
    never,
  );
  assert.deepEqual(fractions, fractions.toSorted());
  assert.equal(fractions.at(-1), 1);

  const films = await library.list(videos.path, 'video');
  assert.deepEqual(
    films.map(({ art }) => new Set(Object.values(art)).size),
    [3, 3, 3, 3, 3, 3],
  );
  const show = ['-v', 'error', '-of', 'json', '-show_streams', '-show_chapters', '-show_format'];
  const { streams, chapters, format } = JSON.parse(
    execFileSync('ffprobe', [...show, `${videos.path}Last Light.mkv`]),
  );
  assert.deepEqual(
    streams.map((stream) => stream.codec_type),
    ['video', 'audio', 'audio', 'subtitle', 'subtitle'],
  );
  assert.deepEqual([chapters.length, Math.round(format.duration)], [4, 40]);

  await library.sources.add(videos.content, videos.path);
  await library.sources.add(shows.content, shows.path);
  await library.scanner.scan('video');
  assert.deepEqual(await library.scanner.problems(), []);
  const listed = async (path) =>
    (await library.catalogue.page(`videodb://${path}`, {}, { start: 0, end: 99 })).items;
  const movies = await listed('movies/titles/');
  assert.equal(movies.filter(({ details, tags, art }) => details.plot && tags.year && art.poster).length, 6);
  assert.deepEqual(labels(await listed('movies/sets/')), ['Dusk to Dawn']);
  const episodes = await listed('recentlyaddedepisodes/');
  assert.equal(episodes.filter(({ details, art }) => details.plot && art.thumb).length, 8);

  const [album] = await library.list(music.path, 'music');
  const [song] = await library.list(album.path, 'music', { tags: true });
  assert.deepEqual(
    [song.tags.album, song.tags.track, song.art.thumb],
    [album.label, 1, `${album.path}cover.jpg`],
  );
  const { width, height, orientation } = await sharp(`${pictures.path}Lighthouse.jpg`).metadata();
  assert.deepEqual([width, height, orientation], [1440, 1080, 6]);
});

test('an interrupted run leaves nothing, and the next makes only what is missing', async () => {
  const root = scratchFolder(
    empty('demo/Demo films/mine', 'demo/Demo music/mine', 'demo/Demo shows/mine', 'demo/.unfinished-old/x'),
  );
  const interrupt = new AbortController();
  await assert.rejects(
    generateDemoMedia({ root }, () => interrupt.abort(), interrupt.signal),
    { name: 'AbortError' },
  );
  assert.deepEqual(readdirSync(`${root}/demo`).sort(), ['Demo films', 'Demo music', 'Demo shows']);
  await generateDemoMedia({ root }, () => undefined, never);
  assert.deepEqual(readdirSync(`${root}/demo/Demo films`), ['mine']);
  assert.equal(readdirSync(`${root}/demo/Demo pictures`).length, 6);
});

test('without ffmpeg the message says how to get it', async (t) => {
  const { PATH } = process.env;
  t.after(() => (process.env.PATH = PATH));
  process.env.PATH = scratchFolder();
  await assert.rejects(
    generateDemoMedia({ root: scratchFolder() }, () => undefined, never),
    /apt install ffmpeg/,
  );
});
