// Moves in from a folder that real Kodi wrote, and asks both programs the same questions.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { fingerprint, importKodi } from '../library/import/moving.js';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

const ORACLE = fileURLToPath(new URL('../../../shared/oracle/', import.meta.url));
const USE_KODI = fileURLToPath(new URL('use-kodi.js', import.meta.url));
const WATCHED = ['file', 'playcount', 'lastplayed'];
const QUESTIONS = [
  ['VideoLibrary.GetMovies', { properties: [...WATCHED, 'resume'] }],
  ['VideoLibrary.GetEpisodes', { properties: [...WATCHED, 'resume'] }],
  ['AudioLibrary.GetSongs', { properties: WATCHED }],
  ['Files.GetSources', { media: 'video' }],
  ['Files.GetSources', { media: 'music' }],
  ['Favourites.GetFavourites', { properties: ['path', 'window', 'windowparameter'] }],
];

/** The items of an answer, whatever their order and ids. */
function itemsOf(answer) {
  const fieldsOf = (item) => Object.entries(item).filter(([name]) => !/id$|^label$/.test(name));
  const items = Object.values(answer).find(Array.isArray);
  return items.map((item) => JSON.stringify(fieldsOf(item).sort())).sort();
}

const absent =
  (!existsSync(ORACLE) && '../shared/oracle is absent') ||
  (spawnSync('which', ['kodi']).status !== 0 && 'Kodi is not installed');

test('after moving in, Hearth answers as Kodi did', { skip: absent }, async (t) => {
  const [library, kodi, home] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const env = { ...process.env, QUESTIONS: JSON.stringify(QUESTIONS) };
  const run = (script, ...args) => execFileSync(join(ORACLE, script), args, { env, timeout: 280_000 });
  run('make-library.mjs', library, '--movies', '6', '--shows', '1', '--songs', '10');
  const flags = ['--library', library, '--home', kodi, '--', process.execPath, USE_KODI, ORACLE, library];
  const answers = JSON.parse(run('isolated', join(ORACLE, 'kodi.mjs'), ...flags));

  const userdata = join(kodi, '.kodi/userdata');
  const untouched = fingerprint(userdata);
  const { status, stdout } = importKodi(join(kodi, '.kodi'), home);
  assert.equal(status, 0);
  assert.match(stdout, / 0 passed over/);
  assert.deepEqual(fingerprint(userdata), untouched);

  const box = await startBox({ home });
  t.after(() => box.stop());
  await box.until('Library.HasContent(tvshows) + Library.HasContent(music) + !Library.IsScanning');
  for (const [index, question] of QUESTIONS.entries())
    assert.deepEqual(itemsOf(await box.call(...question)), itemsOf(answers[index]), question[0]);
});
