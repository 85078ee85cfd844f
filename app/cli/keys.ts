import { join } from 'node:path';
import { Notices } from '../../system/events/notices.js';
import { openHome } from '../../system/files/locations.js';
import { EventServer } from '../../system/input/event-server/event-server.js';
import { sectionNamed } from '../../system/input/keymap/sections.js';
import { InputLayer, KERNEL_FOLDERS } from '../../system/input/layer.js';
import { USUAL_LIRCD_SOCKET } from '../../system/input/lirc/lircd.js';
import { followBox } from '../../system/input/press-feed.js';
import type { Press } from '../../system/input/presses.js';
import { InputError } from '../../system/logging/errors.js';
import { createPlainLog } from '../../system/logging/log.js';
import { createCore } from '../core.js';
import type { Lifetime } from '../process/lifetime.js';

export interface KeysOptions {
  home: string;
  window: string;
  lircd?: string;
  eventPort?: number;
}

const USED_UP = {
  waking: '(ended the screensaver)',
  echo: '(the same press, by another path)',
  learning: '(taken by the learning screen)',
};
const KINDS = { short: '', long: ' (long)', repeat: ' (repeat)' };

function print({ source, sender, code, button, modifiers, kind, action, usedUp }: Press): void {
  const name = button ? [...modifiers, button].join('+') + KINDS[kind] : '(unknown)';
  const outcome = usedUp ? USED_UP[usedUp] : (action ?? '(nothing)');
  const detail = [code, sender && `from ${sender}`].filter(Boolean).join(' ');
  const line = [source.padEnd(11), name.padEnd(20), outcome.padEnd(28), detail].join(' ');
  // Devices and clients choose their own names, which must not steer the terminal.
  console.log(line.trimEnd().replace(/\p{Cc}/gu, '?'));
}

/** Reads the devices itself, and carries nothing out. */
async function listenAlone(
  { home, window, lircd, eventPort }: KeysOptions,
  lifetime: Lifetime,
): Promise<void> {
  const core = createCore(openHome(home), createPlainLog(), new Notices(), new Map());
  const layer = new InputLayer(
    core,
    { keymapSections: () => [window], wantsText: () => false, wake: () => false },
    { hasBuiltin: () => true, wakeFor: () => true, run: () => undefined },
  );
  const events = new EventServer(core, layer);
  lifetime.beforeEnd(() => {
    events.stop();
    layer.stop();
    return Promise.resolve();
  });
  layer.buttons.presses.on(print);
  layer.maps.load();
  layer.listenToLircd(lircd ?? USUAL_LIRCD_SOCKET);
  await layer.openDevices('watch', KERNEL_FOLDERS);
  const access = { needsPassword: false, knows: () => true, admit: () => Promise.resolve(true) };
  if (eventPort !== undefined) await events.open({ port: eventPort, access });
  console.error(
    `No box is running in ${home}. Showing what each press would do in "${window}"; Ctrl+C ends.`,
  );
}

export async function showKeys(options: KeysOptions, lifetime: Lifetime): Promise<void> {
  if (!sectionNamed(options.window)) throw new InputError(`there is no window named "${options.window}"`);
  process.stdout.on('error', () => lifetime.end());
  const connected = () =>
    console.error(`Showing each press that the box in ${options.home} gets; Ctrl+C ends.`);
  if (await followBox(join(options.home, 'cache'), { connected, press: print }))
    console.error('The box has stopped.');
  else await listenAlone(options, lifetime);
}
