import { join } from 'node:path';
import { pathInside } from '../manifest/parse-manifest.js';
import { isOwnFile } from '../manifest/read-manifest.js';
import { isHttp } from './repositories/addresses.js';
import { artAddress, type Offer } from './repositories/offer.js';
import type { Addon, AddonStore } from './store.js';

/** An add-on that is installed, or one that could be. */
export type Known = Addon | Offer;

export const isOffer = (known: Known): known is Offer => 'repository' in known;

/** The path or URL of an image that its manifest names. Empty when there is none. */
export function imageOf(known: Known, image: string | undefined): string {
  if (!image) return '';
  if (!isOffer(known)) return join(known.folder, image);
  const address = artAddress(known, image);
  const { folder } = known.repository;
  return isHttp(address) || isOwnFile(folder, address.slice(folder.length)) ? address : '';
}

export function imagesOf(known: Known): string[] {
  const { icon, fanart, banner, clearlogo, screenshots } = known.manifest;
  return [icon, fanart, banner, clearlogo, ...screenshots].flatMap((image) => imageOf(known, image) || []);
}

/**
 * What `resource://ID/PATH` stands for: a place in the `resources` folder of an enabled resource add-on. Undefined for
 * any other path.
 */
export function resourcePath(store: Pick<AddonStore, 'find'>, url: string): string | undefined {
  const [, id = '', rest = ''] = /^resource:\/\/([^/]+)(.*)$/is.exec(url) ?? [];
  const addon = store.find(id);
  const path = pathInside(rest);
  if (!addon?.enabled || path === undefined) return undefined;
  if (!addon.manifest.extensions.some(({ point }) => point.startsWith('kodi.resource.'))) return undefined;
  return join(addon.folder, 'resources', path, rest === '' || rest.endsWith('/') ? '/' : '');
}
