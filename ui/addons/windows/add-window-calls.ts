import type { AddonContext } from '../context.js';

export function addWindowCalls(context: AddonContext): void {
  void context;
}
