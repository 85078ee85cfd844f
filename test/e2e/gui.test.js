import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, beforeEach, test } from 'node:test';
import sharp from 'sharp';
import { NO_VISUALIZER, startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { atOnce, near, pick, untilAtRest, untilPixel, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const TRICKY = '[B]$INFO[System.Language],Quit(),"$LOCALIZE[3]"[CR]<b>&.mkv';
const media = scratchFolder({
  [`videos/${TRICKY}`]: 'no film',
  'videos/Empty/.keep': '',
  'music/.keep': '',
  'nested/a/b/c/.keep': '',
  'pictures/z.jpg': 'no picture',
});
let box;

before(async () => {
  for (const [track, title] of ['One', 'Two'].entries()) {
    ffmpeg(`-f lavfi -i sine=d=120:r=8000 -metadata title=${title}`, join(media, `music/${track}.flac`));
  }
  // Red on the left and blue on the right as stored; EXIF turns red to the top.
  const halves = { create: { width: 100, height: 100, channels: 3, background: 'red' } };
  await sharp(halves)
    .extend({ right: 100, background: 'blue' })
    .withMetadata({ orientation: 6 })
    .toFile(join(media, 'pictures/a.jpg'));
  const keymap = '<keymap><global><remote><red>ReloadSkin</red></remote></global></keymap>';
  box = await startBox({
    home: scratchFolder({ 'userdata/keymaps/reload.xml': keymap }),
    args: NO_VISUALIZER,
  });
});
after(() => box.stop());
beforeEach(() => box.call('GUI.ActivateWindow', { window: 'home' }));

const browse = (window, path) => box.call('GUI.ActivateWindow', { window, parameters: [join(media, path)] });
const sources = async (kind) => (await box.call('Files.GetSources', { media: kind })).sources;
const setting = async (id) => (await box.call('Settings.GetSettingValue', { setting: id })).value;

test('without sources, home offers to add one; a wrong path is explained and a right one is added', async () => {
  await box.untilLabel('System.CurrentControl', 'Add a source');
  await box.press('right');
  assert.equal(await box.label('System.CurrentControl'), 'Try demo media');
  await box.press('left', 'select');
  await pick(box, 'Type its path instead');
  assert.deepEqual(await box.notification('Input.OnInputRequested'), {
    title: 'Path of the folder',
    type: 'keyboard',
    value: '',
  });
  await box.call('Input.SendText', { text: join(media, 'absent') });
  await box.notification('Input.OnInputFinished');
  await box.untilLabel('System.CurrentControl', 'Add');
  await box.press('select');
  await box.untilLabel('Control.GetLabel(9)', /absent/);

  await box.press('select', 'up');
  await pick(box, 'Type its path instead');
  await box.call('Input.SendText', { text: media });
  await box.untilLabel('System.CurrentControl', 'Add');
  await box.press('up');
  await pick(box, /^Choose a folder/);
  await box.untilLabel('System.CurrentControl', 'Up one folder');
  await pick(box, 'videos');
  await box.untilLabel('Control.GetLabel(412)', join(media, 'videos/'));
  await box.press('right', 'select');
  await box.untilLabel('System.CurrentControl', 'Add');
  await box.press('select');
  await box.until('Hearth.HasSources');
  assert.deepEqual(await sources('video'), [{ file: join(media, 'videos/'), label: 'videos' }]);
});

test('the on-screen keyboard renames a source with five keys', async () => {
  await box.call('GUI.ActivateWindow', { window: 'videos' });
  await box.press('menu');
  await pick(box, 'Rename source');
  await box.press('up', 'up', 'select', 'down', 'down', 'right', 'select', 'select');
  assert.equal(await box.label('Control.GetLabel(312)'), 'videosWw');
  await box.press('up', 'up');
  await walkTo(box, 'right', '⌫');
  await box.press('select', 'right', 'select');
  await box.untilLabel('System.CurrentControl', '[videosW]');
});

test('a file name stays text, an empty folder says so, and Back retraces the way', async () => {
  await box.call('GUI.ActivateWindow', { window: 'videos' });
  await box.press('select');
  await box.untilLabel('System.CurrentControl', '[Empty]');
  await box.press('select');
  await box.untilLabel('Container.FolderName', 'Empty');
  assert.equal(await box.label('Container.NumItems'), '0');
  await box.press('back');
  await box.untilLabel('System.CurrentControl', '[Empty]');
  await box.press('down');
  assert.equal(await box.label('ListItem.Label'), TRICKY);
  await box.press('back', 'back');
  await box.until('Window.IsActive(home)');
});

test('Back that is pressed while a folder loads leads on to the one before', async () => {
  await browse('videos', 'nested');
  for (const name of ['[a]', '[b]']) {
    await box.untilLabel('System.CurrentControl', name);
    await box.press('select');
  }
  await box.untilLabel('System.CurrentControl', '[c]');
  atOnce(box, 'Input.Back', 'Input.Back');
  await box.untilLabel('System.CurrentControl', '[a]');
});

test('a folder that is gone says why, and is not called empty', async () => {
  await browse('videos', 'absent');
  await box.untilLabel('Hearth.FolderProblem', /absent/);
  await box.press('back');
  await box.untilLabel('Hearth.FolderProblem', '');
});

test('reloading the skin keeps the slideshow, and the folder that Back leads to', async () => {
  await browse('pictures', 'pictures');
  await box.untilLabel('System.CurrentControl', 'a.jpg');
  await box.press('select');
  await box.until('Window.IsActive(slideshow)');
  await box.press('red');
  assert.ok(await box.holds('Window.IsActive(slideshow) + Slideshow.IsActive'));
  await box.press('back');
  await box.untilLabel('System.CurrentControl', 'a.jpg');
});

test('the side menu keeps its focus when "Now playing" comes and goes', async () => {
  await box.press('left');
  await walkTo(box, 'down', 'Settings');
  await box.call('Player.Open', { item: { file: join(media, 'music/0.flac') } });
  await box.until('Player.HasMedia + !Window.IsActive(busydialog)');
  assert.equal(await box.label('System.CurrentControl'), 'Settings');
  await box.press('stop');
  await box.until('!Player.HasMedia');
  assert.equal(await box.label('System.CurrentControl'), 'Settings');
  await box.press('right');
});

test('a broken file gives a message, and the list is still there', async () => {
  await browse('videos', 'videos');
  await box.untilLabel('Container.NumItems', '2');
  await pick(box, TRICKY);
  await box.notification('Player.OnStop');
  await box.until('Window.IsActive(notification) + Window.IsActive(videos) + !Window.IsActive(busydialog)');
});

test('the context menu marks a file as watched and changes the view', async () => {
  await browse('videos', 'videos');
  await box.untilLabel('Container.NumItems', '2');
  await box.press('down');
  await box.call('Input.ButtonEvent', { button: 'select', keymap: 'R1', holdtime: 1000 });
  await pick(box, 'Mark as watched');
  await box.untilLabel('ListItem.PlayCount', '1');
  await box.press('menu');
  await pick(box, 'View: List');
  await box.until('Control.HasFocus(500) + !Control.IsVisible(50)');
  assert.equal(await box.label('ListItem.Label'), TRICKY);
});

test('a song opens now playing with its folder as the queue, which can be rearranged', async () => {
  await browse('music', 'music');
  await box.untilLabel('System.CurrentControl', 'One');
  await box.press('select');
  await box.until('Window.IsActive(visualisation)');
  await box.press('select');
  await walkTo(box, 'right', /^Queue/);
  await box.press('select');
  await box.until('Window.IsActive(musicplaylist) + ListItem.IsPlaying + !Control.IsVisible(3)');
  await box.press('menu');
  await pick(box, 'Move down');
  const { items } = await box.call('Playlist.GetItems', { playlistid: 0, properties: ['file'] });
  assert.deepEqual(
    items.map(({ file }) => basename(file)),
    ['1.flac', '0.flac'],
  );
  await box.press('stop');
  await box.until('!Player.HasMedia');
  await box.press('back');
  await box.until('Window.IsActive(music)');
});

test('a picture is shown upright by EXIF, can be turned, and Back ends the slideshow', async () => {
  await browse('pictures', 'pictures');
  await box.untilLabel('System.CurrentControl', 'a.jpg');
  await box.press('select');
  const upright = await untilPixel(box, 0.5, 0.3, [255, 0, 0]);
  assert.ok(near(upright.at(0.5, 0.7), [0, 0, 255]));
  assert.ok(near(upright.at(0.2, 0.5), [0, 0, 0]));
  await box.call('Input.ExecuteAction', { action: 'rotate' });
  await untilPixel(box, 0.8, 0.5, [255, 0, 0]);
  await box.press('right');
  await waitFor('a report of the broken picture', () => box.output.includes('z.jpg cannot be shown'));
  await box.press('back');
  await box.until('Window.IsActive(pictures) + !Slideshow.IsActive');
});

test('settings change from the remote: a switch, a choice and a list', async () => {
  await box.call('GUI.ActivateWindow', { window: 'mediasettings' });
  await box.press('right');
  await pick(box, /^File name endings/);
  await waitFor('the switch', async () => (await setting('filelists.showextensions')) === false);

  await box.call('GUI.ActivateWindow', { window: 'home' });
  await box.call('GUI.ActivateWindow', { window: 'mediasettings' });
  assert.match(await box.label('System.CurrentControl'), /^File name endings/);
  assert.ok(await box.holds(`ControlGroup(5).HasFocus(${await box.label('System.CurrentControlID')})`));

  await box.call('GUI.ActivateWindow', { window: 'interfacesettings' });
  await pick(box, /^Screensaver/);
  await box.press('select');
  await pick(box, 'Black');
  await box.untilLabel('System.CurrentControl', 'Screensaver (Black)');

  await box.call('GUI.ActivateWindow', { window: 'playersettings' });
  const steps = await setting('videoplayer.seeksteps');
  await box.press('right', 'select');
  await pick(box, '-10 min');
  await box.press('right', 'select');
  await waitFor('the list', async () => (await setting('videoplayer.seeksteps')).length === steps.length - 1);
});

test('a password can be shown while it is typed, and a refused value is explained', async () => {
  await box.call('GUI.ActivateWindow', { window: 'servicesettings' });
  await pick(box, /^Remote control/);
  await pick(box, /^Password/);
  await box.press('select', 'up', 'up');
  assert.notEqual(await box.label('Control.GetLabel(312)'), 'q');
  await box.press('select');
  assert.equal(await box.label('Control.GetLabel(312)'), 'q');
  await box.call('Input.SendText', { text: '' });
  await box.untilLabel('Control.GetLabel(9)', 'It cannot be empty.');
});

test('the screensaver covers the screen, and the key that ends it does nothing else', async () => {
  await box.press('power');
  await pick(box, 'Start the screensaver');
  await box.notification('GUI.OnScreensaverActivated');
  await untilAtRest(box);
  assert.ok((await box.screenshot()).data.every((channel) => channel === 0));
  const focused = await box.label('System.CurrentControl');
  await box.press('left');
  assert.deepEqual(await box.notification('GUI.OnScreensaverDeactivated'), { shuttingdown: false });
  assert.equal(await box.label('System.CurrentControl'), focused);
});

test('every window of the default skin opens without a complaint', async () => {
  const { types } = await box.call('JSONRPC.Introspect', { filter: { id: 'GUI.Window', type: 'type' } });
  const opened = [];
  for (const window of types['GUI.Window'].enums) {
    if ((await box.request('GUI.ActivateWindow', { window })).error) continue;
    opened.push(window);
    await box.screenshot();
    await box.press('back');
  }
  await box.call('GUI.ActivateWindow', { window: 'settings' });
  await box.press('down');
  await walkTo(box, 'right', /Phone remote/);
  await box.press('select');
  await box.until('Window.IsActive(1100)');
  await untilAtRest(box, 300);
  const files = readdirSync(new URL('../../ui/skins/skin.hearth/xml', import.meta.url));
  assert.ok(opened.length >= files.filter((name) => /^(Dialog|My|Settings)/.test(name)).length);
  assert.doesNotMatch(box.output, /skin: |skin\.hearth|"level":[56]0/);
});
