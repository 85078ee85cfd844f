import type { Action } from '../commands/actions.js';
import type { Core } from '../core.js';
import { actionNamed } from './action-names.js';
import type { KeyTarget } from './keys.js';
import { words } from '../locale/words.js';

/** Whoever presses these over a screensaver means them. Any other key is only meant to wake the screen. */
const APPLY_ON_WAKING = new Set(
  words('play pause playpause stop skipnext skipprevious fastforward rewind volumeup volumedown mute'),
);

export type Performing = Pick<Performer, 'hasBuiltin' | 'wakeFor' | 'run'>;

/** Carries out what a key or a client asks for. A command is an action's name or a built-in. */
export class Performer {
  constructor(
    private readonly core: Pick<Core, 'actions' | 'builtins'>,
    private readonly target: KeyTarget,
  ) {}

  hasBuiltin(name: string): boolean {
    return this.core.builtins.has(name);
  }

  /** Wakes the screen, and returns whether the command is still to be carried out. */
  wakeFor(command: string | undefined): boolean {
    // A key that is meant to turn the TV off must never turn it on.
    if (/^\s*(xbmc\.)?cecstandby\b/i.test(command ?? '')) return true;
    return !this.target.wake() || APPLY_ON_WAKING.has(command ?? '');
  }

  /** A built-in may wait for the viewer, so it is not awaited: the process-wide handler shows its failure. */
  run(command: string | undefined, details: Omit<Action, 'name'> = {}): void {
    if (command === undefined || command === 'noop') return;
    if (details.text !== undefined || actionNamed(command))
      this.core.actions.perform({ name: command, ...details });
    else void this.core.builtins.run(command);
  }

  wakeAndRun(command: string | undefined): void {
    if (this.wakeFor(command)) this.run(command);
  }
}
