import { decodeText as decodeBuffer } from '../../../system/files/text.js';
import type * as Api from '../types/text.js';
import { format } from './format.js';

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'];

export const formatFileSize: typeof Api.formatFileSize = (bytes) => {
  let value = Number(bytes);
  if (!(value >= 0 && Number.isFinite(value))) throw new RangeError(`${bytes} is no number of bytes`);
  if (value < 1000) return format('%dB', value);
  let unit = 0;
  // The limits are where rounding would give a fourth digit.
  for (; value >= 999.5 && unit < UNITS.length - 1; unit++) value /= 1024;
  const decimals = [99.95, 9.995].filter((limit) => value < limit).length;
  return format('%.*f%s', decimals, value, UNITS[unit] ?? '');
};

export const toHexadecimal: typeof Api.toHexadecimal = (bytes) => {
  if (typeof bytes !== 'string') return Buffer.from(bytes).toString('hex');
  const wide = /[\u0100-\u{10ffff}]/u.exec(bytes);
  if (wide)
    throw new RangeError(`"${wide[0]}" is more than a byte; pass the text through a TextEncoder first`);
  return Buffer.from(bytes, 'latin1').toString('hex');
};

// As in Kodi, the number is decimal and wraps at a byte, and any other backslash is dropped.
export const binaryStringToString: typeof Api.binaryStringToString = (text) =>
  text.replace(/\\(?:(\d+)|(.?))/gs, (_, digits?: string, other?: string) =>
    digits ? String.fromCharCode(Number(BigInt(digits) % 256n)) : (other ?? ''),
  );

export const decodeText: typeof Api.decodeText = (bytes, declared) =>
  decodeBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), declared);
