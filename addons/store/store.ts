import type { ReadonlySignal } from '@preact/signals-core';
import type { Subscribable } from '../../system/events/topic.js';
import type { Permission } from '../guard/permissions.js';
import type { Manifest } from '../manifest/manifest.js';

/** An installed add-on, as it was at one moment. A change makes a new object. */
export interface Addon {
  readonly id: string;
  readonly manifest: Manifest;
  /** Absolute, without a closing slash. Empty for what Hearth itself stands in for, such as `xbmc.python`. */
  readonly folder: string;
  /** It comes with Hearth, and cannot be uninstalled. */
  readonly bundled: boolean;
  readonly enabled: boolean;
  readonly permissions: ReadonlySet<Permission>;
  /** The id of the repository that it came from, which alone may update it. */
  readonly origin?: string;
  /** It was installed because another needs it, and goes when none does. */
  readonly asDependency: boolean;
  /** In ISO 8601. Unknown for one that was put in place by hand. */
  readonly installed?: string;
  readonly updated?: string;
}

/** The installed add-ons. Each change resolves once it is on disk. */
export interface AddonStore {
  readonly all: ReadonlySignal<readonly Addon[]>;
  /** Carries the id of one that was installed, updated, removed, switched, or given other permissions. */
  readonly changed: Subscribable<string>;
  /** Reads `all`. Disabled ones are found too. */
  find(id: string): Addon | undefined;
  /** Throws an InputError unless it is installed and enabled, and so is all that it needs. */
  usable(id: string): Addon;
  /** The enabled ones that extend a point, by name. Reads `all`. */
  extending(point: string): Addon[];
  /** All that it imports, directly or not, and is installed and enabled. */
  dependenciesOf(addon: Addon): Addon[];
  setEnabled(id: string, enabled: boolean): Promise<void>;
  setPermissions(id: string, permissions: Iterable<Permission>): Promise<void>;
}
