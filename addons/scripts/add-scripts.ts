import type { AddonKit } from '../parts.js';

export function addScripts(kit: AddonKit): { start(): void; stop(): void } {
  return { start: () => void kit, stop: () => undefined };
}
