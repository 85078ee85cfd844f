import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Playlist } from '#player/playlists/playlist.js';

const itemsOf = (letters) => [...letters].map((label) => ({ label }));
const lettersOf = (list) => list.items.value.map(({ label }) => label).join('');

function playingC() {
  const list = new Playlist();
  list.insert(itemsOf('abcde'));
  list.position.value = 2;
  return list;
}

for (const [name, change, letters, position] of [
  ['an insertion before it', (list) => list.insert(itemsOf('xy'), 1), 'axybcde', 4],
  ['an insertion past the end', (list) => list.insert(itemsOf('c'), 99), 'abcdec', 2],
  ['a removal before it', (list) => list.remove(0), 'bcde', 1],
  ['a swap', (list) => list.swap(2, 4), 'abedc', 4],
  ['a swap with nothing', (list) => list.swap(2, 9), 'abcde', 2],
]) {
  test(`the cursor stays on its item through ${name}`, () => {
    const list = playingC();
    change(list);
    assert.deepEqual([lettersOf(list), list.position.value], [letters, position]);
  });
}

test('shuffling leaves every other item to come, and can be undone after changes', () => {
  const list = playingC();
  list.setShuffled(true);
  assert.deepEqual([list.position.value, list.current.label], [0, 'c']);
  list.insert(itemsOf('fg'));
  list.remove(lettersOf(list).indexOf('a'));
  list.setShuffled(false);
  assert.deepEqual([lettersOf(list), list.position.value], ['bcdefg', 1]);
});

test('only a repeating list wraps round', () => {
  const list = playingC();
  assert.deepEqual([list.indexAt(3), list.indexAt(-3)], [undefined, undefined]);
  list.setRepeat('all');
  assert.deepEqual([list.indexAt(3), list.indexAt(-3)], [0, 4]);
});
