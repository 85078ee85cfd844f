// Compares what the real program declares with what Kodi 20 does.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { API_PAGE, apiReference, describeApi } from '../docs/api-reference.js';
import { apiDifferences } from '../support/api-shapes.js';
import { startBox } from '../support/box.js';

const REFERENCE = new URL('../../../shared/oracle/introspect-v13.json', import.meta.url);

/** Where our description departs from Kodi's, by the reason. */
const EXCEPTIONS = {
  'Kodi lists what it does not send': [/^(Addons.GetAddonDetails result|Addon.Details): missing properties/],
  'Kodi sends another type or value than it lists, and so do we': [
    /^(Audio.Details.Song.mood|Favourites.GetFavourites result.favourites|List.Item.All): type/,
    /^(XBMC.GetInfoBooleans result|Item.CustomProperties).\*: type/,
    /^(Player.GetPlayers result\[\].type|Playlist.Type): missing values/,
  ],
  'a view that was set by numbers is called custom': [/^Player.ViewMode: missing values/],
  'Kodi lists properties that cannot be asked for': [
    /^(List.Item.File|Video.Details.TVShow): missing properties/,
  ],
  'Kodi lists an empty text as a default, which the type refuses': [
    /^(Media.Artwork.Set.\w+|Player.Open\(item\)\|\d+.partymode): default/,
  ],
  'our controls have no heading or label format of their own': [
    /^Setting.Details.Control\w+: missing properties/,
  ],
};

let box;
before(async () => (box = await startBox()));
after(() => box?.stop());

test(
  "every method and notification has Kodi's parameters and types",
  { skip: !existsSync(REFERENCE) && '../shared is absent' },
  async () => {
    const kodis = JSON.parse(readFileSync(REFERENCE, 'utf8'));
    assert.deepEqual([Object.keys(kodis.methods).length, Object.keys(kodis.notifications).length], [172, 39]);
    const differences = [...apiDifferences(await box.call('JSONRPC.Introspect'), kodis)];
    const excepted = Object.values(EXCEPTIONS).flat();
    const unexplained = differences.filter(([place]) => !excepted.some((pattern) => pattern.test(place)));
    assert.deepEqual(Object.fromEntries(unexplained), {});
    const outdated = excepted.filter((pattern) => !differences.some(([place]) => pattern.test(place)));
    assert.deepEqual(outdated, []);
  },
);

test('docs/api.md is current', async () => {
  const isCurrent = readFileSync(API_PAGE, 'utf8') === apiReference(await describeApi(box));
  assert.ok(isCurrent, 'run `npm run docs:api`');
});
