import type { Guard } from './guard.js';

export function openGuard(needs: object): Guard {
  return needs as never;
}
