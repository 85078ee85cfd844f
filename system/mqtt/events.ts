// Which of the things that happen on the box the broker hears of.
import type { Core } from '../core.js';
import type { Press } from '../input/presses.js';
import type { Notification } from '../rpc/registry.js';
import type { MqttNeeds } from './needs.js';

export const KEY_EVENT_TYPES = { short: 'press', long: 'hold' } as const;

const TEXT_DIALOGS = ['virtualkeyboard', 'numericinput'];
/** Those of Input hold what is typed, and a scan would send one for each file. */
const PUBLIC_NOTIFICATIONS = /^((Player|System|GUI)\.On\w+|(Video|Audio)Library\.On(Scan|Clean)\w+)$/;

export const isPublicNotification = ({ method }: Notification): boolean => PUBLIC_NOTIFICATIONS.test(method);

/** A remote's digits, or its way across the keyboard on screen, would spell out a PIN or a password. */
function isTyping({ info }: Core, needs: MqttNeeds): boolean {
  return (
    needs.wantsText() || TEXT_DIALOGS.some((name) => info.booleans.compile(`Window.IsActive(${name})`)?.({}))
  );
}

/** Undefined for a press that is nobody else's business. */
export function keyEventOf(core: Core, needs: MqttNeeds, { device, source, button, kind, usedUp }: Press) {
  if (device === 'keyboard' || source === 'keyboard' || isTyping(core, needs)) return undefined;
  if (button === undefined || kind === 'repeat' || usedUp === 'echo' || usedUp === 'learning')
    return undefined;
  return { event_type: KEY_EVENT_TYPES[kind], button, source };
}
