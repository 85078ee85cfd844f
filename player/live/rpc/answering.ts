import type { MediaItem } from '../../../library/items/media-item.js';
import { sortItems, type Sort } from '../../../library/rpc/sort.js';
import { RpcError } from '../../../system/rpc/errors.js';
import type { Infer } from '../../../system/rpc/schema.js';
import type { LiveTv } from '../live-tv.js';
import type { LiveSlot } from '../slot.js';

/** Makes a method's `run`. Without channels it fails, as all of Kodi's do without a PVR add-on. */
export const withLive =
  (slot: LiveSlot) =>
  <P, R>(run: (live: LiveTv, params: P) => R | Promise<R>) =>
  async (params: P): Promise<R> => {
    const live = await slot.ready();
    if (!live) throw new RpcError('failed');
    return run(live, params);
  };

/** An id that names nothing is an invalid parameter. */
export function found<T>(thing: T | undefined): T {
  if (thing === undefined) throw new RpcError('invalidParams');
  return thing;
}

export function sorted<T>(
  things: readonly T[],
  sort: Infer<typeof Sort>,
  describe: (thing: T) => Partial<MediaItem> & { label: string },
): T[] {
  if (sort.method === 'none') return [...things];
  const items = things.map((thing) => {
    const facts = describe(thing);
    return { path: '', kind: 'video' as const, art: {}, tags: { title: facts.label }, ...facts, thing };
  });
  return sortItems(items, sort).map(({ thing }) => thing);
}
