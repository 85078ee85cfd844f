import type { Core } from '../core.js';
import type { Screen } from '../display/screen.js';
import type { Subscribable } from '../events/topic.js';
import { actionBuiltin } from './action-builtin.js';
import { Buttons } from './buttons.js';
import type { Keyboards } from './evdev/keyboards.js';
import type { Keymap } from './keymap/keymap.js';
import { loadKeymap } from './keymap/load-keymap.js';
import type { KeyEvent, KeyTarget } from './keys.js';
import { Performer } from './performer.js';
import type { ButtonEvent, Press } from './presses.js';
import { Remotes } from './remotes.js';
import { inputMethods } from './rpc.js';

export interface InputNeeds {
  screen: Pick<Screen, 'keys' | 'ready' | 'state'>;
  target: KeyTarget;
  /** Where the kernel's event devices appear. */
  deviceFolder?: string;
}

export interface Input {
  /** The one way in for a remote's buttons. */
  button(event: ButtonEvent): void;
  /** Every press of every source, keyboards too, with what came of it. */
  readonly presses: Subscribable<Press>;
  stop(): void;
}

export function startInput(core: Core, { screen, target, deviceFolder = '/dev/input' }: InputNeeds): Input {
  // A keymap is checked against the built-ins, so it is read once every feature has had time to add its own.
  let loaded: Keymap | undefined;
  const keymap = () => (loaded ??= loadKeymap(core));
  const reload = () => void (loaded = loadKeymap(core));

  const performer = new Performer(core, target);
  const buttons = new Buttons(keymap, target, performer);
  const remotes = new Remotes(buttons);
  core.rpc.add(inputMethods(performer, buttons));
  core.actions.add({ reloadkeymaps: reload });
  core.builtins.add({ Action: actionBuiltin(core.actions, target), ReloadKeymaps: reload });

  const onKey = (event: KeyEvent) => buttons.key(event);
  const stopWindowKeys = screen.keys.on(onKey);

  let stopped = false;
  let keyboards: Keyboards | undefined;
  async function onScreenReady(): Promise<void> {
    keymap();
    // On a desktop or a server the keyboards belong to someone else.
    if (screen.state.value?.backend !== 'drm') return;
    const { Keyboards } = await import('./evdev/keyboards.js');
    if (!stopped) keyboards = new Keyboards(deviceFolder, core.log, onKey);
  }
  // A screen that fails to open is reported by whoever opened it.
  void screen.ready.then(onScreenReady, () => undefined);

  return {
    button: (event) => remotes.report(event),
    presses: buttons.presses,
    stop() {
      stopped = true;
      stopWindowKeys();
      remotes.stop();
      buttons.stop();
      keyboards?.stop();
    },
  };
}
