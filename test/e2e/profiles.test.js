import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { reported, startBoxWith } from '../support/addons.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const MASTER = 'Master user';
const PIN = '735190';
const MD5 = createHash('md5').update(PIN).digest('hex');
const INVALID = { code: -32602, message: 'Invalid params.' };

const SCRIPT = {
  id: 'script.guest',
  permissions: ['control'],
  files: {
    'resources/settings.xml': '<settings><setting id="user" type="text" default="nobody"/></settings>',
    'main.py': `import json, sys, xbmc, xbmcaddon, xbmcvfs
from probe import report
def refused(method, *params):
    return 'error' in json.loads(xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method=method, params=params))))
if sys.argv[1] == 'switch':
    xbmc.executebuiltin('LoadProfile(Master user)', True)
    report('switch', [refused('Profiles.LoadProfile', 'Master user'), xbmcvfs.File('special://masterprofile/profiles.json').read()])
elif sys.argv[1] == 'type':
    report('type', [refused('Input.SendText', '${PIN}'), refused('Input.ExecuteAction', 'number1'), refused('Input.Select')])
else:
    before = xbmcaddon.Addon().getSetting('user')
    xbmcaddon.Addon().setSetting('user', sys.argv[1])
    report(sys.argv[1], before)`,
  },
};

const media = scratchFolder({ 'Harbour.nfo': '<movie><title>Harbour</title></movie>' });
const film = join(media, 'Harbour.mkv');
let box;

const load = (profile, value, encryption = 'none') =>
  box.request('Profiles.LoadProfile', { profile, password: value && { value, encryption } });
const names = async () => (await box.call('Profiles.GetProfiles')).profiles.map(({ label }) => label);
const get = async (setting) => (await box.call('Settings.GetSettingValue', [setting])).value;
const set = (setting, value) => box.call('Settings.SetSettingValue', [setting, value]);
const favourites = async () => (await box.call('Favourites.GetFavourites')).limits.total;

async function watched() {
  const { movies } = await box.call('VideoLibrary.GetMovies', [['playcount', 'resume']]);
  return [movies[0].playcount, movies[0].resume.position];
}

async function runScript(argument) {
  await box.call('Addons.ExecuteAddon', [SCRIPT.id, [argument]]);
  return reported(box, SCRIPT.id, argument);
}

async function answer(title, text) {
  await box.notification('Input.OnInputRequested', (asked) => asked.title === title);
  await box.call('Input.SendText', [text]);
}

async function openTile(label) {
  await box.call('GUI.ActivateWindow', ['profiles']);
  await box.call('Input.ExecuteAction', ['firstpage']);
  await walkTo(box, 'right', label);
  await box.press('select');
}

async function chooseFor(profile, entry) {
  await openTile(new RegExp(profile));
  await box.until('Window.IsActive(contextmenu)');
  await pick(box, entry);
}

before(async () => {
  ffmpeg('-f lavfi -i color=size=64x64:rate=1:duration=600', film);
  box = await startBoxWith([SCRIPT], { args: ['--source', `movies=${media}`, '--no-scan'] });
  await box.call('VideoLibrary.Scan');
  await box.notification('VideoLibrary.OnScanFinished');
});
after(() => box?.stop());

test("a profile that is added on screen starts with the master's settings, and nothing watched", async () => {
  await set('locale.use24hourclock', '24hours');
  await box.call('VideoLibrary.SetMovieDetails', { movieid: 1, playcount: 2 });
  await box.call('Favourites.AddFavourite', ['Harbour', 'media', film]);
  assert.equal(await runScript('parent'), 'nobody');
  assert.deepEqual(await watched(), [2, 0]);

  await openTile(/Add a profile/);
  await answer('Name of the profile', ' Zoë [B] ');
  await box.untilLabel('System.ProfileCount', '2');
  assert.equal((await load('ZOË [b]')).result, 'OK');
  assert.equal(await box.label('System.ProfileName'), 'Zoë [B]');
  assert.equal(await get('locale.use24hourclock'), '24hours');
  assert.deepEqual([await watched(), await favourites()], [[0, 0], 0]);
  assert.equal(await runScript('child'), 'nobody');
});

test("a switch stops playback, and leaves each profile its own state and the box's settings", async () => {
  await set('locale.use24hourclock', '12hours');
  await set('services.devicename', 'Den');
  await box.call('Player.Open', { item: { movieid: 1 } });
  await box.notification('Player.OnAVStart');
  await box.call('Player.Seek', [1, { percentage: 50 }]);
  await load(MASTER);
  // The connection from before both switches still gets notifications.
  await box.notification('Player.OnStop');
  assert.deepEqual([await watched(), await favourites()], [[2, 0], 1]);
  assert.deepEqual(
    [await get('locale.use24hourclock'), await get('services.devicename')],
    ['24hours', 'Den'],
  );
  assert.equal(await runScript('parent-again'), 'parent');

  await load('Zoë [B]');
  const [plays, position] = await watched();
  assert.ok(plays === 0 && position >= 290, `${plays} plays, at ${position}`);
  assert.equal(await get('locale.use24hourclock'), '12hours');
});

test('a profile is renamed and locked on screen, and its PIN is in no file or log', async () => {
  await chooseFor('Zoë', 'Rename');
  await answer('Name of the profile', 'Kids');
  await box.untilLabel('System.ProfileName', 'Kids');
  await chooseFor('Kids', 'Lock with a PIN');
  await answer('New PIN', PIN);
  await answer('The same PIN again', PIN);
  await box.until('System.HasLoginScreen');
  const { lockmode } = await box.call('Profiles.GetCurrentProfile', [['lockmode']]);
  assert.equal(lockmode, 1);
  const kept = readFileSync(join(box.home, 'userdata/profiles.json'), 'utf8') + box.output;
  assert.ok(!kept.includes(PIN) && !kept.includes(MD5));
});

test('a locked profile takes its PIN, plain, as MD5 or on the TV', async () => {
  await load(MASTER);
  for (const wrong of [[], ['0000'], [PIN, 'md5']])
    assert.deepEqual((await load('Kids', ...wrong)).error, INVALID);
  assert.equal(await box.label('System.ProfileName'), MASTER);
  for (const right of [[PIN], [MD5.toUpperCase(), 'md5']])
    assert.equal((await load('Kids', ...right)).result, 'OK');

  await load(MASTER);
  const asked = box.call('Profiles.LoadProfile', ['Kids', true]);
  await box.until('Window.IsActive(numericinput)');
  assert.deepEqual(await runScript('type'), [true, true, true]);
  await answer('PIN for Kids', '1111');
  await answer('Wrong PIN. Try again', PIN);
  assert.equal(await asked, 'OK');
});

test('an add-on can neither switch nor read the list of PINs', async () => {
  assert.deepEqual(await runScript('switch'), [true, '']);
  assert.equal(await box.label('System.ProfileName'), 'Kids');
});

test('a locked profile is asked for at start, and no key leads past the question', async () => {
  await box.stop();
  box = await startBox({ home: box.home, args: ['--no-scan'] });
  await box.until('Window.IsActive(numericinput)');
  for (const method of ['Input.Back', 'Input.Back', 'Input.Home']) await box.call(method);
  await box.call('GUI.ActivateWindow', ['videos']);
  assert.ok(await box.holds('Window.IsActive(loginscreen) + !System.IsLoggedOn'));
  await box.press('select');
  await answer('PIN for Kids', PIN);
  await box.until('Window.IsActive(home)');
  assert.ok((await watched())[1] >= 290);
});

test('the power menu locks the screen again', async () => {
  await box.press('power');
  await pick(box, 'Switch profile');
  await box.until('Window.IsActive(loginscreen)');
  await box.call('Input.Home');
  assert.ok(await box.holds('Window.IsActive(loginscreen)'));
  await box.press('select');
  await answer('PIN for Kids', PIN);
  await box.until('Window.IsActive(home)');
});

test('each profile has its own language', async () => {
  assert.equal(await set('locale.language', 'resource.language.de_de'), true);
  assert.notEqual((await names())[0], MASTER);
  await load((await names())[0]);
  assert.equal(await box.label('System.ProfileName'), MASTER);
});

test("a master with a PIN removes another's, and adding a profile then takes the master's", async () => {
  await chooseFor(MASTER, 'Lock with a PIN');
  await answer('New PIN', '4321');
  await answer('The same PIN again', '4321');
  await box.until('System.IsMaster');
  await chooseFor('Kids', 'Remove the PIN');
  await waitFor('Kids to be open', async () => (await load('Kids')).result);
  await set('locale.language', 'resource.language.en_gb');
  await openTile(/Add a profile/);
  await answer(`PIN for ${MASTER}`, '4321');
  await answer('Name of the profile', 'KIDS');
  await box.until('Window.IsActive(okdialog)');
  assert.deepEqual(await names(), [MASTER, 'Kids']);
  await box.press('back');

  await chooseFor(MASTER, 'Remove the PIN');
  await answer(`PIN for ${MASTER}`, '4321');
  await box.until('!System.HasLocks');
  await chooseFor('Kids', 'Lock with a PIN');
  await answer('New PIN', PIN);
  await answer('The same PIN again', PIN);
  await box.until('System.HasLoginScreen');
});

test('deleting a locked profile takes its PIN, and leaves nothing of it', async () => {
  await load(MASTER);
  await chooseFor('Kids', 'Delete');
  await answer('PIN for Kids', PIN);
  await box.until('Window.IsActive(yesnodialog)');
  await walkTo(box, 'right', 'Delete');
  await box.press('select');
  await box.untilLabel('System.ProfileCount', '1');
  assert.deepEqual([await names(), await watched()], [[MASTER], [2, 0]]);
  await box.stop();
  assert.deepEqual(readdirSync(join(box.home, 'userdata/profiles')), []);
});
