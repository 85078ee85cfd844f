import { join } from 'node:path';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import { array, object } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { ItemDataSchema, type ItemData } from '../items/item-data.js';
import { offeredItem, toItemData } from '../items/to-media-item.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';

const MOST_FOLDERS = 20;
const MOST_LISTED = 5000;
const MOST_PLAYED = 100;
/** An item that takes more than this as JSON is not stored. */
const MOST_CHARACTERS = 20_000;

/**
 * Clients, favourites and the history name an item by its URL alone. This knows the titles and the artwork of those
 * that were lately listed, and keeps those of the videos that were played, for "Continue watching".
 */
export class KnownItems {
  /** By the folder's URL, the oldest first. */
  private readonly listed = new Map<string, readonly MediaItem[]>();
  private readonly file: JsonFile<{ items: ItemData[] }>;
  private stored?: ItemData[];

  constructor(private readonly parts: AddonParts) {
    const { core, player, store } = parts;
    const format = { version: 1, schema: object({ items: array(ItemDataSchema) }) };
    this.file = new JsonFile(join(core.home.userdata, 'plugin-items.json'), format, core);
    store.changed.on(() => this.listed.clear());
    player.started.on(({ type }) => {
      const item = player.current.peek()?.item;
      if (type === 'video' && item && isPluginUrl(item.path)) this.keep(item);
    });
  }

  noteFolder(url: string, items: readonly MediaItem[]): void {
    this.listed.delete(url);
    let count = [...this.listed.values()].reduce((sum, { length }) => sum + length, items.length);
    for (const [oldest, { length }] of this.listed) {
      if (count <= MOST_LISTED && this.listed.size < MOST_FOLDERS) break;
      this.listed.delete(oldest);
      count -= length;
    }
    this.listed.set(url, items);
  }

  /** Only a plug-in's own word counts for its URLs. */
  find(url: string, addon: Addon): MediaItem | undefined {
    const listed = this.findListed(
      ({ path, kind, offer }) =>
        path === url && offer?.addon === addon.id && kind !== 'folder' && kind !== 'other',
    );
    const played = listed ? undefined : this.played.find(({ path }) => path === url);
    return listed ?? (played && offeredItem(played, addon));
  }

  holdsArt(image: string): boolean {
    const { current, queues } = this.parts.player;
    const shows = ({ art }: Pick<MediaItem, 'art'>) => Object.values(art).includes(image);
    const holds = (item: MediaItem | undefined) =>
      item?.offer !== undefined &&
      (shows(item) || (item.details?.cast ?? []).some(({ thumbnail }) => thumbnail === image));
    return (
      holds(current.peek()?.item) ||
      this.findListed(holds) !== undefined ||
      Object.values(queues).some(({ items }) => items.peek().some(holds)) ||
      this.played.some(shows)
    );
  }

  private get played(): ItemData[] {
    return (this.stored ??= this.file.read()?.items ?? []);
  }

  private findListed(test: (item: MediaItem) => boolean): MediaItem | undefined {
    for (const items of [...this.listed.values()].reverse()) {
      const found = items.find(test);
      if (found) return found;
    }
    return undefined;
  }

  /** Properties hold tokens that expire, and a play count would hide the box's own. */
  private keep(item: MediaItem): void {
    const { path, label2, art, video } = toItemData(item);
    const facts = { ...video, playcount: undefined, lastplayed: undefined };
    const data = { path, label: item.label, label2, art, video: facts, isFolder: false, properties: {} };
    if (JSON.stringify(data).length > MOST_CHARACTERS) return;
    this.stored = [data, ...this.played.filter((other) => other.path !== path)].slice(0, MOST_PLAYED);
    this.file
      .write(() => ({ items: this.played }))
      .catch((error: unknown) => this.parts.core.log.warn(error, "a plug-in's item was not stored"));
  }
}
