import type { Subscribable } from '../../system/events/topic.js';
import type { Addon } from '../store/store.js';

/** Each add-on's settings and numbered strings. Values are text, as Kodi stores them. */
export interface AddonSettings {
  /** Carries the add-on's id. */
  readonly changed: Subscribable<string>;
  /** Every setting that is declared or stored, with its default where nothing is stored. */
  values(addon: Addon): Promise<Record<string, string>>;
  /** Resolves once it is on disk. */
  set(addon: Addon, values: Record<string, string>): Promise<void>;
  /** From its strings.po in the box's language, or else in en_gb. Empty for an unknown id. */
  string(addon: Addon, id: number): string;
}
