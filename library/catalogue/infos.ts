import type { Core } from '../../system/core.js';
import type { EntryType } from '../items/media-item.js';
import type { Catalogue } from './catalogue.js';

const CONTENTS = new Map<string, EntryType[]>([
  ['video', ['movie', 'tvshow', 'musicvideo']],
  ['movies', ['movie']],
  ['moviesets', ['set']],
  ['tvshows', ['tvshow']],
  ['musicvideos', ['musicvideo']],
  ['music', ['song']],
]);

export function addLibraryInfos({ info }: Core, { counts }: Catalogue): void {
  info.booleans.add({
    'Library.HasContent': ([content = '']) =>
      CONTENTS.get(content.toLowerCase())?.some((type) => counts.value?.[type]) ?? false,
  });
}
