import type { Collection } from './collection.js';

export function schemeOf(path: string): Collection['scheme'] | undefined {
  return /^(videodb|musicdb):\/\//i.exec(path)?.[1]?.toLowerCase() as Collection['scheme'] | undefined;
}
