import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { digestOf, pauseAfter } from '#system/profiles/pin.js';
import { homeWithProfiles } from '../../support/profiles.js';
import { newCore } from '../rpc/served.js';

const RIGHT = digestOf('2468');

async function withLocked() {
  const home = await homeWithProfiles([{ name: 'Kids', pin: '2468' }]);
  const { profiles } = newCore({ home });
  return { home, profiles, id: profiles.all.value[1].id };
}

test('five wrong guesses bring a pause, even when they come at once or the box restarts', async (t) => {
  let now = 0;
  t.mock.method(performance, 'now', () => now);
  const { home, profiles, id } = await withLocked();
  const guesses = [...'12345'].map((digit) => digestOf(digit.repeat(4)));
  const verdicts = await Promise.all([...guesses, RIGHT].map((guess) => profiles.admits(id, guess)));
  assert.ok(verdicts.every((verdict) => verdict === false));

  const restarted = newCore({ home }).profiles;
  assert.equal(await restarted.admits(id, RIGHT), false);
  now = 30_000;
  assert.equal(await restarted.admits(id, RIGHT), true);
  assert.equal(restarted.find(id).pin.wrongGuesses, 0);
});

test('the pause doubles, up to an hour', () => {
  assert.deepEqual([4, 5, 6, 2000].map(pauseAfter), [0, 30_000, 60_000, 3_600_000]);
});

test('the same PIN is stored differently each time, and only digits make one', async () => {
  const { profiles, id } = await withLocked();
  await profiles.setPin(0, '2468');
  assert.notEqual(profiles.master.pin.hash, profiles.find(id).pin.hash);
  for (const pin of ['', '123', 'abcd']) await assert.rejects(profiles.setPin(id, pin), /4 to 12 digits/);
});

test('the master and the profile in use cannot be deleted', async () => {
  const { profiles, id } = await withLocked();
  await profiles.load(id);
  for (const kept of [0, id]) await assert.rejects(profiles.remove(kept), /can be deleted/);
});

test('a profile whose settings are from a newer Hearth is not loaded', async () => {
  const { profiles, id } = await withLocked();
  writeFileSync(join(profiles.folderOf(id), 'settings.json'), '{"version":99}');
  await assert.rejects(profiles.load(id), /from a newer Hearth/);
  assert.equal(profiles.current, profiles.master);
});
