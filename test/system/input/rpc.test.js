import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startRig } from './rig.js';

// The method, its parameters, and what it performs on a screen that is awake and on one that it wakes.
for (const [method, params, awake, asleep] of [
  ['Up', {}, ['up'], []],
  ['ShowOSD', {}, ['osd'], []],
  ['Home', {}, ['window home'], []],
  ['ExecuteAction', { action: 'pagedown' }, ['pagedown'], []],
  ['ExecuteAction', { action: 'playpause' }, ['playpause'], ['playpause']],
  ['ButtonEvent', { button: 'select', keymap: 'R1', holdtime: 100 }, ['select'], []],
  ['ButtonEvent', { button: 'select', keymap: 'R1', holdtime: 600 }, ['contextmenu'], []],
  ['ButtonEvent', { button: 'volumeplus', keymap: 'R1', holdtime: 600 }, ['volumeup'], ['volumeup']],
  ['SendText', { text: 'Quit()', done: false }, ['settext Quit()'], ['settext Quit()']],
  ['SendText', { text: '', done: true }, ['settext ', 'enter'], ['settext ', 'enter']],
]) {
  test(`Input.${method} ${JSON.stringify(params)}`, async (t) => {
    const { core, gui, take } = await startRig(t);
    const { run } = core.rpc.find(`Input.${method}`);
    await run(params);
    assert.deepEqual(take(), awake);
    gui.asleep = true;
    await run(params);
    assert.deepEqual([take(), gui.asleep], [asleep, false]);
  });
}
