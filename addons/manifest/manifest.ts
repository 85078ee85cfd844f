import type { XmlElement } from '../../system/files/xml.js';
import type { Permission } from '../guard/permissions.js';

export interface Dependency {
  readonly id: string;
  /** The lowest version that will do. */
  readonly version?: string;
  /** The version that it was written for, which is higher than `version` when it gives a `minversion`. */
  readonly writtenFor?: string;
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
  /** From `<backwards-compatibility>`: what was written for an older version than this cannot import it. */
  readonly compatibleFrom?: string;
  readonly author: string;
  readonly dependencies: readonly Dependency[];
  /** Without the metadata. The first decides the add-on's type. */
  readonly extensions: readonly Extension[];
  readonly summary: Translated;
  readonly description: Translated;
  readonly disclaimer: Translated;
  readonly news: string;
  /** Relative to the add-on. */
  readonly icon?: string;
  readonly fanart?: string;
  readonly banner?: string;
  readonly clearlogo?: string;
  readonly screenshots: readonly string[];
  /** Empty means all. */
  readonly platforms: readonly string[];
  readonly lifecycle?: { readonly state: 'broken' | 'deprecated'; readonly reason: Translated };
  readonly license: string;
  readonly website: string;
  readonly source: string;
  readonly forum: string;
  readonly email: string;
  /** What JSON-RPC lists as `extrainfo`: `language`, `provides` and `reuselanguageinvoker`. */
  readonly extraInfo: Readonly<Record<string, string>>;
  /** From `<permissions>`. Undefined when there is none, and the defaults apply. */
  readonly permissions?: readonly Permission[];
}

/** The text in English, or in the only language that there is. */
export function inEnglish(texts: Translated): string {
  const byLanguage = Object.entries(texts).filter(([, text]) => text);
  const find = (pattern: RegExp) => byLanguage.find(([language]) => pattern.test(language));
  return (find(/^en[_-]gb$/i) ?? find(/^en($|[_-])|^english$/i) ?? byLanguage[0])?.[1] ?? '';
}

/** The point of its first extension. */
export const typeOf = (manifest: Manifest): string => manifest.extensions[0]?.point ?? 'unknown';

export const extensionOf = (manifest: Manifest, point: string): Extension | undefined =>
  manifest.extensions.find((extension) => extension.point === point);
