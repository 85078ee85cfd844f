// Films in several files, such as `NAME-cd1.avi` and `NAME-cd2.avi`.
import { sortNaturally } from './natural-order.js';
import { extensionOf, withoutExtension } from './paths.js';

const PART =
  /^(.*?)[ _.([-]*(?<![a-z])(?:cd|dvd|p(?:ar)?t|dis[ck])[ _.-]*(\d{1,2}|[a-d])(?![a-z\d])[)\]]?(.*)$/is;

export interface Part {
  /** The film's name, without the number and the extension. */
  stem: string;
  /** The same for all parts of one film. */
  key: string;
  number: string;
}

export function partNamed(fileName: string): Part | undefined {
  const [, before, number = '', rest = ''] = PART.exec(withoutExtension(fileName)) ?? [];
  if (before === undefined) return undefined;
  const stem = before + rest;
  return { stem, key: `${stem.toLowerCase()}/${extensionOf(fileName)}`, number };
}

export const inPlayingOrder = <T>(parts: readonly T[], nameOf: (part: T) => string): T[] =>
  sortNaturally(parts, { text: (part) => partNamed(nameOf(part))?.number ?? '' });
