import { existsSync } from 'node:fs';
import type { Core } from '../core.js';
import type { Screen } from '../display/screen.js';
import type { Subscribable } from '../events/topic.js';
import { APPLIANCE_MARKER } from '../power/appliance.js';
import { actionBuiltin } from './action-builtin.js';
import { EventServer, type EventServerOptions } from './event-server/event-server.js';
import type { KeyTarget } from './keys.js';
import { InputLayer, KERNEL_FOLDERS, type DeviceFolders } from './layer.js';
import type { Learning } from './learning/learning.js';
import { USUAL_LIRCD_SOCKET } from './lirc/lircd.js';
import { Performer } from './performer.js';
import { PressFeed } from './press-feed.js';
import type { ButtonEvent, Press } from './presses.js';
import { inputMethods } from './rpc.js';

export interface InputNeeds extends Partial<DeviceFolders> {
  screen: Pick<Screen, 'keys' | 'ready' | 'state'>;
  target: KeyTarget;
  /** The socket of lircd. On the appliance it is the usual one by default. */
  lircd?: string;
}

export interface Input {
  /** The one way in for a remote's buttons. */
  button(event: ButtonEvent): void;
  /** Every press of every source, keyboards too, with what came of it. */
  readonly presses: Subscribable<Press>;
  readonly learning: Learning;
  /** Opens the EventServer, and the socket for `hearth keys`. Either may fail, which is only logged. */
  serve(options: EventServerOptions): Promise<void>;
  stop(): void;
}

export function startInput(core: Core, needs: InputNeeds): Input {
  const { screen, target } = needs;
  const { deviceFolder = KERNEL_FOLDERS.deviceFolder, sysFolder = KERNEL_FOLDERS.sysFolder } = needs;
  const performer = new Performer(core, target);
  const layer = new InputLayer(core, target, performer);
  const { maps, buttons, remotes, learning } = layer;
  const events = new EventServer(core, layer);
  const feed = new PressFeed(core, buttons.presses);

  const reload = () => void maps.load();
  core.rpc.add(inputMethods(performer, buttons));
  core.actions.add({ reloadkeymaps: reload });
  core.builtins.add({ Action: actionBuiltin(core.actions, target), ReloadKeymaps: reload });
  const stopWindowKeys = screen.keys.on((event) => buttons.key(event));

  async function onScreenReady(): Promise<void> {
    // A keymap is checked against the built-ins, so it is read once every feature has had time to add its own.
    maps.load();
    const lircd = needs.lircd ?? (existsSync(APPLIANCE_MARKER) ? USUAL_LIRCD_SOCKET : undefined);
    if (lircd !== undefined) layer.listenToLircd(lircd);
    // On a server the keyboards belong to someone else, and a desktop passes on the remotes' keys too.
    const backend = screen.state.value?.backend;
    if (backend === 'drm') await layer.openDevices('own', { deviceFolder, sysFolder });
    else if (backend === 'headless' && existsSync(deviceFolder))
      await layer.openDevices('receivers', { deviceFolder, sysFolder });
  }
  // A screen that fails to open is reported by whoever opened it.
  void screen.ready.then(onScreenReady, () => undefined);

  return {
    button: (event) => remotes.report(event),
    presses: buttons.presses,
    learning,
    async serve(options) {
      await Promise.all([events.open(options), feed.open()]);
    },
    stop() {
      stopWindowKeys();
      events.stop();
      feed.stop();
      layer.stop();
    },
  };
}
