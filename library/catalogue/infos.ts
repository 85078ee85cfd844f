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
    'Library.HasContent': ([content = '', role = '']) => {
      const name = content.toLowerCase();
      const types = name === 'role' ? [`role ${role.trim().toLowerCase()}` as const] : CONTENTS.get(name);
      return types?.some((type) => counts.value?.[type]) ?? false;
    },
  });
}
