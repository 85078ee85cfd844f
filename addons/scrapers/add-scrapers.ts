import type { AddonKit } from '../parts.js';

export function addScrapers(kit: AddonKit): object {
  return kit;
}
