import { computed } from '@preact/signals-core';
import { UNREGISTERED } from '../addresses.js';
import type { Playback } from '../playback.js';
import type { Bus } from './bus.js';
import type { Message } from './messages.js';
import type { Presence } from './presence.js';

const STATUS = { playing: 0x11, paused: 0x14, forward: 0x17, reverse: 0x18, stopped: 0x1a };
/** LG passes no keys to a source that reports any other. */
const LG_STATUS = 0x20;
const REQUEST = { on: 1, off: 2, once: 3 };

const modes = (action: string, ...codes: number[]) => codes.map((code) => [code, action] as const);
/** There is no slow motion, and playing in reverse is rewinding. */
const PLAY_MODES = new Map([
  ...modes('play', 0x24, 0x15, 0x16, 0x17),
  ...modes('pause', 0x25),
  ...modes('fastforward', 0x05, 0x06, 0x07),
  ...modes('rewind', 0x20, 0x09, 0x0a, 0x0b, 0x19, 0x1a, 0x1b),
]);
const DECK_MODES = new Map([...modes('skipnext', 1), ...modes('skipprevious', 2), ...modes('stop', 3, 4)]);

export interface DeckNeeds {
  playback: Playback;
  presence: Presence;
  /** It may read signals. */
  isLg: () => boolean;
  enabled: { readonly value: boolean };
}

/** Deck Control: takes Play and its kin, and reports what playback does. */
export function actAsDeck(bus: Bus, { playback, presence, isLg, enabled }: DeckNeeds): void {
  const listeners = new Set<number>();
  const status = computed(() =>
    isLg() && presence.isActiveSource.value ? LG_STATUS : STATUS[playback.state.value],
  );

  const obey = (actions: Map<number, string>) => (message: Message) => {
    const action = actions.get(message.operands.readUInt8(0));
    if (!action) return 'invalidOperand';
    if (!enabled.value) return 'refused';
    if (presence.asleep.peek() && action !== 'stop' && action !== 'pause') {
      presence.admitsKeyFrom(message.from);
      if (presence.asleep.peek()) return 'wrongMode';
    }
    if (action === 'pause') playback.pause();
    else playback.perform(action);
    return undefined;
  };

  bus.handle({
    play: obey(PLAY_MODES),
    deckControl: obey(DECK_MODES),
    giveDeckStatus(asked) {
      const request = asked.operands.readUInt8(0);
      if (!Object.values(REQUEST).includes(request)) return 'invalidOperand';
      if (request === REQUEST.on) listeners.add(asked.from);
      if (request === REQUEST.off) listeners.delete(asked.from);
      else bus.answer(asked, 'deckStatus', status.value);
      return undefined;
    },
  });

  status.subscribe((now) => {
    // The pause or stop that follows a standby must not stir the TV.
    if (presence.asleep.peek()) return;
    for (const listener of listeners) if (listener !== UNREGISTERED) bus.tell(listener, 'deckStatus', now);
  });
}
