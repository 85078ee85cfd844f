import type { ListedChannel } from './parse-m3u.js';

export type Identity = Pick<ListedChannel, 'guideId' | 'name' | 'address' | 'radio'>;

/** From the surest to the weakest. Providers rename channels, and put a new token into each address. */
const LIKENESSES: (keyof Identity)[][] = [
  ['guideId', 'name', 'address'],
  ['guideId', 'name'],
  ['guideId', 'address'],
  ['name', 'address'],
  ['name'],
  ['guideId'],
  ['address'],
];

/** The id that each listed channel had before, or undefined for a new one. */
export function recognise(
  listed: readonly Identity[],
  known: readonly (Identity & { id: number })[],
): (number | undefined)[] {
  const ids = listed.map((): number | undefined => undefined);
  const taken = new Set<number>();
  for (const fields of LIKENESSES) {
    const keyOf = (channel: Identity) =>
      fields.every((field) => channel[field])
        ? JSON.stringify([channel.radio, fields.map((field) => channel[field])])
        : '';
    const free = new Map<string, number[]>();
    for (const channel of known.toReversed()) {
      const key = taken.has(channel.id) ? '' : keyOf(channel);
      if (key && !free.get(key)?.push(channel.id)) free.set(key, [channel.id]);
    }
    listed.forEach((channel, index) => {
      const id = ids[index] === undefined ? free.get(keyOf(channel))?.pop() : undefined;
      if (id === undefined) return;
      ids[index] = id;
      taken.add(id);
    });
  }
  return ids;
}
