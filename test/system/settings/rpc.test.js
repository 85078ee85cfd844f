import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { msg } from '#system/locale/message.js';
import { newCore, serve } from '../rpc/served.js';

const category = { section: 'player', id: 'tests', label: msg('Tests') };
const options = () => [10, 30].map((value) => ({ value, label: `${value} s` }));

function defineSettings({ settings }) {
  const define = (id, more) =>
    settings.define({ id, category, label: msg('Label'), help: msg('Help'), ...more });
  define('tests.switch', { default: true });
  define('tests.count', { default: 3, range: { minimum: 1, maximum: 9, step: 1 }, level: 'standard' });
  define('tests.steps', { default: [10], options, level: 'expert' });
}

const box = await serve();
defineSettings(box.core);
after(() => box.stop());

const valueOf = async (id) => (await box.call('Settings.GetSettingValue', [id])).value;
const INVALID = { code: -32602, message: 'Invalid params.' };

test('a value is stored before the answer, and can be reset', async () => {
  assert.equal(await box.call('Settings.SetSettingValue', ['Tests.Steps', [30, 10]]), true);
  const restarted = newCore({ home: box.core.home.root });
  defineSettings(restarted);
  assert.deepEqual(restarted.settings.find('tests.steps').value, [30, 10]);
  assert.equal(await box.call('Settings.ResetSettingValue', ['tests.steps']), 'OK');
  assert.deepEqual(await valueOf('tests.steps'), [10]);
});

const REFUSED = [
  ['tests.switch', 1, INVALID],
  ['tests.count', 5.5, INVALID],
  ['tests.count', 10, false],
  ['tests.steps', 10, INVALID],
  ['tests.steps', ['a'], false],
  ['no.such', 1, INVALID],
];
for (const [id, value, answer] of REFUSED) {
  test(`${id} refuses ${JSON.stringify(value)}`, async () => {
    const before = await valueOf(id);
    assert.deepEqual(await box.call('Settings.SetSettingValue', [id, value]), answer);
    assert.deepEqual(await valueOf(id), before);
  });
}

test('settings are listed by level, with what a client needs to edit them', async () => {
  const list = async (level) =>
    (await box.call('Settings.GetSettings', { level, filter: { section: 'player', category: 'tests' } }))
      .settings;
  assert.deepEqual(
    (await list()).map(({ id }) => id),
    ['tests.switch', 'tests.count'],
  );
  const [toggle, count, steps] = await list('expert');
  assert.deepEqual([toggle.type, toggle.control.type, toggle.value], ['boolean', 'toggle', true]);
  assert.deepEqual([count.type, count.minimum, count.maximum], ['integer', 1, 9]);
  assert.deepEqual([steps.type, steps.elementtype, steps.definition.options], ['list', 'integer', options()]);
});

test('sections hold categories, and categories hold groups of settings', async () => {
  const { sections } = await box.call('Settings.GetSections', { properties: ['categories'] });
  assert.deepEqual(sections[0], {
    id: 'player',
    label: 'Player',
    categories: [{ id: 'tests', label: 'Tests' }],
  });
  const { categories } = await box.call('Settings.GetCategories', ['basic', 'player', ['settings']]);
  assert.deepEqual(
    categories[0].groups[0].settings.map(({ id }) => id),
    ['tests.switch'],
  );
  assert.deepEqual(await box.call('Settings.GetCategories', { section: 'nothing' }), INVALID);
});
