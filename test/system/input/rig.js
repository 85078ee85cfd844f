// The input layer on real registries, between a screen and a GUI that the test plays.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createCore } from '#app/core.js';
import { Topic } from '#system/events/topic.js';
import { openHome } from '#system/files/locations.js';
import { startInput } from '#system/input/start-input.js';
import { scratchFolder } from '../../support/scratch.js';

/** A keymap file with entries in one section for one device. */
export const keymap = (section, device, entries) =>
  `<keymap><${section}><${device}>${entries}</${device}></${section}></keymap>`;

/** `keymaps` and `userdata` hold the user's files by name. `take` returns what was performed since it was last called. */
export async function startRig(t, { keymaps = {}, userdata = {}, backend = 'headless', ...needs } = {}) {
  const within = (folder, texts) => Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text]);
  const files = [...within('userdata/keymaps', keymaps), ...within('userdata', userdata)];
  const home = openHome(scratchFolder(Object.fromEntries(files)));
  const [performed, notices, warnings, infos] = [[], [], [], []];
  const log = { warn: (line) => warnings.push(line), info: (line) => infos.push(line), debug() {} };
  const core = createCore(home, log, new Topic(), new Map());
  core.notices.on((notice) => notices.push(notice));
  core.actions.setFirstResponder(({ name, text, repeated }) => {
    performed.push(`${name}${text === undefined ? '' : ` ${text}`}${repeated ? ' again' : ''}`);
    return false;
  });
  core.builtins.add({ ActivateWindow: (args) => performed.push(`window ${args.join(' ')}`) });

  const gui = { sections: ['home'], typing: false, asleep: false };
  const target = {
    keymapSections: () => gui.sections,
    wantsText: () => gui.typing,
    wake() {
      const { asleep } = gui;
      gui.asleep = false;
      return asleep;
    },
  };
  const screen = { keys: new Topic(), ready: Promise.resolve(), state: { value: { backend } } };
  const input = startInput(core, {
    screen,
    target,
    deviceFolder: scratchFolder(),
    sysFolder: scratchFolder(),
    ...needs,
  });
  t.after(() => input.stop());
  await screen.ready;

  const down = (key, modifiers = [], text) => screen.keys.emit({ key, pressed: true, modifiers, text });
  const up = (key) => screen.keys.emit({ key, pressed: false, modifiers: [] });
  const take = () => performed.splice(0);
  const tap = (key, modifiers, text) => {
    down(key, modifiers, text);
    up(key);
    return take();
  };
  return { core, input, gui, performed, notices, warnings, infos, down, up, tap, take };
}

/** `wait` moves a mock clock, and lets the event loop read its input. */
export async function startTimedRig(t, options) {
  const rig = await startRig(t, options);
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const wait = async (ms) => {
    t.mock.timers.tick(ms);
    await nextTurn();
    await nextTurn();
    return rig.take();
  };
  return { ...rig, wait };
}
