import type { AddonContext } from '../context.js';

export function addSettingsDialog(context: AddonContext): void {
  void context;
}
