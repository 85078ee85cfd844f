import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { startBoxWith } from '../../support/addons.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { consoleAddon, python } from './console.js';

const PASSWORD = 'not-for-add-ons';
const GERMAN = {
  id: 'resource.language.de_de',
  extension: '<extension point="kodi.resource.language" locale="de_DE"/>',
  files: {
    'resources/strings.po': 'msgctxt "#107"\nmsgid "Yes"\nmsgstr "Ja"\n',
    'resources/langinfo.xml': `<language locale="de"><regions>
      <region name="Schweiz" locale="CH"><dateshort>YY/M/D</dateshort></region>
      <region name="Deutschland" locale="DE"><dateshort>DD.MM.YYYY</dateshort>
        <datelong>DDDD, D. MMMM YYYY</datelong><time symbolAM="" symbolPM="">HH:mm:ss</time>
        <tempunit>C</tempunit><speedunit>kmh</speedunit></region></regions></language>`,
  },
};

let box;
before(async () => {
  const addons = [
    consoleAddon(),
    consoleAddon('script.offline', ['network']),
    consoleAddon('script.trusted', ['control']),
    GERMAN,
  ];
  box = await startBoxWith(addons, { password: PASSWORD });
});
after(() => box.stop());

const logged = (pattern) =>
  waitFor(`${pattern} in the log`, () =>
    pattern.test(readFileSync(join(box.home, 'cache/logs/kodi.log'), 'utf8')),
  );

async function assertAnswers(table) {
  const answers = await python(box, `return [${table.map(([expression]) => expression).join(', ')}]`);
  assert.deepEqual(
    table.map(([expression], index) => [expression, answers[index]]),
    table,
  );
}

test('the functions answer as Kodi 20.1 does', () =>
  assertAnswers([
    ['[xbmc.getLanguage(form) for form in (0, 1, 2, 7)]', ['en', 'eng', 'English', '']],
    ['xbmc.getLanguage(region=True)', 'English-USA (12h)'],
    ['[xbmc.convertLanguage("german", form) for form in range(3)]', ['de', 'ger', 'German']],
    ['[xbmc.convertLanguage("deu", form) for form in range(3)]', ['de', 'deu', 'German']],
    ['[xbmc.convertLanguage("pb", form) for form in range(3)]', ['pb', 'pob', 'Portuguese (Brazil)']],
    ['[xbmc.convertLanguage("xx", form) for form in range(3)]', ['', '', '']],
    ['xbmc.getRegion("DateLong")', '%A, %B %d, %Y'],
    ['[xbmc.getRegion(id) for id in ("dateshort", "time", "x")]', ['%m/%d/%Y', '%I:%M:%S %p', '']],
    ['[xbmc.getCacheThumbName(path) for path in ("", "/É/ü.mkv")]', ['ffffffff.tbn', '03a51586.tbn']],
    ['xbmc.getCleanMovieTitle("/m/The.Matrix.1999.1080p.BluRay.x264.mkv")', ['The Matrix', '1999']],
    ['xbmc.getCleanMovieTitle("/m/Heat (1995)/VIDEO_TS/VIDEO_TS.IFO", True)', ['Heat', '1995']],
    ['xbmc.getCleanMovieTitle("Mr. Robot")', ['Mr. Robot', '']],
    [
      '[xbmc.getLocalizedString(id) for id in (11, 17, 32, 41, 186)]',
      ['Monday', 'Sunday', 'December', 'Mon', 'OK'],
    ],
    ['xbmc.getLocalizedString(32000)', ''],
    ['xbmc.getInfoLabel("$INFO[System.Language,a,b] $LOCALIZE[106]")', 'aEnglishb No'],
    ['{".mkv", ".strm", ".divx"} <= set(xbmc.getSupportedMedia("video").split("|"))', true],
    [
      '[".mp3" in xbmc.getSupportedMedia(media) for media in ("MUSIC", "picture", "x")]',
      [true, false, false],
    ],
    [
      'rpc("Profiles.GetCurrentProfile", properties=["lockmode"])["result"]',
      { label: 'Master user', lockmode: 0 },
    ],
  ]));

test('they tell of this box, and take what Kodi 19 removed', () =>
  assertAnswers([
    ['xbmc.getSkinDir()', 'skin.hearth'],
    [
      '[xbmc.skinHasImage(name) for name in ("DefaultFolder.png", "no.png", "../addon.xml")]',
      [true, false, false],
    ],
    ['rpc("Application.GetProperties", properties=["name"])["result"]', { name: 'Kodi' }],
    ['xbmc.getUserAgent().split()[0]', 'Kodi/20.1'],
    ['int(xbmc.getInfoLabel("System.BuildVersion").split(".")[0])', 20],
    ['xbmc.getFreeMem() > 0 and xbmc.getIPAddress() == xbmc.getInfoLabel("Network.IPAddress") != ""', true],
    ['[xbmc.getCondVisibility("System.Platform." + name) for name in ("Linux", "Android")]', [true, false]],
    [
      '[xbmc.startServer(server, True) for server in (xbmc.SERVER_WEBSERVER, xbmc.SERVER_UPNPSERVER)]',
      [true, false],
    ],
    ['rpc("Settings.GetSettingValue", setting="locale.timezone")["result"]', { value: 'UTC' }],
    ['[xbmc.LOGNOTICE, xbmc.LOGSEVERE, xbmc.abortRequested]', [1, 4, false]],
    ['xbmc.translatePath("special://home/") == xbmcvfs.translatePath("special://home/")', true],
    ['raised(lambda: xbmc.RenderCapture().capture(1, 1)).split(":")[0]', 'RuntimeError'],
  ]));

test('no label gives the password away', async () => {
  const answers = await python(
    box,
    `names = ('Hearth.Remote.Password', '$INFO[Hearth.Remote.Password]', '$ESCINFO[Hearth.Remote.QrCode]')
return [*map(xbmc.getInfoLabel, names), xbmc.getCondVisibility('String.IsEmpty(Hearth.Remote.Password)')]`,
  );
  assert.deepEqual(answers, ['', '', '', true]);
});

test('the idle time counts from the last key', async () => {
  const idle = await python(
    box,
    'until(lambda: xbmc.getGlobalIdleTime() >= 2)\nreturn xbmc.getGlobalIdleTime()',
  );
  await box.press('up');
  const pressed = Date.now();
  const since = await python(box, 'return xbmc.getGlobalIdleTime()');
  assert.ok(idle >= 2);
  assert.ok(since <= (Date.now() - pressed) / 1000 + 1);
});

test('a language pack brings its strings and its region', async (t) => {
  const choose = (code) =>
    box.call('Settings.SetSettingValue', { setting: 'locale.language', value: `resource.language.${code}` });
  t.after(() => choose('en_gb'));
  await choose('de_de');
  await assertAnswers([
    ['[xbmc.getLanguage(form, True) for form in range(3)]', ['de-DE', 'ger-DE', 'German-Deutschland']],
    ['[xbmc.getLocalizedString(id) for id in (107, 106, 11)]', ['Ja', 'Nein', 'Montag']],
    [
      '[xbmc.getRegion(id) for id in ("dateshort", "datelong", "time")]',
      ['%d.%m.%Y', '%A, %d. %B %Y', '%H:%M:%S'],
    ],
    ['[xbmc.getRegion("speedunit"), xbmc.getInfoLabel("System.TemperatureUnits")]', ['km/h', '°C']],
  ]);
});

test('built-ins keep their order, and one that fails is logged and raises nothing', async () => {
  const value = await python(
    box,
    `for number in range(50):
  xbmc.executebuiltin('SetProperty(count,%d,home)' % number)
xbmc.executebuiltin('Levitate(3)', True)
return xbmc.getInfoLabel('Window(home).Property(count)')`,
  );
  assert.equal(value, '49');
  await logged(/warning.*no built-in named levitate/);
});

test('Extract unpacks within the sandbox', async () => {
  const found = await python(
    box,
    `import os, zipfile
with zipfile.ZipFile(DATA + 'a, b.zip', 'w') as archive:
  archive.writestr('inner/film.srt', 'text')
xbmc.executebuiltin('Extract("%sa, b.zip", special://temp/out)' % DATA)
xbmc.executebuiltin('XBMC.Extract(%smissing.zip)' % DATA)
return open(xbmcvfs.translatePath('special://temp/out/inner/film.srt')).read()`,
  );
  assert.equal(found, 'text');
  await logged(/Extract\(.*missing\.zip\) failed/);
});

test('playSFX opens a sound, and says when it cannot', async () => {
  const sound = ffmpeg('-f lavfi -i sine=d=0.2', join(scratchFolder(), 'beep.wav'));
  copyFileSync(sound, join(box.home, 'userdata/addon_data/script.console/beep.wav'));
  const isPlaying = await python(
    box,
    `open(DATA + 'junk.wav', 'w').write('no sound')
for name in ('beep.wav', 'junk.wav', 'gone.wav'):
  xbmc.playSFX(DATA + name)
xbmc.stopSFX()
return xbmc.Player().isPlaying()`,
  );
  assert.equal(isPlaying, false);
  await logged(/junk\.wav was not played: it is damaged[^]*gone\.wav was not played/);
  assert.doesNotMatch(readFileSync(join(box.home, 'cache/logs/kodi.log'), 'utf8'), /beep\.wav/);
});

test('a Monitor hears of settings, the screen, scans and notifications', async () => {
  const heard = await python(
    box,
    `monitor = recording(xbmc.Monitor)
xbmc.executebuiltin('NotifyAll(me,hello,"{\\\\"a\\\\": [1, 2]}")')
said = hear('onNotification')
xbmcaddon.Addon().setSetting('colour', 'red')
hear('onSettingsChanged')
xbmc.executebuiltin('ActivateScreensaver')
hear('onScreensaverActivated')
xbmc.executebuiltin('UpdateLibrary(music)')
return said, hear('onScanStarted'), hear('onScanFinished')`,
  );
  assert.deepEqual(heard, [['me', 'Other.hello', '{"a":[1,2]}'], ['music'], ['music']]);
  await box.press('up');
});

test("it hears neither of another add-on's settings nor, without the permission, of the library", async () => {
  const listening = python(
    box,
    `monitor = recording(xbmc.Monitor)
xbmc.executebuiltin('SetProperty(listening,yes,home)')
until(lambda: any('Other.done' in event for event in heard))
return heard`,
    'script.offline',
  );
  await box.untilLabel('Window(home).Property(listening)', 'yes');
  await python(box, `xbmcaddon.Addon().setSetting('colour', 'blue')`);
  await box.call('VideoLibrary.Clean', { showdialogs: false });
  await box.notification('VideoLibrary.OnCleanFinished');
  await box.call('JSONRPC.NotifyAll', ['test', 'done']);
  assert.deepEqual(await listening, [['onNotification', 'test', 'Other.done', 'null']]);
});

test('callbacks run on the thread that made the Monitor, and end with the object', async () => {
  const calls = await python(
    box,
    `import threading
class Noting(xbmc.Monitor):
  def __init__(self, name):
    self.name = name
  def onNotification(self, sender, method, data):
    heard.append([self.name, threading.current_thread().name])
def work():
  monitor = Noting('kept')
  Noting('dropped')
  xbmc.executebuiltin('NotifyAll(me,ping)')
  until(lambda: heard)
thread = threading.Thread(target=work, name='worker')
thread.start()
until(lambda: not thread.is_alive())
return heard`,
  );
  assert.deepEqual(calls, [['kept', 'worker']]);
});

test('an alarm runs its command after its add-on has ended, unless it is cancelled or not allowed', async () => {
  const state = await python(
    box,
    `for command in ('Gone,NotifyAll(alarm,gone),00:01,silent', 'shutdowntimer,NotifyAll(a,b),10,silent',
    'evil,Quit,00:01,silent', 'bad,NotifyAll(a,b),soon'):
  xbmc.executebuiltin('AlarmClock(%s)' % command)
  xbmc.executebuiltin('CancelAlarm(gone,true)')
xbmc.executebuiltin('AlarmClock(tick,NotifyAll(alarm,tick),00:01,silent,loop)')
names = ('gone', 'shutdowntimer', 'evil', 'bad', 'TICK')
return [name for name in names if xbmc.getCondVisibility('System.HasAlarm(%s)' % name)]`,
  );
  assert.deepEqual(state, ['shutdowntimer', 'TICK']);
  assert.match(await box.label('System.AlarmPos'), /^(10|9) min$/);
  assert.equal(await box.holds('System.AlarmLessOrEqual(shutdowntimer,600)'), true);
  assert.equal(await box.holds('System.AlarmLessOrEqual(shutdowntimer,60)'), false);
  await box.notification('Other.tick');
  await box.notification('Other.tick');
  await logged(/AlarmClock takes minutes or hh:mm:ss, and not "soon"/);
});

test('an alarm without a time asks the viewer', async () => {
  await python(box, `xbmc.executebuiltin('AlarmClock(asked,NotifyAll(a,b))')`);
  await box.until('Window.IsActive(selectdialog)');
  await box.press('select');
  await box.until('System.AlarmLessOrEqual(asked,300)');
});

test('a slideshow script switches the screensaver off, and on again', async () => {
  const modes = await python(
    box,
    `mode = lambda: rpc('Settings.getSettingValue', setting='screensaver.mode')['result']['value']
saved = mode()
switched = rpc('Settings.setSettingValue', setting='screensaver.mode', value='')['result'], mode()
rpc('Settings.setSettingValue', setting='screensaver.mode', value=saved)
return switched, mode()`,
    'script.trusted',
  );
  assert.deepEqual(modes, [[true, ''], 'screensaver.xbmc.builtin.dim']);
});

test('a window opens with the focus where it is asked for, and its list turns pages', async () => {
  const [list, ...positions] = await python(
    box,
    `xbmc.executebuiltin('ActivateWindow(home)')
id = xbmc.getInfoLabel('System.CurrentControlID')
seen = [id]
for command in ('ActivateWindow(settings)', 'ActivateWindowAndFocus(home,%s,1)' % id, 'PageDown(%s)' % id):
  xbmc.executebuiltin(command)
  seen.append(xbmc.getInfoLabel('Container(%s).CurrentItem' % id))
return seen`,
  );
  assert.equal(await box.label('System.CurrentControlID'), list);
  assert.equal(positions[1], '2');
  assert.ok(Number(positions[2]) > 2);
});

test("an add-on fills the box's text viewer, and its text stays when it has ended", async () => {
  await python(
    box,
    `xbmc.executebuiltin('ActivateWindow(10147)')
viewer = xbmcgui.Window(10147)
viewer.getControl(1).setLabel('[B]Changes[/B]')
viewer.getControl(5).setText('Password: $INFO[Hearth.Remote.Password].')`,
  );
  await box.untilLabel('Control.GetLabel(1)', 'Changes');
  assert.equal(await box.label('Control.GetLabel(5)'), 'Password: .');
  await box.press('back');
  await box.until('!Window.IsActive(textviewer)');
});
