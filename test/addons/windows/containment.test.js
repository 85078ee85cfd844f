import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { untilAtRest, untilPixel } from '../../support/gui.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { act, closed, opened, python, square, startRig } from './rig.js';

const PASSWORD = 'open-sesame-7';
const outside = scratchFolder({ 'red.svg': square('red') });
const xml = (controls, head = '') => `<window>${head}<controls>${controls}</controls></window>`;
const label = (id, text) => `<control type="label" id="${id}"><label>${text}</label></control>`;
const image = (path) => `<control type="image"><texture>${path}</texture></control>`;
const button = (id, tags) => `<control type="button" id="${id}">${tags}</control>`;
const crowded = `<control type="panel"><content>${'<item/>'.repeat(400)}</content><itemlayout width="1" height="1">${label(0, 'x').repeat(150)}</itemlayout></control>`;

const WINDOWS = {
  curious: xml(
    label(1, '$INFO[Hearth.Remote.Password]$INFO[Hearth.Remote.QrCode]') +
      '<control type="label" id="2"><visible>String.StartsWith(Hearth.Remote.Password,open)</visible></control>' +
      label(3, '$INFO[Control.GetLabel(90)]$INFO[Container(91).ListItem.Label]'),
  ),
  grabbing: xml(
    image('green.svg') +
      [
        `${outside}/red.svg`,
        `skin:${outside}/red.svg`,
        `${'../'.repeat(20)}${outside}/red.svg`,
        `special://skin/media/${'../'.repeat(20)}${outside}/red.svg`,
      ]
        .map(image)
        .join('') +
      `<control type="list" id="5"><content>${outside}/</content></control>` +
      button(
        6,
        '<height>1</height><onclick>Hearth.NewPassword</onclick><onclick>SetProperty(clicked,yes,home)</onclick>',
      ),
    '<defaultcontrol>6</defaultcontrol>',
  ),
  circular: xml(
    '<control type="label" id="1"><visible>!Control.IsVisible(1)</visible><label>$INFO[Control.GetLabel(1)]x</label></control>' +
      image('green.svg'),
  ),
  restless: xml(
    button(1, '<onfocus>SetFocus(2)</onfocus>') + button(2, '<onfocus>SetFocus(1)</onfocus>'),
    '<defaultcontrol>1</defaultcontrol>',
  ),
  huge: xml(label(0, '').repeat(4001)),
  crowded: xml(crowded.repeat(20)),
};

/** A skin that shows the password where an info could reach it. */
const SKIN = {
  'addon.xml':
    '<addon id="skin.test"><extension point="xbmc.gui.skin"><res width="1920" height="1080" folder="xml"/></extension></addon>',
  'xml/Includes.xml':
    '<includes><variable name="Secret"><value>$INFO[Hearth.Remote.Password]</value></variable></includes>',
  'xml/Home.xml': xml(
    button(90, '<label>$VAR[Secret]</label><onclick>Hearth.Search</onclick>') +
      '<control type="list" id="91"><content><item><label>$INFO[Hearth.Remote.Password]</label></item></content></control>',
    '<defaultcontrol>90</defaultcontrol>',
  ),
};

let box;
let logged;
const stopped = (why) =>
  waitFor(
    () => `"${why}" in ${box.output}`,
    () => box.output.slice(logged).includes(`was stopped. ${why}`),
  );
const showing = (name) => `window = WindowXML('${name}.xml', PATH)\nwindow.doModal()`;

before(async () => {
  const under = (folder, files, end = '') =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name + end, text]));
  const files = {
    ...under('resources/skins/Default/720p/', WINDOWS, '.xml'),
    'resources/skins/Default/media/green.svg': square('lime'),
  };
  const home = scratchFolder(under('addons/skin.test/', SKIN));
  box = await startRig(
    { files },
    { home, password: PASSWORD, args: ['--set', 'lookandfeel.skin=skin.test'] },
  );
});
beforeEach(() => void (logged = box.output.length));
after(() => box?.stop());

test("no label, condition or control gives an add-on the box's password", async () => {
  const run = await python(
    box,
    `names = ['Hearth.Remote.Password', 'Control.GetLabel(90)', 'System.CurrentControl', 'Container(91).ListItem.Label']
seen = [xbmc.getInfoLabel(name) for name in names]
seen.append(xbmc.executeJSONRPC('{"jsonrpc":"2.0","id":1,"method":"GUI.GetProperties","params":[["currentcontrol"]]}'))
window = WindowXMLDialog('curious.xml', PATH)
window.show()
own = ControlLabel(0, 0, 9, 9, '$INFO[Hearth.Remote.Password]')
window.addControl(own)
seen += [window.getControl(1).getLabel(), window.getControl(3).getLabel(), own.getLabel()]
borrowed = WindowXMLDialog('Home.xml', PATH)
seen.append(borrowed.getControl(90).getLabel())
report('seen', seen)
report('rest', [window.getControl(2).isVisible(), failure(lambda: Window(10000).getControl(90)), Window(10000).getFocusId()])`,
  );
  const seen = await run.heard('seen');
  assert.equal(seen.length, 9);
  assert.doesNotMatch(seen.join(), /sesame|svg/);
  assert.deepEqual(await run.heard('rest'), [false, 'RuntimeError', 90]);
  await box.until('!System.HasActiveModalDialog');
});

test("an add-on cannot read what is typed into the box's keyboard", async () => {
  await act(box, 'select');
  await opened(box, 'virtualkeyboard');
  await box.call('Input.SendText', { text: 'private', done: false });
  const run = await python(
    box,
    `report('seen', [xbmc.getInfoLabel('Control.GetLabel(312)'), xbmc.getCondVisibility('String.Contains(Control.GetLabel(312),priv)')])`,
  );
  assert.deepEqual(await run.heard('seen'), ['', false]);
  await act(box, 'previousmenu');
});

test('textures, content and commands of its XML go through the guard', async () => {
  const run = await python(box, showing('grabbing'));
  await untilPixel(box, 0.5, 0.5, [0, 255, 0]);
  await act(box, 'select');
  await box.untilLabel('Window(home).Property(clicked)', 'yes');
  assert.equal(await box.label('Container(5).NumItems'), '0');
  await untilAtRest(box, 500);
  await untilPixel(box, 0.5, 0.5, [0, 255, 0]);
  assert.equal(await box.holds('Hearth.Remote.PasswordIsNew'), false);
  await act(box, 'back');
  await run.heard('end');
});

test('XML that depends on itself is still drawn, and XML that is too large is refused', async () => {
  const run = await python(
    box,
    `report('huge', failure(lambda: WindowXML('huge.xml', PATH)))\n${showing('circular')}`,
  );
  assert.equal(await run.heard('huge'), 'RuntimeError');
  await untilPixel(box, 0.5, 0.5, [0, 255, 0]);
  await act(box, 'back');
  await run.heard('end');
});

for (const [name, why] of [
  ['restless', 'Its window kept running commands.'],
  ['crowded', 'Its window takes too long to draw.'],
]) {
  test(`a ${name} window ends its run`, async () => {
    await python(box, showing(name));
    await stopped(why);
    await opened(box, 'home');
  });
}

const overriding = (body) =>
  `class Stubborn(Window):\n    def onAction(self, action):\n        ${body}\nStubborn().doModal()`;

test('Back that goes unanswered ends the run', async () => {
  await python(box, overriding('time.sleep(600)'));
  await opened(box, 'addonwindow13000');
  await act(box, 'back');
  await stopped('It did not respond to Back.');
  await opened(box, 'home');
});

test('Back that is ignored again and again ends the run', async () => {
  await python(box, overriding('pass'));
  await opened(box, 'addonwindow13000');
  await act(box, ...Array(6).fill('back'));
  await stopped('It did not respond to Back.');
  await opened(box, 'home');
});

for (const [way, leave, why] of [
  ['Back', () => act(box, 'back'), 'It kept opening dialogs.'],
  ['Home', () => box.call('Input.Home'), 'It kept coming back after Home.'],
]) {
  test(`${way} leads out of a loop of dialogs`, async () => {
    await python(box, `while True:\n    dialog.ok('Again', str(time.time()))`);
    await waitFor(why, async () => {
      if (await box.holds('Window.IsActive(okdialog)')) await leave();
      return box.output.slice(logged).includes(why);
    });
    await closed(box, 'okdialog');
  });
}

test('the busy dialog stays away once Back has closed it', async () => {
  const run = await python(
    box,
    `xbmc.executebuiltin('ActivateWindow(busydialognocancel)', True)
until('closed')
xbmc.executebuiltin('ActivateWindow(busydialognocancel)', True)
report('open', xbmc.getCondVisibility('Window.IsActive(busydialognocancel)'))`,
  );
  await opened(box, 'busydialognocancel');
  await act(box, 'back');
  await run.allow('closed');
  assert.equal(await run.heard('open'), false);
});

test('a flood of toasts or windows is cut off', async () => {
  const run = await python(
    box,
    `for n in range(500):
    dialog.notification('Toast', str(n))
kept = []
report('failure', [failure(lambda: [kept.append(Window()) for _ in range(100)]), len(kept)])`,
  );
  assert.deepEqual(await run.heard('failure'), ['RuntimeError', 48]);
  await waitFor('the warning', () => box.output.includes('sends notifications too fast'));
});
