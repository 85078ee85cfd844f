import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pick } from '../../support/gui.js';
import { scratchFolder } from '../../support/scratch.js';
import { act, closed, ID, opened, python, rigAddon, startRig } from './rig.js';

const films = scratchFolder({ 'a.mkv': '', 'b.mkv': '', 'c.txt': '', 'More/d.mkv': '' });
const md5 = (text) => createHash('md5').update(text).digest('hex');
let box;

before(async () => {
  const blind = rigAddon({ id: 'script.blind', permissions: ['network'] });
  box = await startRig({}, { args: ['--source', `videos=${films}`] }, [blind]);
});
after(() => box?.stop());

// The call, its dialog, the actions, and the answer. Going back gives what Kodi 20.1 gives.
const QUESTIONS = [
  ['ok("H", "M")', 'okdialog', 'select', true],
  ['ok("H", "M")', 'okdialog', 'back', false],
  ['yesno("H", "M")', 'yesnodialog', 'select', false],
  ['yesno("H", "M", defaultbutton=DLG_YESNO_YES_BTN)', 'yesnodialog', 'select', true],
  ['yesnocustom("H", "M", "C")', 'yesnodialog', 'right right select', 2],
  ['yesnocustom("H", "M", "C")', 'yesnodialog', 'back', -1],
  ['select("H", ["a", b"b", None], preselect=1)', 'selectdialog', 'down select', 2],
  ['select("H", [ListItem("a"), ListItem("b", "2")], useDetails=True)', 'selectdialog', 'down select', 1],
  ['select("H", ["a"])', 'selectdialog', 'back', -1],
  ['multiselect("H", ["a", "b", "c"], preselect=[2])', 'selectdialog', 'select right select', [0, 2]],
  ['multiselect("H", ["a"])', 'selectdialog', 'back', null],
  ['contextmenu(["a", "b"])', 'contextmenu', 'down select', 1],
  ['contextmenu(["a"])', 'contextmenu', 'back', -1],
  ['input("H", "kept")', 'virtualkeyboard', 'backspace enter', 'kep'],
  ['input("H", "kept")', 'virtualkeyboard', 'previousmenu', ''],
  ['input("H", "1", INPUT_NUMERIC)', 'numericinput', 'number4 number2 enter', '142'],
  ['numeric(1, "H", "03/04/2020")', 'numericinput', 'number3 number1 number2 enter', '29/ 2/2020'],
  ['numeric(2, "H", "03:04")', 'numericinput', 'enter', ' 3:04'],
  ['numeric(3, "H", "10.0.0.1")', 'numericinput', 'number1 number9 number2 number7 enter', '192.7.0.1'],
  ['numeric(0, "H", "12")', 'numericinput', 'previousmenu', ''],
  ['colorpicker("H", "ffff0000")', 'dialogcolorpicker', 'right select', 'FFFF8000'],
  ['colorpicker("H", colorlist=[ListItem("Sea", "FF102030")])', 'dialogcolorpicker', 'select', 'FF102030'],
  ['browse(1, "H", "files", defaultt="/x")', 'filebrowser', 'previousmenu', '/x'],
  ['browseMultiple(1, "H", "files")', 'filebrowser', 'previousmenu', []],
];

for (const [call, window, actions, answer] of QUESTIONS) {
  test(`${call} answers ${JSON.stringify(answer)} to ${actions}`, async () => {
    const run = await python(box, `report('answer', dialog.${call})`);
    await opened(box, window);
    assert.ok(await box.holds(`Hearth.TopWindowBelongsTo(${ID})`));
    await act(box, ...actions.split(' '));
    assert.deepEqual(await run.heard('answer'), answer);
  });
}

test('a dialog closes by itself after autoclose', async () => {
  const calls = 'dialog.yesnocustom("H", "M", "C", autoclose=50), dialog.select("H", ["a"], 50)';
  assert.deepEqual(await (await python(box, `report('answers', [${calls}])`)).heard('answers'), [0, -1]);
});

const LINES = [
  ['ok("H", "one", "[B]two[/B]", "three")', 'one\ntwo\nthree', 'OK'],
  ['ok("H", line1="one", line3="three")', 'one\n\nthree', 'OK'],
  ['yesno("H", "one", "two", "", "Stay", "Go")', 'one\ntwo', 'Stay'],
  ['yesno("H", "one", "two", nolabel="Stay")', 'one\ntwo', 'Stay'],
  ['yesno("H", "one[CR]$NUMBER[2]", "Stay", "Go")', 'one\n2', 'Stay'],
];

for (const [call, text, button] of LINES) {
  test(`${call} shows its lines`, async () => {
    const run = await python(box, `dialog.${call}`);
    await box.untilLabel('Control.GetLabel(9)', text);
    assert.equal(await box.label('Control.GetLabel(10)'), button);
    await act(box, 'select');
    await run.heard('end');
  });
}

test('a new password is typed twice, and is given as its digest', async () => {
  const run = await python(
    box,
    `made = dialog.input('New', type=INPUT_PASSWORD)
report('answers', [made, dialog.input('Right', made, INPUT_PASSWORD, PASSWORD_VERIFY), dialog.input('Wrong', made, INPUT_PASSWORD, PASSWORD_VERIFY)])`,
  );
  for (const heading of ['New', 'Type it once more', 'Right', 'Wrong']) {
    await box.untilLabel('Control.GetLabel(311)', heading);
    await box.call('Input.SendText', { text: heading === 'Wrong' ? 'other' : 'sesame' });
  }
  assert.deepEqual(await run.heard('answers'), [md5('sesame'), md5('sesame'), '']);
});

test('the keyboard says whether it was confirmed', async () => {
  const run = await python(
    box,
    `keyboard = xbmc.Keyboard('old', 'Name')
keyboard.doModal()
report('answer', [keyboard.isConfirmed(), keyboard.getText()])`,
  );
  await opened(box, 'virtualkeyboard');
  await box.call('Input.SendText', { text: 'näw' });
  assert.deepEqual(await run.heard('answer'), [true, 'näw']);
});

test('the file browser offers the sources, and goes no higher', async () => {
  const run = await python(
    box,
    `report('answer', dialog.browseMultiple(1, 'H', 'video', '.mkv', defaultt='${films}/'))`,
  );
  await box.untilLabel('Control.GetLabel(412)', `${films}/`);
  assert.equal(await box.label('Container(450).NumItems'), '4');
  await pick(box, 'b.mkv');
  await act(box, 'firstpage', 'select');
  await box.untilLabel('Control.GetLabel(412)', '');
  await act(box, 'right', 'select');
  assert.deepEqual(await run.heard('answer'), [join(films, 'b.mkv')]);
});

for (const [why, id, type] of [
  ['may not read media', 'script.blind', 0],
  ['wants to write and may not', ID, 3],
]) {
  test(`an add-on that ${why} is offered only its own folder`, async () => {
    const run = await python(
      box,
      `report('answer', dialog.browse(${type}, 'H', 'files', defaultt='${films}/'))`,
      id,
    );
    await box.untilLabel('System.CurrentControl', `Files of ${id}`);
    assert.equal(await box.label('Container(450).NumItems'), '1');
    await act(box, 'select');
    await box.untilLabel('System.CurrentControl', 'Up one folder');
    await act(box, 'right', 'select');
    assert.equal(await run.heard('answer'), join(box.home, 'userdata/addon_data', id, '/'));
  });
}

test('an item with details gets their page', async () => {
  const run = await python(
    box,
    `item = ListItem('Film')
item.setInfo('video', {'plot': 'A plot'})
report('answers', [dialog.info(ListItem('Bare')), dialog.info(item)])`,
  );
  await box.untilLabel('ListItem.Plot', 'A plot');
  await act(box, 'back');
  assert.deepEqual(await run.heard('answers'), [false, true]);
});

test('a progress dialog follows its updates without being waited on, and tells of Cancel', async () => {
  const run = await python(
    box,
    `progress = DialogProgress()
report('early', failure(lambda: progress.update(1)))
progress.create('H', 'one', 'two')
progress.update(40, line2='changed')
while not progress.iscanceled():
    time.sleep(0.02)`,
  );
  assert.equal(await run.heard('early'), 'RuntimeError');
  await box.untilLabel('Control.GetLabel(9)', 'one\nchanged');
  assert.equal(await box.label('Control.GetLabel(20)'), '40');
  await act(box, 'back');
  await run.heard('end');
});

test('what a run leaves on screen goes when it ends', async () => {
  const run = await python(
    box,
    `background = DialogProgressBG()
background.create('Fetching', 'one')
background.update(30, message='two')
xbmc.executebuiltin('ActivateWindow(busydialognocancel)')
until('seen')
import os
os._exit(0)`,
  );
  await box.untilLabel('Hearth.AddonTask.Text', 'two');
  await opened(box, 'extendedprogressdialog');
  await opened(box, 'busydialognocancel');
  await run.allow('seen');
  await closed(box, 'extendedprogressdialog');
  await closed(box, 'busydialognocancel');
});

test('a long text is shown, and keys are still answered', async () => {
  const run = await python(
    box,
    `dialog.textviewer('Log', ''.join('line %d\\n' % n for n in range(40000)), True)`,
  );
  await box.untilLabel('Control.GetLabel(5)', /line 39999$/);
  await act(box, 'back');
  await run.heard('end');
});

test('window properties outlast a run, in any letter case, up to a limit', async () => {
  await (await python(box, `Window(10000).setProperty('Shared.Key', 'kept')`)).heard('end');
  assert.equal(await box.label('Window(home).Property(shared.key)'), 'kept');
  const run = await python(
    box,
    `home = Window(10000)
home.clearProperties()
for n in range(20):
    home.setProperty('big%d' % n, 'x' * 1000000)
report('answers', [home.getProperty('SHARED.KEY'), len(home.getProperty('big0')), home.getProperty('big19'), failure(lambda: Window(12345))])`,
    'script.blind',
  );
  assert.deepEqual(await run.heard('answers'), ['kept', 1000000, '', 'RuntimeError']);
});
