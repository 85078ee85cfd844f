import type { AddonKit } from '../parts.js';
import { commandCalls } from './command-calls.js';

/** What Python's xbmc module, and the SDK, ask of the box. */
export function addBoxCalls(kit: AddonKit): void {
  kit.calls.add(commandCalls(kit));
}
