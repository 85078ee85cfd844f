import type { AddonContext } from '../context.js';

export function addSubtitleSearch(context: AddonContext): void {
  void context;
}
