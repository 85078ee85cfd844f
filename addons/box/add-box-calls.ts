import { addAlarms } from '../../system/commands/alarms.js';
import type { AddonKit } from '../parts.js';
import { commandCalls } from './command-calls.js';
import { eventCalls } from './event-calls.js';
import { factCalls } from './fact-calls.js';
import { languageCalls } from './language-calls.js';
import { playerCalls } from './player-calls.js';
import { PlayerView } from './player-view.js';
import { playlistCalls } from './playlist-calls.js';
import { soundCalls, type SoundNeeds } from './sound-calls.js';
import { streamCalls } from './stream-calls.js';

/** What Python's xbmc module, and the SDK, ask of the box. */
export function addBoxCalls(kit: AddonKit & SoundNeeds): void {
  const view = new PlayerView(kit);
  kit.calls.add({
    ...commandCalls(kit),
    ...eventCalls(kit),
    ...factCalls(kit),
    ...languageCalls(kit),
    ...playerCalls(kit, view),
    ...playlistCalls(kit, view),
    ...streamCalls(kit, view),
    ...soundCalls(kit),
  });
  addAlarms(kit.core, kit.prompts);
}
