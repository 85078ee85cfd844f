import { readFileSync } from 'node:fs';
import type { Core } from '../core.js';
import type { Subscribable } from '../events/topic.js';
import { bundled } from '../files/locations.js';
import { readKeymap } from './keymap/keymap-file.js';
import { Keymap, type Button } from './keymap/keymap.js';
import type { KeyEvent, KeyTarget } from './keys.js';
import { Performer } from './performer.js';
import { inputMethods } from './rpc.js';

export function startInput(
  core: Core,
  { screen, target }: { screen: { keys: Subscribable<KeyEvent> }; target: KeyTarget },
): { stop(): void } {
  const keymap = new Keymap();
  for (const name of ['keyboard', 'remote']) {
    const file = bundled(`system/input/keymaps/${name}.xml`);
    readKeymap(keymap, readFileSync(file), file, (problem) => core.log.warn(problem));
  }
  const performer = new Performer(core, target);
  const tap = (button: Button, heldMs: number) => {
    const { short, long } = keymap.lookUp(target.keymapSections(), button);
    performer.command(heldMs >= 500 ? (long ?? short) : short);
  };
  core.rpc.add(inputMethods(performer, tap));
  const stop = screen.keys.on(({ key, pressed, modifiers, text }) => {
    if (!pressed) return;
    if (text && target.wantsText()) performer.action({ name: 'text', text });
    else tap({ device: 'keyboard', name: key, modifiers }, 0);
  });
  return { stop };
}
