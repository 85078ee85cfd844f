import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { labels } from '../opened.js';
import { videos, withSource } from './scanned.js';

test('a file that crashes the process, or cannot be stored, is reported and the others are read', async () => {
  const { scanner, problems } = await withSource('music', {
    a: 'fine',
    b: 'fatal',
    c: 'unstorable',
    d: 'fine',
  });
  const stored = [];
  const module = new URL('./fatal-jobs.js', import.meta.url);
  scanner.register('music', { module, entries: [], changed: (names) => stored.push(...names) });
  await scanner.scan('music');
  assert.deepEqual(stored.sort(), ['a', 'd']);
  assert.deepEqual(await problems(), ['b made the scanner crash', 'c cannot be stored: it does not fit']);
});

test('the status shows a scan, and cancelling ends it with its notification', async () => {
  const { core, scanner } = await withSource('movies', videos('A.mkv'));
  const told = [];
  core.rpc.notifications.on(({ method }) => told.push(method));
  let isAsked = false;
  scanner.useScrapers(() => ({ find: () => new Promise(() => (isAsked = true)) }));
  const scan = scanner.scan('video');
  await waitFor('the scraper to be asked', () => isAsked);
  const holds = (name) => core.info.booleans.compile(`Library.${name}`)({});
  assert.deepEqual(['IsScanning', 'IsScanningVideo', 'IsScanningMusic'].map(holds), [true, true, false]);
  assert.equal(scanner.status.value.title, 'A');
  scanner.cancel();
  await scan;
  assert.deepEqual(told, ['VideoLibrary.OnScanStarted', 'VideoLibrary.OnScanFinished']);
  assert.equal(scanner.status.value, undefined);
});

test('a source is scanned when it is added; its entries go with it, and their watch state stays', async () => {
  const { library, scanner, source, folder, list } = await withSource('movies', videos('A.mkv'));
  await library.sources.remove(source);
  scanner.start(false);
  const movies = (count) =>
    waitFor(`${count} movies`, async () => (await list('movies/titles/')).length === count);
  await library.sources.add('movies', folder);
  await movies(1);
  await library.history.update(`${folder}/A.mkv`, { playCount: 2 });
  await library.sources.remove(source);
  await movies(0);
  await library.sources.add('movies', folder);
  await movies(1);
  const again = await list('movies/titles/');
  assert.deepEqual([labels(again), again[0].watched.playCount], [['A'], 2]);
});

test('the built-ins scan, export and clean, and a set takes its art from the folder of sets', async () => {
  const { core, scanner, folder, list } = await withSource('movies', {
    ...videos('A.mkv', 'B.mkv', 'C.mkv'),
    'C.nfo': '<movie><title>C</title><set>One: Two</set></movie>',
    'A.nfo': '<movie><title>A</title><set>One: Two</set></movie>',
  });
  const sets = scratchFolder({ 'One_ Two/poster.jpg': 'image' });
  await core.settings.find('videolibrary.moviesetsfolder').set(sets);
  // Requests run in turn, so one that is awaited ends after the built-in's.
  const run = (command) => core.builtins.run(command).then(() => scanner.scan('video', '/nowhere/'));
  await run('UpdateLibrary(video)');
  assert.equal((await list('movies/sets/'))[0].art.poster, `${sets}/One_ Two/poster.jpg`);
  await run('ExportLibrary(video, true)');
  assert.ok(existsSync(`${folder}/B.nfo`));
  rmSync(`${folder}/B.mkv`);
  await run('CleanLibrary(movies)');
  assert.deepEqual(labels(await list('movies/titles/')), ['A', 'C']);
  await assert.rejects(core.builtins.run('UpdateLibrary(books)'), /video or music/);
});
