import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { ID, ran, runsOf, shop, URL } from '../addons/plugins/shop.js';
import { PLUGIN, reported, startBoxWith } from '../support/addons.js';
import { waitFor } from '../support/wait.js';

const CODE = `
def root():
    for name in 'films fresh refuse crash hang ask'.split(): add(name, name, folder=True)
    add('action', 'action')
    end()

def films():
    xbmcplugin.setContent(H, 'movies')
    xbmcplugin.setPluginCategory(H, '[B]Films[/B]')
    xbmcplugin.setProperty(H, 'Page', '1')
    xbmcplugin.addSortMethod(H, xbmcplugin.SORT_METHOD_LABEL_IGNORE_THE)
    xbmcplugin.addSortMethod(H, xbmcplugin.SORT_METHOD_VIDEO_YEAR, '%T[ (%G)]')
    add('More', 'paged', folder=True, SpecialSort='bottom')
    add('z', 'x?1', playable=True, video={'title': 'Zebra', 'year': 1950, 'genre': 'Nature'})
    item = ListItem('[COLOR red]The Apple[/COLOR] $INFO[System.Time]')
    item.setInfo('video', {'year': 2000, 'plot': 'Fruit'})
    item.setProperties({'IsPlayable': 'true', 'Mine': 'yes'})
    item.addContextMenuItems([('[B]Look[/B]', 'RunPlugin(%slook)' % URL), ('Again', 'Container.Refresh'),
                              ('Elsewhere', 'PlayMedia(/etc/hostname)')])
    xbmcplugin.addDirectoryItem(H, URL + 'x?2', item)
    end()

def paged():
    add('Page 2', 'x')
    end(updateListing=True)

def fresh():
    add('Deeper', 'deeper', folder=True)
    end(cacheToDisc=False)

def deeper():
    add('Away', 'away')
    end()

def away(): xbmc.executebuiltin('Container.Update(%sfilms,replace)' % URL)
def refuse(): end(succeeded=False)
def crash(): raise ValueError('no such channel')
def action(): pass
def command(): xbmc.executebuiltin(Q['c'])

def row():
    add('In a row', 'fresh', folder=True)
    end()

def hang():
    xbmc.Monitor().waitForAbort()
    report('stopped')

def ask():
    add('Chose %d' % xbmcgui.Dialog().select('Which', ['a', 'b']), 'x')
    xbmcplugin.setContent(H, 'videos')
    xbmc.executebuiltin('Container.SetViewMode(500)')
    end()

def look():
    names = 'ListItem.Property(mine) ListItem.Plot ListItem.FolderPath Container.PluginName Container.FolderPath'
    report('look', [xbmc.getInfoLabel(name) for name in names.split()])
`;

/** Two pages as the tutorial builds them, told apart by the query. */
const TUTORIAL = `import sys, xbmcgui, xbmcplugin
from urllib.parse import parse_qs, urlencode
handle, query = int(sys.argv[1]), parse_qs(sys.argv[2][1:])
xbmcplugin.setContent(handle, 'movies')
if 'name' in query:
    item = xbmcgui.ListItem(query['name'][0] + ' Video', iconImage='DefaultVideo.png')
    item.addContextMenuItems([('Go up', 'Action(ParentDir)')], replaceItems=True)
    xbmcplugin.addDirectoryItem(handle=handle, url='http://localhost/video.mkv', listitem=item)
else:
    item = xbmcgui.ListItem('Folder One', iconImage='DefaultFolder.png')
    url = sys.argv[0] + '?' + urlencode({'name': 'Folder One'})
    xbmcplugin.addDirectoryItem(handle=handle, url=url, listitem=item, isFolder=True)
xbmcplugin.endOfDirectory(handle)
`;

const CONTEXT = {
  id: 'context.notes',
  extension: `<extension point="kodi.context.item"><menu id="kodi.core.main">
    <item library="main.py"><label>Never</label><visible>String.IsEqual(ListItem.Year,1900)</visible></item>
    <menu><label>Notes</label>
      <item library="main.py" args="add"><label>32000</label><visible>String.IsEqual(ListItem.Year,2000)</visible></item>
    </menu></menu></extension>`,
  files: {
    'resources/language/resource.language.en_gb/strings.po':
      'msgctxt "#32000"\nmsgid "Add a note"\nmsgstr ""\n',
    'main.py': `import sys\nfrom probe import report\nreport('item', [sys.argv, sys.listitem.getPath(), sys.listitem.getVideoInfoTag().getPlot()])`,
  },
};

const SKIN = {
  id: 'skin.rows',
  extension:
    '<extension point="xbmc.gui.skin"><res width="1920" height="1080" default="true" folder="xml"/></extension>',
  files: {
    'xml/Home.xml': `<window><defaultcontrol always="true">5</defaultcontrol><controls><control type="list" id="5"><height>500</height>
      <itemlayout height="50"/><focusedlayout height="50"/><content target="music">${URL}row</content>
    </control></controls></window>`,
  },
};

let box;
before(async () => {
  const tutorial = { id: 'plugin.video.tutorial', extension: PLUGIN, files: { 'main.py': TUTORIAL } };
  box = await startBoxWith([shop(CODE), tutorial, CONTEXT, SKIN]);
});
after(() => box.stop());

async function at(path) {
  await box.untilLabel('Container.FolderPath', path);
  await box.until('!Container.IsUpdating');
}
async function open(path, ...rest) {
  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: [path, ...rest] });
  await at(path);
}
async function labels(field = 'Label') {
  const count = Number(await box.label('Container.NumItems'));
  const names = Array.from({ length: count }, (_, index) => `Container.ListItemAbsolute(${index}).${field}`);
  const found = await box.call('XBMC.GetInfoLabels', { labels: names });
  return names.map((name) => found[name]);
}
async function focus(label, info = 'ListItem.Label', key = 'down') {
  await waitFor(
    `${label} to have the focus`,
    async () => (await box.label(info)).startsWith(label) || box.press(key),
  );
}
async function pick(label) {
  await focus(label);
  await box.press('select');
}
async function pickInMenu(label) {
  await box.until('Window.IsActive(contextmenu)');
  await focus(label, 'System.CurrentControl');
  await box.press('select');
}
const menu = () => box.call('Input.ContextMenu');
const APPLE = 'The Apple $INFO[System.Time]';

test("the tutorial's plug-in leads from page to page", async () => {
  await open('plugin://plugin.video.tutorial/');
  await box.press('select');
  await box.untilLabel('ListItem.Label', 'Folder One Video');
  assert.equal(await box.label('ListItem.Icon'), 'DefaultVideo.png');
  await menu();
  await pickInMenu('Go up');
  await box.untilLabel('ListItem.Label', 'Folder One');
});

test('content chooses the view, and sort methods the order and the labels', async () => {
  await open(`${URL}films`);
  assert.ok(await box.holds('Control.HasFocus(51) + Container.Content(movies)'));
  assert.deepEqual(await labels(), [APPLE, 'Zebra', 'More']);
  assert.deepEqual(
    [await box.label('Container.PluginCategory'), await box.label('Container.Property(page)')],
    ['Films', '1'],
  );
  await menu();
  await pickInMenu('Sort: Name');
  await box.until('Window.IsActive(selectdialog)');
  await pick('Year');
  await box.untilLabel('ListItem.Label', 'Zebra (Nature)');
  assert.deepEqual(await labels('Label2'), ['1950', '2000', '']);
  assert.equal(runsOf(box, 'films').length, 1);
});

test('built-ins choose among the orders of a plug-in', async () => {
  await open(`${URL}films`);
  for (const [c, method, first] of [
    ['Container.SetSortMethod(1)', 'Name', APPLE],
    ['Container.SetSortDirection', 'Name', 'Zebra'],
    ['Container.NextSortMethod', 'Year', 'Zebra (Nature)'],
  ]) {
    await box.request('Files.GetDirectory', { directory: `${URL}command?${new URLSearchParams({ c })}` });
    await box.untilLabel('ListItem.Label', first);
    assert.equal(await box.label('Container.SortMethod'), method);
  }
});

test('the Videos window leads to its plug-ins', async () => {
  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: ['sources://video/'] });
  await at('');
  await pick('Add-ons');
  await at('addons://sources/video/');
  await pick('Shop');
  await box.untilLabel('Container.PluginName', ID);
});

test("an item's menu runs its commands through the guard", async () => {
  await open(`${URL}films`);
  await focus('The Apple', 'ListItem.Label', 'right');
  await menu();
  await pickInMenu('Look');
  assert.deepEqual(await reported(box, ID, 'look'), ['yes', 'Fruit', `${URL}x?2`, ID, `${URL}films`]);
  assert.equal(runsOf(box, 'look')[0][1], '-1');
  const before = runsOf(box, 'films').length;
  await menu();
  await pickInMenu('Again');
  await ran(box, 'films', before + 1);
  await at(`${URL}films`);
  assert.equal(await box.label('ListItem.Label'), APPLE);
  await menu();
  await pickInMenu('Elsewhere');
  await waitFor('a refusal', () => /read \/etc\/hostname/.test(box.output));
});

test('a context item add-on appears where its condition holds, and is given the item', async () => {
  await open(`${URL}films`);
  await focus('The Apple', 'ListItem.Label', 'right');
  await menu();
  await pickInMenu('Notes');
  await pickInMenu('Add a note');
  assert.deepEqual(await reported(box, CONTEXT.id, 'item'), [[CONTEXT.id, 'add'], `${URL}x?2`, 'Fruit']);
});

test('Back returns to a kept folder, unless cacheToDisc is off', async () => {
  await open(URL);
  const before = runsOf(box, '').length;
  for (const name of ['fresh', 'Deeper']) {
    await pick(name);
    await at(URL + name.toLowerCase());
  }
  for (const route of ['fresh', '']) {
    await box.press('back');
    await at(URL + route);
  }
  assert.deepEqual([runsOf(box, 'fresh').length, runsOf(box, '').length], [2, before]);
  assert.equal(await box.label('ListItem.Label'), 'fresh');
});

test('updateListing and Container.Update with replace leave no way back to the folders between', async () => {
  await open(URL);
  for (const [name, route] of [
    ['fresh', 'fresh'],
    ['Deeper', 'deeper'],
    ['Away', 'films'],
  ]) {
    await pick(name);
    await at(URL + route);
  }
  await focus('More', 'ListItem.Label', 'right');
  await box.press('select');
  await at(`${URL}paged`);
  await box.press('back');
  await at(URL);
});

test('a folder that declines or fails is not entered, and only the failure is shown', async () => {
  await open(URL);
  await pick('refuse');
  await ran(box, 'refuse');
  await at(URL);
  await pick('crash');
  await box.until('Window.IsActive(notification)');
  await at(URL);
  await open(`${URL}crash`);
  assert.match(await box.label('Hearth.FolderProblem'), /Shop.*no such channel/);
});

test('Back stops a folder that hangs', async () => {
  await open(URL);
  await pick('hang');
  await ran(box, 'hang');
  assert.ok(await box.holds('Container.IsUpdating'));
  await box.press('back');
  assert.ok(await reported(box, ID, 'stopped'));
  await at(URL);
});

test('a plug-in may ask a question and choose a view while it lists', async () => {
  await open(URL);
  await pick('ask');
  await box.until('Window.IsActive(selectdialog)');
  await box.press('down', 'select');
  await box.untilLabel('ListItem.Label', 'Chose 1');
  await box.until('Control.IsVisible(500)');
});

test('an item that is neither folder nor playable runs without a handle, also as a favourite', async () => {
  await open(URL);
  await pick('action');
  assert.deepEqual(await ran(box, 'action'), [`${URL}action`, '-1', '', 'resume:false']);
  await menu();
  await pickInMenu('Add to favourites');
  await box.call('GUI.ActivateWindow', { window: 'favouritesbrowser' });
  await box.untilLabel('Container.FolderPath', 'favourites://');
  await pick('action');
  await ran(box, 'action', 2);
});

test('with return, Back leaves the window, as does a folder that declines', async () => {
  await box.call('GUI.ActivateWindow', { window: 'home' });
  await open(URL, 'return');
  await box.press('back');
  await box.until('Window.IsActive(home)');
  const before = runsOf(box, 'refuse').length;
  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: [`${URL}refuse`, 'return'] });
  await ran(box, 'refuse', before + 1);
  await box.until('Window.IsActive(home)');
});

test("a skin's list is filled by a plug-in", async () => {
  await box.call('Settings.SetSettingValue', { setting: 'lookandfeel.skin', value: SKIN.id });
  await box.until('Control.HasFocus(5) + String.IsEqual(ListItem.Label,In a row)');
  await box.press('select');
  await at(`${URL}fresh`);
  assert.ok(await box.holds('Window.IsActive(music)'));
});
