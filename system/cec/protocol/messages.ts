// The messages of CEC 1.4 that a player deals in. The numbers are those of linux/cec.h.

export const MAX_FRAME_BYTES = 16;
/** 1.4. */
export const CEC_VERSION = 5;
export const PLAYBACK_DEVICE = 4;

export interface Form {
  opcode: number;
  /** One that is addressed otherwise is ignored. */
  to: 'one' | 'all' | 'either';
  /** One with fewer is ignored. One with more is from a later version, and counts. */
  operands: number;
}

const form =
  (to: Form['to']) =>
  (opcode: number, operands = 0): Form => ({ opcode, to, operands });
const [directed, broadcast, either] = [form('one'), form('all'), form('either')];

export const FORMS = {
  featureAbort: directed(0x00, 2),
  imageViewOn: directed(0x04),
  giveDeckStatus: directed(0x1a, 1),
  deckStatus: directed(0x1b, 1),
  setMenuLanguage: broadcast(0x32, 3),
  standby: either(0x36),
  play: directed(0x41, 1),
  deckControl: directed(0x42, 1),
  keyPressed: directed(0x44, 1),
  keyReleased: directed(0x45),
  giveName: directed(0x46),
  setName: directed(0x47, 1),
  systemAudioModeRequest: directed(0x70),
  giveAudioStatus: directed(0x71),
  setSystemAudioMode: either(0x72, 1),
  reportAudioStatus: directed(0x7a, 1),
  giveSystemAudioMode: directed(0x7d),
  systemAudioModeStatus: directed(0x7e, 1),
  routingChange: broadcast(0x80, 4),
  routingInformation: broadcast(0x81, 2),
  activeSource: broadcast(0x82, 2),
  givePhysicalAddress: directed(0x83),
  reportPhysicalAddress: broadcast(0x84, 3),
  requestActiveSource: broadcast(0x85),
  setStreamPath: broadcast(0x86, 2),
  vendorId: broadcast(0x87, 3),
  vendorCommand: directed(0x89, 1),
  vendorKeyPressed: either(0x8a, 1),
  vendorKeyReleased: either(0x8b),
  giveVendorId: directed(0x8c),
  menuRequest: directed(0x8d, 1),
  menuStatus: directed(0x8e, 1),
  givePowerStatus: directed(0x8f),
  reportPowerStatus: either(0x90, 1),
  getMenuLanguage: directed(0x91),
  version: directed(0x9e, 1),
  getVersion: directed(0x9f),
  vendorCommandWithId: either(0xa0, 4),
  abort: directed(0xff),
};
export type MessageName = keyof typeof FORMS;

export const REFUSALS = { unrecognized: 0, wrongMode: 1, invalidOperand: 3, refused: 4 };
export type Refusal = keyof typeof REFUSALS;

export const POWER = { on: 0, standby: 1, turningOn: 2, turningOff: 3 };
export const MENU_ACTIVE = 0;

export interface Message {
  /** Undefined for one that is not in the table. */
  name: MessageName | undefined;
  from: number;
  to: number;
  operands: Buffer;
}

const NAMES = new Map(Object.entries(FORMS).map(([name, { opcode }]) => [opcode, name as MessageName]));
export const nameOf = (opcode: number): MessageName | undefined => NAMES.get(opcode);
