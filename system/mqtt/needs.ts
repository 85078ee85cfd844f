import type { TvControl } from '../cec/tv-control.js';
import type { Identity } from '../discovery/identity.js';
import type { Screen } from '../display/screen.js';
import type { Subscribable } from '../events/topic.js';
import type { Press } from '../input/presses.js';

export interface MqttNeeds {
  identity: Identity;
  screen: Pick<Screen, 'framesDrawn'>;
  tv: TvControl;
  presses: Subscribable<Press>;
  /** Whether keys go into a text field just now. */
  wantsText: () => boolean;
}
