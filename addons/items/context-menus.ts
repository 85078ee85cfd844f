// The entries that `kodi.context.item` add-ons put into context menus.
import { childNamed, type XmlElement } from '../../system/files/xml.js';
import { pathInside } from '../manifest/parse-manifest.js';
import type { Addon } from '../store/store.js';

export const CONTEXT_POINT = 'kodi.context.item';
const MOST_ENTRIES = 30;

/** `label` is text, or the number of one of the add-on's strings. `visible` is a condition. */
export type ContextEntry =
  | { label: string; visible: string; entry: string; args: string[] }
  | { label: string; children: ContextEntry[] };

function entriesIn(parent: XmlElement, usualLibrary: string): ContextEntry[] {
  return parent.children.slice(0, MOST_ENTRIES).flatMap((element): ContextEntry[] => {
    const label = childNamed(element, 'label')?.text ?? '';
    if (element.name === 'menu') {
      const children = entriesIn(element, usualLibrary);
      // Kodi's own menus, `kodi.core.main` and `kodi.core.manage`, are one here.
      return label && !element.attributes.id?.startsWith('kodi.core.') ? [{ label, children }] : children;
    }
    const { library = usualLibrary, args } = element.attributes;
    const entry = element.name === 'item' && label && library && pathInside(library);
    const visible = childNamed(element, 'visible')?.text || 'true';
    return entry ? [{ label, visible, entry, args: args ? [args] : [] }] : [];
  });
}

/** Until Kodi 16 an extension had one item, and named the library itself. */
export function contextEntriesOf({ manifest }: Addon): ContextEntry[] {
  return manifest.extensions
    .filter(({ point }) => point === CONTEXT_POINT)
    .flatMap(({ element, library = '' }) => entriesIn(element, library))
    .slice(0, MOST_ENTRIES);
}
