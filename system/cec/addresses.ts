/** Logical addresses. The last is `UNREGISTERED` as a sender and `BROADCAST` as a destination. */
export const TV = 0;
export const RECEIVER = 5;
export const UNREGISTERED = 15;
export const BROADCAST = 15;
/** In the order in which a player tries them. */
export const PLAYBACK_ADDRESSES = [4, 8, 11];

const digitsOf = (address: number) => address.toString(16).padStart(4, '0');

/** Whether a physical address can be a source's: not the TV's own, not "none", and with no input below a 0. */
export function isSourceAddress(address: number): boolean {
  return address !== 0xffff && /^[1-9a-f]+0*$/.test(digitsOf(address));
}

/** Whether the way from the TV to `address` leads through the receiver or switch at `other`. */
export function isBehind(address: number, other: number): boolean {
  return other !== 0 && other !== address && digitsOf(address).startsWith(digitsOf(other).replace(/0+$/, ''));
}

/** Such as `2.1.0.0`: the first input of the device on the TV's second input. */
export const formatPhysical = (address: number): string => digitsOf(address).split('').join('.');

/** Takes `2.1.0.0`, `2.1`, `2` or `2100`. Undefined when that is no source's address. */
export function parsePhysical(text: string): number | undefined {
  const digits = text.trim();
  if (!/^([\da-f](\.[\da-f]){0,3}|[\da-f]{4})$/i.test(digits)) return undefined;
  const address = parseInt(digits.replaceAll('.', '').padEnd(4, '0'), 16);
  return isSourceAddress(address) ? address : undefined;
}

export const bytesOf = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (value >> (8 * (count - 1 - index))) & 0xff);
