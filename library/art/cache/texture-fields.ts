import type { Filter } from '../../catalogue/collection.js';
import type { FilterFields } from '../../query/filter.js';
import { localTime } from '../../query/sql.js';
import { locateImage, storedForm } from '../image-url.js';

export const TEXTURE_FIELDS: FilterFields = {
  textureid: { type: 'number', column: 'id' },
  url: { type: 'text', column: 'CAST(url AS TEXT)' },
  cachedurl: { type: 'text', column: 'file' },
  lasthashcheck: { type: 'date', column: localTime('made') },
  imagehash: { type: 'text', column: 'stamp' },
  width: { type: 'number', column: 'width' },
  height: { type: 'number', column: 'height' },
  usecount: { type: 'number', column: 'uses' },
  lastused: { type: 'date', column: localTime('used') },
};

export const TEXTURE_FIELD_NAMES = Object.keys(TEXTURE_FIELDS);

/** A client may name an image by its path or by its image:// URL. */
export function withStoredUrls(filter: Filter): Filter {
  if ('and' in filter) return { and: filter.and.map(withStoredUrls) };
  if ('or' in filter) return { or: filter.or.map(withStoredUrls) };
  if (filter.field !== 'url') return filter;
  return { ...filter, value: [filter.value].flat().map((url) => storedForm(locateImage(url))) };
}
