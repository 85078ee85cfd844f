// Kodi's label masks, such as `[%N. ]%T`: a letter stands for a field, and square brackets go if it is empty.
import { factText } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf } from '../../library/items/paths.js';
import { formatDate } from '../../system/locale/clock.js';
import { formatDuration, formatSize, two } from '../../system/locale/format.js';

type Field = (item: MediaItem) => string | number | undefined;

const LONGEST_MASK = 200;
const PART = /\[([^\][%]*)%([A-Za-z])([^\][%]*)]|%(.)/g;

const fact =
  (key: string): Field =>
  ({ offer }) =>
    factText((offer?.video ?? offer?.music)?.[key]);
const day = (time: number | undefined) => time && formatDate(new Date(time), 'd mmm yyyy');

const FIELDS: Record<string, Field | undefined> = {
  A: fact('artist'),
  B: fact('album'),
  C: fact('count'),
  D: ({ tags, size }) => (tags?.duration ? formatDuration(tags.duration) : size && formatSize(size)),
  E: ({ details }) => details?.episode && two(details.episode),
  F: ({ path }) => fileNameOf(path),
  G: fact('genre'),
  H: ({ details }) => details?.episode && `${details.season ?? 0}x${two(details.episode)}`,
  I: ({ size }) => size && formatSize(size),
  J: ({ modified }) => day(modified),
  K: fact('title'),
  L: ({ offer }) => offer?.label,
  M: fact('episode'),
  N: ({ tags }) => tags?.track && two(tags.track),
  O: fact('mpaa'),
  P: fact('code'),
  Q: ({ modified }) => modified && new Date(modified).toTimeString().slice(0, 5),
  R: ({ details }) => details?.rating && details.rating.toFixed(1),
  S: ({ tags }) => tags?.disc && two(tags.disc),
  T: fact('title'),
  U: fact('studio'),
  V: ({ watched }) => watched?.playCount,
  W: fact('listeners'),
  X: ({ size }) => size && `${size} kbps`,
  Y: ({ tags }) => tags?.year,
  Z: fact('tvshowtitle'),
  a: (item) => fact('dateadded')(item)?.toString().slice(0, 10),
  d: ({ modified }) => day(modified),
  p: ({ watched }) => day(watched?.lastPlayed),
  r: ({ details }) => details?.userRating,
  t: ({ modified }) => day(modified),
};

/** Empty unless a field has a value. */
export function fillMask(mask: string, item: MediaItem): string {
  const values: string[] = [];
  const replace = (_: string, before = '', bracketed?: string, after = '', bare = '') => {
    const letter = bracketed ?? bare;
    if ('%[]'.includes(letter)) return letter;
    const value = String(FIELDS[letter]?.(item) || '');
    values.push(value);
    return value && before + value + after;
  };
  const text = mask.slice(0, LONGEST_MASK).replace(PART, replace);
  return values.some(Boolean) ? text : '';
}
