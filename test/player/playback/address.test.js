import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseAddress, withoutSecrets } from '#player/playback/address.js';

const HEADERS = 'http-header-fields-append';

for (const [address, url, options] of [
  ['/films/a|b=c.mkv', '/films/a|b=c.mkv', {}],
  ['HTTP://127.0.0.1/a b.mp4', 'http://127.0.0.1/a%20b.mp4', {}],
  ['http://127.0.0.1/a|user-agent=A%2FB+1', 'http://127.0.0.1/a', { 'user-agent': 'A/B 1' }],
  ['http://127.0.0.1/a?x=1|A=1,2&!B=%5C', 'http://127.0.0.1/a?x=1', { [HEADERS]: 'A: 1,2\r\nB: \\' }],
  ['https://127.0.0.1/a|verifypeer=false&seekable=0', 'https://127.0.0.1/a', { 'tls-verify': false }],
]) {
  test(`reads ${address}`, () => assert.deepEqual(parseAddress(address), { url, options }));
}

for (const [address, cause] of [
  ['http://127.0.0.1/a|A=1%0D%0AB:%202', /header A holds a control character/],
  ['http://127.0.0.1/a|A%0AB=1', /not the name of a header/],
  ['http://127.0.0.1/a\r\nB: 2', /control character/],
  ['av://lavfi:testsrc', /av:\/\/ addresses are not supported/],
  ['film.mkv', /neither an absolute path nor a URL/],
]) {
  test(`refuses ${JSON.stringify(address)}`, () => assert.throws(() => parseAddress(address), cause));
}

test('secrets stay out of messages', () => {
  const text = 'Failed to open http://me:pw@127.0.0.1/a.mp4?token=1 and http://127.0.0.1/b|Cookie=1';
  assert.equal(withoutSecrets(text), 'Failed to open http://127.0.0.1/a.mp4 and http://127.0.0.1/b');
});
