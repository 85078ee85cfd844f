import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { BROADCAST, bytesOf, TV } from '../addresses.js';
import type { Bus } from './bus.js';
import { CEC_VERSION, MENU_ACTIVE, PLAYBACK_DEVICE, POWER } from './messages.js';

const MAX_NAME_LENGTH = 14;
const LAST_MENU_REQUEST = 2;

/** Each may read signals. */
export interface Identity {
  name(): string;
  /** Three letters of ISO 639-2. */
  language(): string;
  vendor: ReadonlySignal<number>;
  asleep: ReadonlySignal<boolean>;
  tvIsOn: ReadonlySignal<boolean>;
}

/** TVs show printable ASCII only. */
function nameForTv(name: string): string {
  const plain = name.normalize('NFKD').replace(/[^ -~]/g, '');
  return plain.trim().slice(0, MAX_NAME_LENGTH).trim() || 'Hearth';
}

/** Answers who the box is, and says so by itself when it gets an address or the answer changes. */
export function answerQuestions(bus: Bus, identity: Identity): void {
  const name = computed(() => nameForTv(identity.name()));
  const { vendor, asleep } = identity;
  const place = () => [...bytesOf(bus.physical.value ?? 0xffff, 2), PLAYBACK_DEVICE];

  bus.handle({
    giveName: (asked) => bus.answer(asked, 'setName', ...Buffer.from(name.value)),
    givePhysicalAddress: (asked) => bus.answer(asked, 'reportPhysicalAddress', ...place()),
    getVersion: (asked) => bus.answer(asked, 'version', CEC_VERSION),
    giveVendorId: (asked) => bus.answer(asked, 'vendorId', ...bytesOf(vendor.value, 3)),
    givePowerStatus: (asked) =>
      bus.answer(asked, 'reportPowerStatus', asleep.value ? POWER.standby : POWER.on),
    getMenuLanguage: (asked) =>
      bus.answer(asked, 'setMenuLanguage', ...Buffer.from(identity.language() || 'eng')),
    // Many TVs pass keys on only while a menu is said to be active, and the box always takes keys.
    menuRequest: (asked) =>
      asked.operands.readUInt8(0) > LAST_MENU_REQUEST
        ? 'invalidOperand'
        : bus.answer(asked, 'menuStatus', MENU_ACTIVE),
    abort: () => 'refused',
  });

  const whenOnTheBus = (say: () => void) =>
    effect(() => {
      if (bus.logical.value !== undefined) say();
    });
  const tell: Bus['tell'] = (...message) => untracked(() => bus.tell(...message));
  whenOnTheBus(() => tell(BROADCAST, 'reportPhysicalAddress', ...place()));
  whenOnTheBus(() => tell(BROADCAST, 'vendorId', ...bytesOf(vendor.value, 3)));
  whenOnTheBus(() => {
    const bytes = Buffer.from(name.value);
    // A TV that is off is not spoken to.
    if (identity.tvIsOn.value) tell(TV, 'setName', ...bytes);
  });
}
