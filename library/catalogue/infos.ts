import type { Core } from '../../system/core.js';
import type { Catalogue, Counts } from './catalogue.js';

const CONTENTS = new Map<string, (keyof Counts)[]>([
  ['video', ['movie', 'tvshow', 'musicvideo']],
  ['movies', ['movie']],
  ['moviesets', ['set']],
  ['tvshows', ['tvshow']],
  ['musicvideos', ['musicvideo']],
  ['music', ['song']],
  ['singles', ['singles']],
  ['compilations', ['compilations']],
  ['boxsets', ['boxsets']],
]);

export function addLibraryInfos({ info }: Core, { counts }: Catalogue): void {
  info.booleans.add({
    'Library.HasContent': ([content = '']) =>
      CONTENTS.get(content.toLowerCase())?.some((type) => counts.value?.[type]) ?? false,
  });
}
