// Our own requests, with the answers that Kodi 20.1 gave.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startBoxWith } from '../support/addons.js';
import { NO_ORACLE } from '../support/oracle.js';
import { homeWithProfiles } from '../support/profiles.js';
import { ADDONS, conform, PROFILES } from './fixtures.js';

test('WebSocket, System, Addons and Profiles answer as Kodi did', { skip: NO_ORACLE }, async (t) => {
  const box = await startBoxWith(ADDONS, { home: await homeWithProfiles(PROFILES) });
  t.after(() => box.stop());
  assert.match(await conform('check', box.url, box.tcpPort), /\n[1-9]\d* passed, 0 failed/);
});
