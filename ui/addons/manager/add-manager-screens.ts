import type { AddonContext } from '../context.js';

export function addManagerScreens(context: AddonContext): void {
  void context;
}
