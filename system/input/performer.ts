import type { Action } from '../commands/actions.js';
import type { Core } from '../core.js';
import { ACTION_NAMES } from './action-names.js';
import type { KeyTarget } from './keys.js';
import { words } from './word-lists.js';

const ACTIONS = new Set(ACTION_NAMES);

/** Whoever presses these over a screensaver means them; any other key is only meant to wake the screen. */
const APPLY_ON_WAKING = new Set(
  words('play pause playpause stop skipnext skipprevious fastforward rewind volumeup volumedown mute'),
);

/** Carries out what a key or a client asks for, after waking the screen. */
export class Performer {
  constructor(
    private readonly core: Pick<Core, 'actions' | 'builtins'>,
    private readonly target: KeyTarget,
  ) {}

  /** Returns false when the action was used up by waking the screen. */
  action(action: Action): boolean {
    if (this.target.wake() && !APPLY_ON_WAKING.has(action.name)) return false;
    this.core.actions.perform(action);
    return true;
  }

  /** Runs a keymap entry. A built-in may wait for the viewer, so its failure is left to the process-wide handler. */
  command(command: string | undefined, repeated = false): boolean {
    const name = command?.toLowerCase() ?? '';
    if (ACTIONS.has(name)) return this.action(repeated ? { name, repeated } : { name });
    if (this.target.wake()) return false;
    if (command) void this.core.builtins.run(command);
    return true;
  }
}
