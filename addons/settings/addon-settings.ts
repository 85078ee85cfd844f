import type { Subscribable } from '../../system/events/topic.js';
import type { Addon } from '../store/store.js';
import type { Declarations } from './declared/declarations.js';

/** Each add-on's settings and numbered strings. Values are text, as Kodi stores them. */
export interface AddonSettings {
  /** Carries the add-on's id. */
  readonly changed: Subscribable<string>;
  /** What its resources/settings.xml says. It has no categories when there is none. */
  declared(addon: Addon): Declarations;
  /** Every setting that is declared or stored, with its default where nothing is stored. */
  values(addon: Addon): Promise<Record<string, string>>;
  /** Resolves once it is on disk. Rejects with an InputError when a declared setting cannot take its value. */
  set(addon: Addon, values: Record<string, string>): Promise<void>;
  /** From its strings.po in the box's language, or else in en_gb. An id that it lacks is the box's, or else empty. */
  string(addon: Addon, id: number): string;
}
