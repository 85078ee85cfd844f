import { posix } from 'node:path';
import { childNamed, childrenNamed, parseXml, placeOf, type XmlElement } from '../../system/files/xml.js';
import { InputError } from '../../system/logging/errors.js';
import { PERMISSIONS, type Permission } from '../guard/permissions.js';
import type { Dependency, Extension, Manifest, Translated } from './manifest.js';
import { hasOnlyPresets } from './support.js';
import { isVersion } from './version.js';

const METADATA_POINTS = ['xbmc.addon.metadata', 'kodi.addon.metadata'];
const CURRENT_NAMES = new Map([['xbmc.pvrclient', 'kodi.pvrclient']]);

/** An id becomes a folder's name and a URL's host. The `@` is for languages such as `sr_rs@latin`. */
export const isAddonId = (id: string): boolean => /^[a-z\d][\w.@!$-]{0,127}$/i.test(id) && !id.includes('..');

const problem = (element: XmlElement, text: string) => new InputError(`${placeOf(element)}: ${text}`);
const attribute = (element: XmlElement, name: string) => element.attributes[name]?.trim() || undefined;
const pointOf = (element: XmlElement) => attribute(element, 'point')?.toLowerCase() ?? '';
const listIn = (text = ''): string[] => text.toLowerCase().match(/[^\s,]+/g) ?? [];

/** Undefined for a path that leaves the folder that it is relative to. */
export function pathInside(given: string): string | undefined {
  const path = posix.normalize(given.replaceAll('\\', '/').replace(/^\/+/, '')).replace(/\/$/, '');
  return path === '..' || path.startsWith('../') || path.includes('\0') ? undefined : path;
}

function readId(element: XmlElement, name: string): string {
  const id = attribute(element, name);
  if (!id) throw problem(element, `<${element.name}> has no ${name} attribute`);
  if (isAddonId(id)) return id;
  throw problem(
    element,
    `"${id}" is not an add-on id, which has letters, digits, dots, dashes and underscores`,
  );
}

function readDependency(element: XmlElement): Dependency {
  const writtenFor = attribute(element, 'version');
  return {
    id: readId(element, 'addon'),
    version: attribute(element, 'minversion') ?? writtenFor,
    writtenFor,
    optional: /^(true|yes|1)$/i.test(attribute(element, 'optional') ?? ''),
  };
}

function readExtension(element: XmlElement): Extension {
  const point = pointOf(element);
  if (!point) throw problem(element, '<extension> has no point attribute');
  const given = attribute(element, 'library') ?? attribute(element, 'library_linux');
  const library = given && pathInside(given);
  if (given && !library) throw problem(element, `the library "${given}" lies outside the add-on`);
  const provides = listIn(childNamed(element, 'provides')?.text);
  // As in Kodi, a script that names no content is a program.
  if (point === 'xbmc.python.script' && provides.length === 0) provides.push('executable');
  return { point: CURRENT_NAMES.get(point) ?? point, library, provides, element };
}

function readPermissions(element: XmlElement): Permission[] {
  const asked = listIn(element.text);
  const unknown = asked.find((name) => !PERMISSIONS.some((known) => known === name));
  if (unknown) throw problem(element, `"${unknown}" is not one of the permissions ${PERMISSIONS.join(', ')}`);
  return PERMISSIONS.filter((name) => asked.includes(name));
}

function translated(elements: XmlElement[]): Translated {
  return Object.fromEntries(
    elements.map((text) => [attribute(text, 'lang') ?? 'en_GB', text.text]).reverse(),
  ) as Translated;
}

function readLifecycle(all: (name: string) => XmlElement[]): Manifest['lifecycle'] {
  const states = all('lifecyclestate');
  const state = states[0] && attribute(states[0], 'type')?.toLowerCase();
  if (state === 'broken' || state === 'deprecated') return { state, reason: translated(states) };
  return !state && all('broken')[0]?.text
    ? { state: 'broken', reason: translated(all('broken')) }
    : undefined;
}

/** What the metadata extension of an `<addon>` holds under a name. */
export function metadataOf(addon: XmlElement, name: string): XmlElement[] {
  return childrenNamed(addon, 'extension')
    .filter((element) => METADATA_POINTS.includes(pointOf(element)))
    .flatMap((element) => childrenNamed(element, name));
}

function readMetadata(addon: XmlElement, main: Extension | undefined) {
  const all = (name: string) => metadataOf(addon, name);
  const text = (name: string) => all(name)[0]?.text ?? '';
  const assets = (name: string) =>
    all('assets')
      .flatMap((element) => childrenNamed(element, name))
      .flatMap((asset) => (asset.text && pathInside(asset.text)) || []);
  const extraInfo = {
    language: text('language'),
    provides: (main && childNamed(main.element, 'provides')?.text) ?? '',
    reuselanguageinvoker: text('reuselanguageinvoker'),
  };
  return {
    summary: translated(all('summary')),
    description: translated(all('description')),
    disclaimer: translated(all('disclaimer')),
    news: text('news'),
    icon: assets('icon')[0],
    fanart: assets('fanart')[0],
    banner: assets('banner')[0],
    clearlogo: assets('clearlogo')[0],
    screenshots: assets('screenshot'),
    platforms: listIn(text('platform')),
    lifecycle: readLifecycle(all),
    license: text('license'),
    website: text('website'),
    source: text('source'),
    forum: text('forum'),
    email: text('email'),
    extraInfo: Object.fromEntries(Object.entries(extraInfo).filter(([, value]) => value)),
  };
}

/** Reads an `<addon>`, of an addon.xml or of a repository's list. Errors name the file and the line. */
export function manifestFrom(addon: XmlElement): Manifest {
  if (addon.name !== 'addon') throw problem(addon, `<addon> is expected, not <${addon.name}>`);
  const id = readId(addon, 'id');
  const version = attribute(addon, 'version');
  if (!version) throw problem(addon, '<addon> has no version attribute');
  if (!isVersion(version)) throw problem(addon, `"${version}" is not a version such as 1.2.0 or 1.2.0~beta1`);

  const elements = childrenNamed(addon, 'extension');
  // Kodi passes over an element that it does not know, but refuses an unknown extension point.
  const asked = childNamed(addon, 'permissions');
  const extensions = elements
    .filter((element) => !METADATA_POINTS.includes(pointOf(element)))
    .map(readExtension);
  const compatibility = childNamed(addon, 'backwards-compatibility');
  return {
    id,
    name: attribute(addon, 'name') ?? id,
    version,
    compatibleFrom: compatibility && attribute(compatibility, 'abi'),
    author: attribute(addon, 'provider-name') ?? '',
    dependencies: childrenNamed(addon, 'requires')
      .flatMap((requires) => childrenNamed(requires, 'import'))
      .filter((element) => attribute(element, 'addon'))
      .map(readDependency)
      // A visualizer's binary is never loaded, so neither is what that needs.
      .filter(({ id }) => !(hasOnlyPresets(extensions) && id.startsWith('kodi.binary.'))),
    extensions,
    permissions: asked && readPermissions(asked),
    ...readMetadata(addon, extensions[0]),
  };
}

/** An unclosed element is an error here: it would swallow what follows, such as the permissions. */
export function parseManifest(bytes: Buffer, file: string): Manifest {
  return manifestFrom(
    parseXml(bytes, file, (unclosed) => {
      throw new InputError(unclosed);
    }),
  );
}
