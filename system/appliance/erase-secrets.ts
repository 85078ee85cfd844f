import { decodeText } from '../files/text.js';
import type { Secret } from './section.js';

/** Bytes to write over those at an offset. They are in base64, so that a patch can be stored. */
export interface Patch {
  at: number;
  bytes: string;
}

const STARS = '********';
const LOGIN = /^(.*?:\/\/[^/:]*):([^/]+|.+)@/s;

/** How the file stores an ASCII character. The `=` of a statement gives it away, and a file with a secret has one. */
function unitOf(bytes: Buffer, text: string): (character: string) => Buffer {
  const width =
    [4, 2].find((size) => bytes.includes(0) && bytes.length >= size * Array.from(text).length) ?? 1;
  const encoder = (offset: number) => (character: string) =>
    Buffer.alloc(width).fill(character, offset, offset + 1);
  const [little, big] = [encoder(0), encoder(width - 1)];
  const count = (unit: Buffer) => positionsOf(bytes, unit).length;
  return count(little('=')) >= count(big('=')) ? little : big;
}

function positionsOf(bytes: Buffer, unit: Buffer): number[] {
  const found: number[] = [];
  for (let at = bytes.indexOf(unit); at >= 0; at = bytes.indexOf(unit, at + 1))
    if (at % unit.length === 0) found.push(at);
  return found;
}

/**
 * Puts stars in place of the secrets without moving any other byte, so the file keeps its encoding and its sectors.
 * Offsets in the text become offsets in the file by counting the ASCII characters that bound a secret, whatever the code page is.
 */
export function patchesFor(bytes: Buffer, secrets: readonly Secret[]): Patch[] {
  const text = decodeText(bytes);
  const unit = unitOf(bytes, text);
  const width = unit(' ').length;
  const offsetOf = (index: number): number => {
    const character = text[index];
    if (character === undefined) return bytes.length;
    const before = text.slice(0, index).split(character).length - 1;
    return positionsOf(bytes, unit(character))[before] ?? bytes.length;
  };

  return secrets.flatMap(({ node, inUrl }) => {
    if (inUrl ? /:\*+@/.test(node.text) : /^\*+$/.test(node.text)) return [];
    const typed = text.slice(node.start, node.end);
    // A comment may lie between the members of a list, and hold a URL of its own.
    const [, user = '', password = ''] =
      LOGIN.exec(typed.replace(/^(\s*#.*)+/, (comment) => ' '.repeat(comment.length))) ?? [];
    const colon = node.start + user.length;
    const atSign = colon + 1 + password.length;
    const after = node.end + text.slice(node.end).search(/\S|[\r\n]|$/);
    const from = offsetOf(inUrl ? colon : node.start - 1) + width;
    const length = (offsetOf(inUrl ? atSign : after) - from) / width;
    if (!(length >= 1)) return [];
    const fitting =
      [` "${STARS}"`, `"${STARS}"`, ' "*"', '"*"', '*'].find((stars) => stars.length <= length) ?? '';
    const cover = inUrl ? '*'.repeat(length) : fitting.padEnd(length);
    return { at: from, bytes: Buffer.concat(Array.from(cover, unit)).toString('base64') };
  });
}

export function patched(bytes: Buffer, patches: readonly Patch[]): Buffer {
  const copy = Buffer.from(bytes);
  for (const patch of patches) if (patch.at < copy.length) copy.write(patch.bytes, patch.at, 'base64');
  return copy;
}
