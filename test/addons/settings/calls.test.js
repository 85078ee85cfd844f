import assert from 'node:assert/strict';
import { test } from 'node:test';
import { signal } from '@preact/signals-core';
import { settingsCalls } from '#addons/settings/settings-calls.js';
import { HostCalls } from '#addons/workers/calls.js';
import { Topic } from '#system/events/topic.js';
import { rig } from './rig.js';

test("a run sees its source's settings over the stored ones, until it sets one itself", async () => {
  const { store, addon } = rig({
    'resources/settings.xml': '<settings><setting id="count" type="number" default="3"/></settings>',
  });
  const events = [];
  const scraper = {
    addon,
    request: { extra: { settings: { count: '7' } } },
    emit: (event) => events.push(event),
  };
  const other = { addon, request: {} };
  const calls = new HostCalls();
  const parts = {
    core: { settings: { find: () => undefined } },
    store: { changed: new Topic(), all: signal([]) },
    workers: { running: signal([scraper]) },
  };
  calls.add(settingsCalls(parts, store));
  const count = async (run) => (await calls.answer('addon.settings', {}, run)).count.value;
  assert.deepEqual([await count(scraper), await count(other)], [7, 3]);
  await calls.answer('addon.setSetting', { id: 'count', value: 3 }, scraper);
  assert.deepEqual([await count(scraper), events], [3, ['addon.stale']]);
});
