import type { Parts } from '../parts.js';
import { numberFrom } from './arguments.js';
import { mediaBuiltins } from './media-builtins.js';
import { addPictureActions } from './picture-actions.js';
import { playerControl } from './player-control.js';
import { addTransportActions } from './transport-actions.js';
import { addVideoActions } from './video-actions.js';

/** Registers the player's actions and built-ins. */
export function addCommands(parts: Parts): void {
  const { core, mixer, transport } = parts;
  addPictureActions(parts);
  addTransportActions(parts);
  addVideoActions(parts);
  core.builtins.add({
    ...mediaBuiltins(parts),
    PlayerControl: playerControl(parts),
    Seek: ([seconds]) => transport.seekBy(numberFrom('Seek', seconds)),
    SetVolume: ([volume, bar = '']) =>
      mixer.setVolume(numberFrom('SetVolume', volume), { shown: bar.toLowerCase() === 'showvolumebar' }),
    Mute: () => core.actions.divert({ name: 'mute' }) || mixer.setMuted(!mixer.muted.peek()),
  });
}
