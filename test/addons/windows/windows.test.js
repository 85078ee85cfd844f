import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import sharp from 'sharp';
import { untilPixel } from '../../support/gui.js';
import { act, closed, opened, python, square, startRig } from './rig.js';

const [RED, LIME, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];

const LISTING = `<window>
  <defaultcontrol>10</defaultcontrol><views>55</views>
  <onload>SetProperty(loaded,yes)</onload>
  <controls>
    <control type="image"><left>0</left><top>0</top><width>960</width><height>540</height><texture>Art/RED.svg</texture></control>
    <control type="image"><left>960</left><top>0</top><width>960</width><height>540</height><texture colordiffuse="lime">colors/white.png</texture></control>
    <control type="button" id="10"><top>600</top><height>60</height><label>$ADDON[script.rig 32001] $LOCALIZE[32001]</label><ondown>55</ondown></control>
    <control type="label" id="11"><top>660</top><label>$INFO[Container.Property(page)] $INFO[Container(55).ListItem.Property(mark)]</label></control>
    <control type="label" id="12"><visible>false</visible></control>
    <control type="list" id="55">
      <top>720</top><height>300</height>
      <itemlayout height="60"><control type="label"><label>$INFO[ListItem.Label]</label></control></itemlayout>
    </control>
    <control type="list" id="60"><visible>false</visible><content><item><label>Fixed</label></item></content></control>
  </controls>
</window>`;

const RECORDER = `
events = []
class Recording:
    def onInit(self): events.append('init')
    def onFocus(self, id): events.append('focus %d' % id)
    def onClick(self, id): events.append('click %d' % id)
    def onControl(self, control): events.append('control %d' % control.getId())
    def onAction(self, action):
        events.append('action %d' % action.getId())
        if action == ACTION_PREVIOUS_MENU:
            self.close()
`;

let box;

before(async () => {
  const frames = ['red', 'blue'].map((background) =>
    sharp({ create: { width: 8, height: 8, channels: 3, background } })
      .png()
      .toBuffer(),
  );
  const files = {
    'red.svg': square('red'),
    'white.svg': square('white'),
    'dance.gif': await sharp(await Promise.all(frames), { join: { animated: true } })
      .gif({ delay: [300, 300] })
      .toBuffer(),
    'resources/skins/default/1080i/listing.xml': LISTING,
    'resources/skins/default/media/art/red.svg': square('red'),
    'resources/language/resource.language.en_gb/strings.po': 'msgctxt "#32001"\nmsgid "Hello"\nmsgstr ""\n',
  };
  box = await startRig({ files });
});
after(() => box?.stop());

test('a window with a picture that moves and two buttons, of which one greets and one leaves', async () => {
  const run = await python(
    box,
    `class Greeter(Window):
    def __init__(self):
        self.addControl(ControlImage(0, 0, 640, 360, PATH + '/dance.gif'))
        self.greet = ControlButton(500, 500, 110, 40, 'Greet', alignment=6)
        self.leave = ControlButton(650, 500, 110, 40, 'Leave', alignment=6)
        self.addControls([self.greet, self.leave])
        self.greet.controlRight(self.leave)
        self.setFocus(self.greet)

    def onControl(self, control):
        if control == self.greet:
            dialog.ok('Hello', 'Nice to see you')
        else:
            self.close()

Greeter().doModal()`,
  );
  for (const colour of [RED, BLUE, RED]) await untilPixel(box, 0.25, 0.25, colour);
  await untilPixel(box, 0.75, 0.25, BLACK);
  await act(box, 'select');
  await box.untilLabel('Control.GetLabel(9)', 'Nice to see you');
  await act(box, 'select', 'right', 'select');
  await run.heard('end');
  await opened(box, 'home');
});

test('a dialog leaves the window beneath it to be seen, and Back closes it unless it says otherwise', async () => {
  const beneath = (await box.screenshot()).at(0.9, 0.9);
  const run = await python(
    box,
    `window = WindowDialog()
window.addControl(ControlImage(0, 0, 640, 360, PATH + '/red.svg'))
window.doModal()`,
  );
  await untilPixel(box, 0.25, 0.25, RED);
  await untilPixel(box, 0.9, 0.9, beneath);
  assert.ok(await box.holds('Window.IsActive(home)'));
  await act(box, 'back');
  await run.heard('end');
});

test("the controls report as Kodi 20.1's do", async () => {
  const run = await python(
    box,
    `${RECORDER}
window = type('Recorded', (Recording, Window), {})()
controls = radio, rows, slider, edit = [
    ControlRadioButton(0, 0, 300, 60, 'Radio'), ControlList(0, 100, 300, 200),
    ControlSlider(0, 400, 300, 20, orientation=HORIZONTAL), ControlEdit(0, 500, 300, 50, 'Edit')]
report('early', failure(lambda: radio.controlDown(rows)))
window.addControls(controls)
for upper, lower in zip(controls, controls[1:]):
    upper.controlDown(lower)
rows.addItems(['a', ListItem('b')])
rows.setSpace(8)
slider.setInt(4, 0, 2, 10)
edit.setType(INPUT_TYPE_NUMBER, 'Count')
window.setFocus(radio)
window.doModal()
report('events', events)
report('state', [radio.isSelected(), rows.getSelectedItem().getLabel(), slider.getInt(), edit.getText(), window.getFocus() is edit])
report('failures', [failure(call) for call in (
    lambda: window.addControl(radio), lambda: window.getControl(5), lambda: rows.getListItem(9), lambda: WindowXML('no.xml', PATH))])`,
  );
  assert.equal(await run.heard('early'), 'RuntimeError');
  await opened(box, 'addonwindow13000');
  await act(box, 'select', 'down', 'down', 'select', 'down', 'right', 'back', 'number5', 'down', 'select');
  await opened(box, 'numericinput');
  await act(box, 'number7', 'enter', 'previousmenu');
  const events = (await run.heard('events')).join();
  assert.equal(
    events,
    'control 3001,action 7,action 4,action 4,control 3002,action 7,action 4,action 2,action 92,action 63,action 4,action 7,control 3004,action 10',
  );
  assert.deepEqual(await run.heard('state'), [true, 'b', 6, '7', true]);
  assert.deepEqual(await run.heard('failures'), Array(4).fill('RuntimeError'));
});

test('changes show although the add-on neither waits nor calls again', async () => {
  const run = await python(
    box,
    `window = Window()
moved, removed, hidden, slid = images = [ControlImage(x, 0, 320, 360, PATH + '/white.svg') for x in range(0, 1280, 320)]
label = ControlLabel(0, 650, 600, 50, 'old')
window.addControls([*images, label])
window.show()
until('seen')
moved.setPosition(0, 360)
moved.setColorDiffuse('0xFF0000FF')
window.removeControl(removed)
hidden.setVisibleCondition('Player.HasVideo')
slid.setAnimations([('conditional', 'effect=slide end=0,360 time=50 condition=true')])
label.setLabel('[B]$INFO[System.CurrentWindow][/B]', textColor='FFFF0000')
time.sleep(60)`,
  );
  await untilPixel(box, 0.9, 0.25, [255, 255, 255]);
  await run.allow('seen');
  await untilPixel(box, 0.1, 0.75, BLUE);
  await untilPixel(box, 0.9, 0.75, [255, 255, 255]);
  for (const x of [0.1, 0.4, 0.6, 0.9]) await untilPixel(box, x, 0.25, BLACK);
  assert.equal(await box.label('Control.GetLabel(3005)'), 'script.rig');
  await act(box, 'back');
  await opened(box, 'home');
});

test('an image that was written anew is loaded again', async () => {
  const run = await python(
    box,
    `path = xbmcvfs.translatePath('special://temp/picture.svg')
def paint(colour):
    with open(path, 'w') as file:
        file.write('${square('%s')}' % colour)
paint('red')
window = WindowDialog()
image = ControlImage(0, 0, 1280, 720, path)
window.addControl(image)
window.show()
until('seen')
paint('lime')
image.setImage(path, useCache=False)
until('done')`,
  );
  await untilPixel(box, 0.5, 0.5, RED);
  await run.allow('seen');
  await untilPixel(box, 0.5, 0.5, LIME);
  await run.allow('done');
  await box.until('!System.HasActiveModalDialog');
});

test('a window from XML has its images, strings, list and callbacks', async () => {
  const run = await python(
    box,
    `${RECORDER}
class Listing(Recording, WindowXML):
    def __init__(self, *args, **keywords):
        self.second = ListItem(keywords['second'])

    def onInit(self):
        events.append('init')
        self.addItems(['one', self.second, 'gone'])
        self.addItem('zero', 0)
        self.removeItem(3)
        self.setCurrentListPosition(2)
        self.setContainerProperty('page', '7')
        self.setContent('movies')
        self.getControl(12).setVisible(True)
        self.second.setProperty('mark', 'late')

window = Listing('Listing.xml', PATH, 'Default', '1080i', second='two')
window.doModal()
report('events', events)
report('state', [window.getWidth(), window.getProperty('loaded'), window.getListSize(), window.getCurrentContainerId(),
    window.getListItem(window.getCurrentListPosition()) is window.second, window.getControl(60).getSelectedItem().getLabel(),
    type(window.getControl(10)).__name__, window.getControl(10).getY()])`,
  );
  await box.untilLabel('Control.GetLabel(11)', '7 late');
  await untilPixel(box, 0.45, 0.45, RED);
  await untilPixel(box, 0.55, 0.45, LIME);
  assert.equal(await box.label('System.CurrentControl'), 'Hello Hello');
  assert.ok(
    await box.holds('Control.IsVisible(12) + Container.Content(movies) + Window.IsActive(listing.xml)'),
  );
  await act(box, 'select', 'down', 'select', 'previousmenu');
  assert.equal(
    (await run.heard('events')).join(),
    'focus 10,init,click 10,action 7,focus 55,action 4,click 55,action 7,action 10',
  );
  assert.deepEqual(await run.heard('state'), [1920, 'yes', 3, 55, true, 'Fixed', 'ControlButton', 600]);
});

test("the skin's own file comes first, and a window goes with its last reference", async () => {
  const run = await python(
    box,
    `window = WindowXMLDialog('DialogTextViewer.xml', PATH)
window.getControl(5).setText('borrowed')
window.show()
until('seen')
del window
until('done')`,
  );
  await box.untilLabel('Control.GetLabel(5)', 'borrowed');
  await box.call('Input.Down');
  await run.allow('seen');
  await box.until('!System.HasActiveModalDialog');
  await run.allow('done');
  await run.heard('end');
});

test('a window stays when the skin is loaded again, and Home ends doModal', async () => {
  const run = await python(
    box,
    `window = WindowXML('listing.xml', PATH, 'default', '1080i')\nwindow.doModal()`,
  );
  await opened(box, 'listing.xml');
  await box.call('Settings.SetSettingValue', { setting: 'lookandfeel.skin', value: 'skin.absent' });
  await untilPixel(box, 0.25, 0.25, RED);
  await box.call('Input.Home');
  await run.heard('end');
  await closed(box, 'listing.xml');
});

test("the box's windows give their lists and take controls only where Kodi's add-ons expect it", async () => {
  await box.call('GUI.ActivateWindow', { window: 'videos' });
  await box.untilLabel('System.CurrentControl', /./);
  const run = await python(
    box,
    `window = Window(getCurrentWindowId())
rows = window.getControl(window.getFocusId())
report('list', [rows.size() > 0, rows.getSelectedPosition()])
report('failure', failure(lambda: window.addControl(ControlLabel(0, 0, 9, 9, 'x'))))
video = Window(12005)
video.addControl(ControlImage(0, 0, 960, 540, PATH + '/red.svg'))
until('seen')`,
  );
  assert.deepEqual(await run.heard('list'), [true, 0]);
  assert.equal(await run.heard('failure'), 'RuntimeError');
  await box.call('GUI.ActivateWindow', { window: 'fullscreenvideo' });
  await untilPixel(box, 0.25, 0.25, RED);
  await run.allow('seen');
  await untilPixel(box, 0.25, 0.25, BLACK);
});
