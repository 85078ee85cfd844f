// Managing add-ons with five keys and Back.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { storeWith } from '../addons/store/support.js';
import { entriesOf, serveRepository, zipFile } from '../support/addon-store.js';
import { MODULE, PLUGIN, reported, startBoxWith } from '../support/addons.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const MAIN = { 'main.py': 'from probe import report\nreport("ran")' };
const TOOL = { id: 'script.tool', name: 'Tool', requires: ['script.module.x'], files: MAIN };
const OTHERS = [
  { id: 'script.module.x', extension: MODULE },
  { id: 'plugin.video.x', name: 'Clips', extension: PLUGIN },
];
const ASKER = {
  id: 'script.asker',
  files: { 'main.py': 'import sys, xbmc\nxbmc.executebuiltin("%s(%s)" % (sys.argv[1], sys.argv[2]))' },
};

let box, repository;
const stored = (id) => storeWith([], box.home).store.find(id);
const top = (name) => box.until(`Window.IsActive(${name})`);
const folder = (name) => box.untilLabel('Container.FolderName', name);

async function button(label) {
  await box.press(...Array(7).fill('left'));
  await walkTo(box, 'right', label);
  await box.press('select');
}

async function browse(path, name) {
  await box.call('GUI.ActivateWindow', { window: 'addonbrowser', parameters: [path] });
  await folder(name);
}

before(async () => {
  repository = await serveRepository();
  await repository.publish([TOOL, ...OTHERS]);
  const downloads = scratchFolder();
  await zipFile(entriesOf(repository.addon), downloads, 'repository.zip');
  await zipFile(Buffer.from('not a zip'), downloads, 'wrong.zip');
  box = await startBoxWith([ASKER], { env: { HOME: downloads }, args: ['--set', 'general.addonupdates=2'] });
});
after(async () => {
  repository.close();
  await box?.stop();
});

async function pickZip(name) {
  await pick(box, 'Install from a zip');
  await top('filebrowser');
  await pick(box, 'Home folder');
  await box.untilLabel('System.CurrentControl', 'Up one folder');
  await pick(box, name);
}

test("home's menu leads to the browser, where a repository is installed from its zip", async () => {
  await box.until('Control.HasFocus(9145)');
  await box.press('left');
  await pick(box, 'Add-ons');
  await folder('Add-ons');
  await pickZip('wrong.zip');
  await top('okdialog');
  assert.match(await box.label('Control.GetLabel(9)'), /wrong.zip cannot be installed: it is not a zip/);
  await box.press('select');
  await pickZip('repository.zip');
  await top('addonconfirm');
  await button('Install');
  await box.until('System.HasAddon(repository.test)');
});

test('an add-on is installed from it with the permissions that the viewer leaves on, and opened', async () => {
  await walkTo(box, 'up', 'Install from a repository');
  await box.press('select');
  await folder('Repositories');
  await box.press('select');
  await folder('Test repository');
  await pick(box, '[Tool]');
  await top('addoninformation');
  await button('Install');
  await top('addonpermissions');
  assert.match(await box.label('Control.GetLabel(9)'), /from Test repository. It brings script.module.x/);
  await walkTo(box, 'up', /^Use the network/);
  await box.press('select');
  await walkTo(box, 'down', 'Cancel');
  await button('Install');
  await box.untilLabel('System.CurrentControl', 'Open');
  assert.deepEqual([...stored('script.tool').permissions], ['media']);
  await box.press('select');
  await reported(box, 'script.tool', 'ran');
});

test('its page changes permissions, updates, disables and uninstalls', async () => {
  await repository.publish([{ ...TOOL, version: '2.0.0' }, ...OTHERS]);
  await browse('addons://outdated/', 'Updates');
  await pick(box, 'Check now');
  await box.until('Integer.IsEqual(Container.NumItems,3) + !System.HasActiveModalDialog');
  await walkTo(box, 'up', '[Tool]');
  await box.press('select');
  await button('Update');
  await box.untilLabel('ListItem.Property(Addon.Version)', '2.0.0');
  await button('Permissions');
  await box.press('up');
  await pick(box, /^Read your media/);
  await walkTo(box, 'down', 'Cancel');
  await button('Save');
  await button('Disable');
  await box.untilLabel('System.CurrentControl', 'Enable');
  assert.deepEqual([stored('script.tool').permissions.size, stored('script.tool').enabled], [0, false]);

  const data = join(box.home, 'userdata/addon_data/script.tool');
  mkdirSync(data, { recursive: true });
  await button('Uninstall');
  await top('addonconfirm');
  await button('Delete data');
  await box.until('!Window.IsActive(addoninformation) + !System.HasAddon(script.module.x)');
  await waitFor('the data to go', () => !existsSync(data));
});

test('an add-on can only ask for another to be installed or enabled', async () => {
  const ask = async (builtin) => {
    await box.call('Addons.ExecuteAddon', { addonid: 'script.asker', params: [builtin, 'plugin.video.x'] });
    await top('addonconfirm');
  };
  await ask('InstallAddon');
  await box.press('select');
  await box.until('!System.HasActiveModalDialog + !System.HasAddon(plugin.video.x)');
  await ask('InstallAddon');
  await button('Get it');
  await top('addonpermissions');
  await button('Install');
  await box.until('System.HasAddon(plugin.video.x)');

  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: ['addons://sources/video/'] });
  await box.untilLabel('ListItem.FolderPath', 'plugin://plugin.video.x/');
  await box.call('Addons.SetAddonEnabled', ['plugin.video.x', false]);
  await box.untilLabel('ListItem.Label', 'Get more');
  await ask('EnableAddon');
  await button('Enable');
  await box.until('System.AddonIsEnabled(plugin.video.x)');
});
