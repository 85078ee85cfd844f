import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { reported } from '../../support/addons.js';
import { untilPixel } from '../../support/gui.js';
import { act, opened, python, square, startRig } from './rig.js';

const saver = (id, code) => ({
  id,
  extension: '<extension point="xbmc.ui.screensaver" library="main.py"/>',
  files: { 'main.py': code, 'red.svg': square('red') },
});

const PAINTING = `import xbmc, xbmcaddon, xbmcgui
from probe import report

window = xbmcgui.Window()
window.addControl(xbmcgui.ControlImage(0, 0, 1280, 720, xbmcaddon.Addon().getAddonInfo('path') + '/red.svg'))
`;
const POLITE = `${PAINTING}
class Waker(xbmc.Monitor):
    def onScreensaverDeactivated(self):
        report('woken')
        window.close()

waker = Waker()
window.doModal()
`;

let box;
const start = async (value) => {
  if (value) await box.call('Settings.SetSettingValue', { setting: 'screensaver.mode', value });
  await python(box, `xbmc.executebuiltin('ActivateScreensaver')`);
};

before(async () => {
  const savers = [
    saver('screensaver.polite', POLITE),
    saver('screensaver.deaf', `${PAINTING}\nwindow.show()\nimport time\ntime.sleep(600)`),
    saver('screensaver.broken', 'raise ValueError("broken")'),
  ];
  box = await startRig({}, { args: ['--set', 'screensaver.mode=screensaver.polite'] }, savers);
});
after(() => box?.stop());

test('a screensaver covers even a dialog, and hears when it is to end', async () => {
  const asking = await python(box, `dialog.ok('Still', 'here')`);
  await opened(box, 'okdialog');
  await start();
  await untilPixel(box, 0.5, 0.5, [255, 0, 0]);
  await act(box, 'select');
  assert.equal(await reported(box, 'screensaver.polite', 'woken'), true);
  await box.untilLabel('Control.GetLabel(9)', 'here');
  await act(box, 'select');
  await asking.heard('end');
});

test('one that does not listen goes all the same', async () => {
  await start('screensaver.deaf');
  await untilPixel(box, 0.5, 0.5, [255, 0, 0]);
  await act(box, 'down');
  await box.untilLabel('System.CurrentWindow', 'Home');
});

test('the screen is dimmed in place of one that fails', async () => {
  await start('screensaver.broken');
  await opened(box, 'screensaver');
  await act(box, 'down');
  await box.until('!System.ScreenSaverActive + !Window.IsActive(screensaver)');
});
