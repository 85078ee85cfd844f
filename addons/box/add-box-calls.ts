import type { AddonKit } from '../parts.js';

export function addBoxCalls(kit: AddonKit): void {
  void kit;
}
