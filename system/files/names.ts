// A file name is bytes, and need not be UTF-8. In our strings each stray byte stands as a lone surrogate
// (U+DC80 to U+DCFF, as in Python), so that every name finds its file again, also after a trip through JSON.
import { isUtf8 } from 'node:buffer';
import { decodeText } from './text.js';

const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const SEQUENCE_LENGTHS = [1, 2, 3, 4];

export function pathFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let path = '';
  for (let at = 0; at < bytes.length;) {
    const length = SEQUENCE_LENGTHS.find((count) => isUtf8(bytes.subarray(at, at + count)));
    path += length
      ? bytes.toString('utf8', at, at + length)
      : String.fromCharCode(STRAY_BASE + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return path;
}

/** The form in which a path goes to the system or to a native library. */
export function pathBytes(path: string): Buffer {
  if (!STRAY_BYTE.test(path)) return Buffer.from(path);
  const parts = path.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

/** A name as the viewer should see it: one in an old code page is decoded. */
export const readableName = (name: string): string =>
  STRAY_BYTE.test(name) ? decodeText(pathBytes(name)) : name;

/** Percent-encodes as Kodi does, in lower case. Clients compare such URLs as text. */
export function percentEncode(path: string): string {
  const escape = (byte: string) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return pathBytes(path)
    .toString('latin1')
    .replace(/[^\w.!()-]/g, escape);
}

/** A `%` that starts no escape stays as it is. */
export function percentDecode(text: string): string {
  const bytes = pathBytes(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return pathFromBytes(Buffer.from(bytes, 'latin1'));
}

export const withSlash = (folder: string): string => (folder.endsWith('/') ? folder : `${folder}/`);

/** Whether `path` is `folder` or lies in it, by their text alone. */
export const isWithin = (folder: string, path: string): boolean =>
  withSlash(path).startsWith(withSlash(folder));
