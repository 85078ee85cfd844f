import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { promisify } from 'node:util';
import { MODULE, PLUGIN, reported, SCRIPT, SERVICE, startBoxWith, writeAddon } from '../../support/addons.js';
import { HEARTH } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { consoleAddon, python } from '../box/console.js';

const ECHO = `import json, sys, xbmc, xbmcaddon
params = dict(sender='test', message='argv', data=[xbmcaddon.Addon().getAddonInfo('id'), *sys.argv])
xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method='JSONRPC.NotifyAll', params=params)))`;

/** Notes each start and each orderly end in a file. */
const diarist = (body) => `import xbmc, xbmcaddon, xbmcvfs
def note(word):
    with open(xbmcvfs.translatePath(xbmcaddon.Addon().getAddonInfo('profile')) + 'diary', 'a') as diary:
        diary.write(word + ' ')
note('start')
${body}
note('end')`;
const WAITING = diarist('xbmc.Monitor().waitForAbort()');

const ADDONS = [
  consoleAddon(),
  { id: 'script.echo', files: { 'main.py': ECHO, 'tools/other.py': ECHO } },
  {
    id: 'script.helper',
    extension: `${MODULE}<extension point="xbmc.python.library" library="run.py"/>`,
    files: { 'run.py': ECHO, 'lib/helper.py': 'WORD = "imported"' },
  },
  {
    id: 'script.importer',
    requires: ['script.helper'],
    files: { 'main.py': 'import helper, probe\nprobe.report("word", helper.WORD)' },
  },
  { id: 'script.waiter', extension: SCRIPT, files: { 'main.py': WAITING } },
  { id: 'service.steady', extension: SERVICE, files: { 'main.py': WAITING } },
  { id: 'service.crashing', extension: SERVICE, files: { 'main.py': diarist('raise ValueError("broken")') } },
  {
    id: 'plugin.video.empty',
    extension: PLUGIN,
    files: { 'main.py': 'import sys, xbmcplugin\nxbmcplugin.endOfDirectory(int(sys.argv[1]))' },
  },
];

let box;
before(async () => (box = await startBoxWith(ADDONS)));
after(() => box.stop());

function diaryOf(id) {
  const path = join(box.home, 'userdata/addon_data', id, 'diary');
  return existsSync(path) ? readFileSync(path, 'utf8').trim() : '';
}
const untilDiary = (id, wanted) =>
  waitFor(
    () => `${id} to note "${wanted}", and not "${diaryOf(id)}"`,
    () => diaryOf(id) === wanted,
  );
const builtin = (command) => python(box, `xbmc.executebuiltin(${JSON.stringify(command)}, True)`);

test('Addons.ExecuteAddon passes params as Kodi 20.1 does', async () => {
  for (const [params, argv] of [
    [undefined, []],
    [{ b: '1,2', a: 'x y' }, ['a=x y', 'b=1', '2']],
    [
      ['a,b', 'c d'],
      ['a', 'b', 'c d'],
    ],
    [['"kept, whole"'], ['kept, whole']],
    ['a,b c', ['a', 'b c']],
    ['?x=1&y=2', ['?x=1&y=2']],
  ]) {
    assert.equal(await box.call('Addons.ExecuteAddon', { addonid: 'script.echo', params, wait: true }), 'OK');
    assert.deepEqual(await box.notification('Other.argv'), ['script.echo', 'main.py', ...argv]);
  }
  for (const addonid of ['script.missing', 'xbmc.python']) {
    assert.equal((await box.request('Addons.ExecuteAddon', { addonid })).error.code, -32602);
  }
});

test('RunScript takes an id or a file of an add-on, and runs it as that add-on', async () => {
  for (const [command, said] of [
    ['RunScript(script.echo, a ,"b, c",,z)', ['script.echo', 'main.py', 'a', 'b, c', '', 'z']],
    ['RunScript(special://home/addons/script.echo/tools/other.py,1)', ['script.echo', 'other.py', '1']],
    ['RunScript(script.helper)', ['script.helper', 'run.py']],
    ['RunAddon(script.helper,x=1)', ['script.helper', 'run.py', 'x=1']],
  ]) {
    await builtin(command);
    assert.deepEqual(await box.notification('Other.argv'), said);
  }
});

test('a file that belongs to no add-on does not run', async () => {
  await builtin(`RunScript(${join(scratchFolder({ 'loose.py': ECHO }), 'loose.py')})`);
  const log = () => readFileSync(join(box.home, 'cache/logs/kodi.log'), 'utf8');
  await waitFor('the reason', () => log().includes('loose.py is not part of an installed add-on'));
});

test('a script imports the modules that it requires', async () => {
  await box.call('Addons.ExecuteAddon', ['script.importer']);
  assert.equal(await reported(box, 'script.importer', 'word'), 'imported');
});

test('wait does not wait for the end, and StopScript asks the script to end', async () => {
  await box.call('Addons.ExecuteAddon', { addonid: 'script.waiter', wait: true });
  await untilDiary('script.waiter', 'start');
  await builtin('StopScript(script.waiter)');
  await untilDiary('script.waiter', 'start end');
});

test('running a plug-in opens its window', async () => {
  await box.call('Addons.ExecuteAddon', { addonid: 'plugin.video.empty', params: { page: '2', a: 'b' } });
  await box.untilLabel('Container.FolderPath', 'plugin://plugin.video.empty/?a=b&page=2');
  assert.equal(await box.holds('Window.IsActive(videos)'), true);
});

test('a service starts when it is installed, and afresh when it is updated', async () => {
  const id = 'service.fresh';
  for (const [version, diary] of [
    ['1.0.0', 'start'],
    ['1.1.0', 'start end start'],
  ]) {
    const folder = writeAddon(scratchFolder(), {
      id,
      version,
      extension: SERVICE,
      files: { 'main.py': WAITING },
    });
    await promisify(execFile)(process.execPath, [
      HEARTH,
      'addon',
      'install',
      folder,
      '--yes',
      '--home',
      box.home,
    ]);
    await untilDiary(id, diary);
  }
});

test('a service runs while it is enabled, and one that crashes is not started again', async () => {
  await untilDiary('service.steady', 'start');
  await box.call('Addons.SetAddonEnabled', ['service.steady', false]);
  await untilDiary('service.steady', 'start end');
  await box.call('Addons.SetAddonEnabled', ['service.steady', true]);
  await untilDiary('service.steady', 'start end start');
  assert.equal(diaryOf('service.crashing'), 'start');
});
