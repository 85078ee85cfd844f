// Compares what the real program declares with what Kodi 20 does.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { startBox } from '../support/box.js';

const REFERENCE = new URL('../../../shared/oracle/introspect-v13.json', import.meta.url);
const NAMESPACES = [
  'JSONRPC',
  'Application',
  'Player',
  'Playlist',
  'Input',
  'GUI',
  'Files',
  'Settings',
  'System',
  'XBMC',
  'VideoLibrary',
  'AudioLibrary',
  'Textures',
  'Favourites',
  'Profiles',
  'Addons',
];

const entriesIn = (namespace, all) =>
  Object.entries(all).filter(([name]) => name.startsWith(`${namespace}.`));
/** Every notification is sent with its data, though Kodi declares that of two as optional. */
const signatureOf = (declared) =>
  declared?.params
    .map(({ name, required }) => (required || declared.type === 'notification' ? name : `[${name}]`))
    .join(', ');

describe("Kodi's API", { skip: !existsSync(REFERENCE) && '../shared is absent' }, () => {
  let box, ours, kodis;
  before(async () => {
    kodis = JSON.parse(readFileSync(REFERENCE, 'utf8'));
    box = await startBox();
    ours = await box.call('JSONRPC.Introspect');
  });
  after(() => box?.stop());

  for (const namespace of NAMESPACES) {
    test(`${namespace} has its methods and notifications, with the same parameters in the same order`, () => {
      const expected = entriesIn(namespace, { ...kodis.methods, ...kodis.notifications });
      const declared = { ...ours.methods, ...ours.notifications };
      assert.ok(expected.length > 0);
      assert.deepEqual(
        Object.fromEntries(expected.map(([name]) => [name, signatureOf(declared[name])])),
        Object.fromEntries(expected.map(([name, kodi]) => [name, signatureOf(kodi)])),
      );
    });
  }
});
