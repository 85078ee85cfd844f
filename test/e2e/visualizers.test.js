import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { act, logged, open, set } from '../player/playing.js';
import { startRadio } from '../player/radio.js';
import { zipFile } from '../support/addon-store.js';
import { HEARTH, startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, untilAtRest, untilPixel, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const [BLACK, RED, GREEN, BLUE, WHITE] = [0x000, 0xf00, 0x0f0, 0x00f, 0xfff].map((colour) =>
  [8, 4, 0].map((shift) => 17 * ((colour >> shift) & 15)),
);
const PACK = 'visualization.test';
const playerid = 0;

const filling = (setUp) =>
  `void Render() { gfxSetAspect(0); gfxTranslate(0, 0, 2.414); ${setUp}; gfxTexRect(-1, 1, 1, -1); }`;
const PRESETS = {
  // Red for 100 Hz, and blue for 8 kHz. Green would mean that it was not told the song.
  '1 Bands.vtx': filling(
    'gfxColour(BASS > 0.2 ? 1 : 0, CurrentTrackInfo.Title == "" ? 1 : 0, TREBLE > 0.2 ? 1 : 0, 1)',
  ),
  '2 Broken.vtx': 'void Render()\n{\n  nonsense();\n}',
  '3 Endless.vtx': 'void Render()\n{\n  while (true) {}\n}',
  '4 Cover.vtx': filling('gfxSetTexture(TEXTURE_ALBUMART); gfxColour(1, 1, 1, 1)'),
  'graphs/5 Graph': `component_create renderers;basic;colored_rectangle wall 0 0
param_set wall size 2,2,0
param_set wall color 1,1,1,1
param_connect screen0 screen wall render_out`,
  'Flash.tra': `float time;\n${filling('time += TIMEPASS; FINISHED = time > 2; gfxColour(1, 1, 0, 1)')}`,
};
/** As the real one has it: a binary for another system, and imports that only a binary can have. */
const MANIFEST = `<addon id="${PACK}" name="Test pack" version="1.0.0" provider-name="Hearth tests">
  <requires><import addon="kodi.binary.instance.visualization" version="4.0.0"/></requires>
  <extension point="xbmc.player.musicviz" library_windows="test.dll"/>
  <extension point="xbmc.addon.metadata"><platform>windows-x86_64</platform></extension>
</addon>`;

const music = scratchFolder();
const [low, high, both] = ['low.flac', 'high.mp3', 'both.flac'].map((name) => join(music, name));
const home = scratchFolder({
  'userdata/visualizer.json': JSON.stringify({
    version: 1,
    preset: '',
    locked: true,
    shuffled: false,
    knobs: {},
  }),
});
const start = () => startBox({ home, size: '320x180', args: ['--set', `musicplayer.visualisation=${PACK}`] });

let box;
before(async () => {
  ffmpeg('-f lavfi -i sine=100:r=22050:d=200 -af volume=4', low);
  ffmpeg('-f lavfi -i sine=8000:r=22050:d=120 -af volume=4 -b:a 48k', high);
  ffmpeg(`-t 100 -i ${low} -i ${high} -filter_complex concat=v=0:a=1`, both);
  ffmpeg('-f lavfi -i color=0x00ff00:s=32x32 -frames:v 1', join(music, 'folder.jpg'));
  const files = Object.entries(PRESETS).map(([name, text]) => [`${PACK}/resources/Presets/${name}`, text]);
  const zip = await zipFile({ [`${PACK}/addon.xml`]: MANIFEST, ...Object.fromEntries(files) });
  execFileSync(process.execPath, [HEARTH, 'addon', 'install', zip, '--home', home, '--yes']);
  box = await start();
});
after(() => box.stop());

/** Above the song's strip and below the preset's name. */
const shows = (colour) => untilPixel(box, 0.5, 0.35, colour);
const onPreset = (name) => box.untilLabel('Visualisation.Preset', name);
const threads = () => readdirSync(`/proc/${box.child.pid}/task`).length;
const remembered = () => JSON.parse(readFileSync(join(home, 'userdata/visualizer.json'), 'utf8'));

async function watch(file) {
  await open(box, file);
  await box.call('GUI.ActivateWindow', { window: 'visualisation' });
}

/** Presses a button of the controls, and closes them. */
async function control(name) {
  await box.press('select');
  await walkTo(box, 'left', name);
  await box.press('select');
  if (await box.holds('Window.IsModalDialogTopmost(musicosd)')) await box.press('back');
}

test('nothing runs until now playing is open, where the picture lies dimmed behind the song', async () => {
  await open(box, low);
  await untilAtRest(box, 300);
  assert.equal(await box.holds('Visualisation.HasPresets'), false);
  await box.call('GUI.ActivateWindow', { window: 'visualisation' });
  await onPreset('1 Bands');
  await untilPixel(box, 0.04, 0.5, [103, 0, 0]);
  assert.equal(await box.label('Visualisation.Name'), 'Test pack');
  assert.match(await box.label('Hearth.VisualizerSize'), /^\d+x\d+$/);
});

test('full screen, 100 Hz and 8 kHz give different pictures, whatever the volume', async () => {
  await control(/^Full screen/);
  await shows(RED);
  await box.call('Application.SetMute', { mute: true });
  await watch(high);
  await box.until('Player.ShowInfo');
  await shows(BLUE);
  await box.press('info');
  await untilPixel(box, 0.5, 0.97, BLUE);
  await box.call('Application.SetMute', { mute: false });
});

test('the picture follows a seek, and rests during a pause', async () => {
  await watch(both);
  await shows(RED);
  await box.call('Player.Seek', { playerid, value: { percentage: 60 } });
  await shows(BLUE);
  await box.call('Player.PlayPause', { playerid });
  await untilAtRest(box, 500);
  await box.call('Player.Seek', { playerid, value: { percentage: 1 } });
  await shows(RED);
});

test('a live stream is shown, and fetched once', async (t) => {
  const radio = await startRadio(high, 120, { burstSeconds: 10 });
  t.after(radio.stop);
  await watch(radio.url);
  await shows(BLUE);
  assert.equal(radio.requests, 1);
  await watch(low);
});

test('presets that fail are named once with their line and passed over, and the cover is shown', async () => {
  await control(/^Next preset/);
  await onPreset('4 Cover');
  await shows(GREEN);
  await logged(box, /2 Broken\.vtx\D+3\b/);
  await logged(box, /3 Endless\.vtx\D+3\b/);
  await act(box, 'previouspreset');
  await onPreset('1 Bands');
  assert.equal(box.output.match(/is skipped/g).length, 2);
});

test('a preset gives way through a transition once it is unlocked', async () => {
  await set(box, 'musicplayer.presettime', 5);
  await control(/^Preset locked/);
  await shows([255, 255, 0]);
  await act(box, 'lockpreset');
  await box.until('Visualisation.Locked');
  await shows(GREEN);
});

test('a graph is picked from the list, and tuned with the arrows', async () => {
  await control(/^Presets \(/);
  await pick(box, '5 Graph');
  await onPreset('5 Graph');
  await box.press('back');
  await shows(WHITE);
  await control(/^Tune/);
  await box.until('Window.IsActive(visualisationsettings)');
  await walkTo(box, 'down', /^Color green/);
  await box.press(...Array(25).fill('left'), 'back');
  await shows([255, 128, 255]);
});

test('the visualizer takes the place of the screensaver, and ends with its window', async () => {
  const running = threads();
  await box.call('GUI.ActivateWindow', { window: 'home' });
  await box.until('!Visualisation.HasPresets');
  await waitFor('the threads to end', () => threads() < running);
  await untilAtRest(box, 300);
  writeFileSync(
    join(home, 'userdata/keymaps/test.xml'),
    '<keymap><global><remote><red>ActivateScreensaver</red></remote></global></keymap>',
  );
  await act(box, 'reloadkeymaps');
  await box.press('red');
  await box.until('Window.IsActive(visualisation) + !System.ScreenSaverActive');
});

test('the preset, the lock, the shuffle and the knobs outlast a power cut', async () => {
  await onPreset('5 Graph');
  await control(/^Presets in order/);
  await waitFor('the shuffle to be stored', () => remembered().shuffled);
  await box.stop('SIGKILL');
  box = await start();
  await watch(low);
  await onPreset('5 Graph');
  await shows([255, 128, 255]);
  assert.ok(await box.holds('Visualisation.Locked + Hearth.PresetsShuffled'));
});

test('a file in userdata/visualizers joins all presets, and None leaves now playing as it was', async () => {
  writeFileSync(join(home, 'userdata/visualizers/Zzz Nacht.VTX'), filling('gfxColour(0, 0, 0, 1)'));
  await set(box, 'musicplayer.visualisation', 'visualization.hearth');
  await box.call('GUI.ActivateWindow', { window: 'visualisationpresetlist' });
  await waitFor('the new file in the list', async () => {
    await act(box, 'lastpage');
    return (await box.label('System.CurrentControl')) === 'Zzz Nacht';
  });
  await box.press('select');
  await shows(BLACK);
  await set(box, 'musicplayer.visualisation', '');
  await box.until('!Visualisation.Enabled + !Visualisation.HasPresets');
  assert.doesNotMatch(box.output, /skin: |skin\.hearth|"level":[56]0/);
});
