import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';
import { po } from '../system/locale/rig.js';

const PACK = 'resource.language.ru_ru';
const MANIFEST = `<addon id="${PACK}" name="Russian" version="1.0.0" provider-name="Test">
  <requires><import addon="kodi.resource" version="1.0.0"/></requires>
  <extension point="kodi.resource.language" locale="ru_RU">
    <sorttokens><token>Der</token><token separators="'">L</token></sorttokens>
  </extension>
</addon>`;

let box;
const media = scratchFolder({ 'Der Zug.mkv': '', 'Derby.mkv': '', "L'Avion.mkv": '', 'The Moon.mkv': '' });
const set = (id, value) => box.call('Settings.SetSettingValue', { setting: `locale.${id}`, value });
const get = async (id) => (await box.call('Settings.GetSettingValue', { setting: `locale.${id}` })).value;

before(async () => {
  const home = scratchFolder({
    [`addons/${PACK}/addon.xml`]: MANIFEST,
    [`addons/${PACK}/resources/strings.po`]: po([10000, 'Home', 'Домой']),
  });
  box = await startBox({ home, args: ['--source', `videos=${media}`, '--no-scan'] });
});
after(() => box.stop());

test('a fresh box has the values of a fresh Kodi', async () => {
  assert.deepEqual(
    await Promise.all(['country', 'timeformat', 'keyboardlayouts', 'activekeyboardlayout'].map(get)),
    ['USA (12h)', 'regional', ['English QWERTY'], 'English QWERTY'],
  );
  assert.match(await box.label('System.Time'), /^\d+:\d\d [AP]M$/);
});

test('the open window and the clock change with the language', async () => {
  await box.call('GUI.ActivateWindow', { window: 'interfacesettings' });
  await set('language', 'resource.language.de_de');
  await box.untilLabel('System.CurrentWindow', 'Einstellungen – Oberfläche');
  await box.untilLabel('Control.GetLabel(100)', 'Sprache & Region');
  assert.match(await box.label('System.Time'), /^\d\d:\d\d$/);
  assert.equal(await get('country'), 'Deutschland');
  await box.call('Input.Home');
});

test('a pack translates the screen and brings sort tokens, for as long as it is enabled', async () => {
  await set('language', PACK);
  await box.untilLabel('System.CurrentWindow', 'Домой');
  const sort = { method: 'label', ignorearticle: true };
  const { files } = await box.call('Files.GetDirectory', { directory: `${media}/`, sort });
  assert.deepEqual(
    files.map(({ label }) => label),
    ["L'Avion.mkv", 'Derby.mkv', 'The Moon.mkv', 'Der Zug.mkv'],
  );
  await box.call('Addons.SetAddonEnabled', { addonid: PACK, enabled: false });
  await box.untilLabel('System.CurrentWindow', 'Home');
});

test("the keyboard opens in the language's layout, and its key switches to the next", async () => {
  await set('language', PACK);
  await box.call('GUI.ActivateWindow', { window: 'servicesettings' });
  await box.press('right', 'select');
  await box.until('Window.IsActive(virtualkeyboard)');
  await box.untilLabel('Control.GetLabel(120)', 'й');
  await box.press('up', 'right', 'right', 'right', 'right', 'right');
  await box.press('up');
  await box.until('Control.HasFocus(309)');
  await box.press('select');
  await box.untilLabel('Control.GetLabel(120)', 'q');
  assert.equal(await get('activekeyboardlayout'), 'English QWERTY');
});
