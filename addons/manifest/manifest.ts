import type { XmlElement } from '../../system/files/xml.js';
import type { Permission } from '../guard/permissions.js';

export interface Dependency {
  readonly id: string;
  /** The lowest version that will do. */
  readonly version?: string;
  readonly optional: boolean;
}

export interface Extension {
  /** Such as `xbmc.python.pluginsource`. Of two names for one point, the one that JSON-RPC reports. */
  readonly point: string;
  /** The code's file or folder, relative to the add-on and never outside it. */
  readonly library?: string;
  /** In lower case: `video`, `audio`, `image`, `executable`. */
  readonly provides: readonly string[];
  /** For what only one kind of add-on understands. */
  readonly element: XmlElement;
}

/** Texts by their `lang` attribute, such as `en_GB`. */
export type Translated = Readonly<Record<string, string>>;

/** What an addon.xml says. */
export interface Manifest {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly author: string;
  readonly dependencies: readonly Dependency[];
  /** Without the metadata and the permissions. The first decides the add-on's type. */
  readonly extensions: readonly Extension[];
  readonly summary: Translated;
  readonly description: Translated;
  readonly disclaimer: Translated;
  readonly news: string;
  /** Relative to the add-on. */
  readonly icon?: string;
  readonly fanart?: string;
  /** From `<extension point="hearth.permissions">`. Undefined when there is none, and the defaults apply. */
  readonly permissions?: readonly Permission[];
}
