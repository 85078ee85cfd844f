import type { MediaItem } from '../../library/items/media-item.js';
import { plainText } from '../../library/items/facts.js';
import { extensionOf, inEnglish } from '../manifest/manifest.js';
import { imageOf, type Known } from './art.js';
import type { Addon, AddonStore } from './store.js';

export const PLUGIN = 'xbmc.python.pluginsource';
export const SCRIPT = 'xbmc.python.script';

export const provides = ({ manifest }: Known, content: string): boolean =>
  manifest.extensions.some(
    ({ point, provides: all }) => [PLUGIN, SCRIPT].includes(point) && all.includes(content),
  );

export const canBeOpened = ({ manifest }: Known): boolean =>
  manifest.extensions.some(({ point, library }) => [PLUGIN, SCRIPT].includes(point) && library);

/** The add-on itself as an item, at `path`. */
export function mediaItemOf(known: Known, path: string): MediaItem {
  const { name, icon, fanart, summary, description } = known.manifest;
  const art = { thumb: imageOf(known, icon), icon: imageOf(known, icon), fanart: imageOf(known, fanart) };
  return {
    path,
    label: plainText(name),
    kind: path.startsWith('script:') ? 'other' : 'folder',
    art: Object.fromEntries(Object.entries(art).filter(([, image]) => image)),
    details: {
      tagline: plainText(inEnglish(summary)),
      plot: plainText(inEnglish(description) || inEnglish(summary)),
    },
  };
}

/** As in Kodi, a plug-in that provides several kinds of content is told which is meant. */
function pathOf({ id, manifest }: Addon, content: string): string {
  const plugin = extensionOf(manifest, PLUGIN);
  if (!plugin || (content !== 'all' && !plugin.provides.includes(content))) return `script://${id}`;
  return `plugin://${id}/${plugin.provides.length > 1 && content !== 'all' ? `?content_type=${content}` : ''}`;
}

/** Lists `addons://sources/CONTENT/`, or gives undefined for another path. `all` is whatever can be opened. */
export function sourcesAt(
  store: Pick<AddonStore, 'all'>,
  path: string,
): { addon: Addon; item: MediaItem }[] | undefined {
  const content = /^addons:\/\/sources\/(video|audio|image|executable|all)\/?$/i
    .exec(path)?.[1]
    ?.toLowerCase();
  if (!content) return undefined;
  const fits = (addon: Addon) =>
    content === 'all'
      ? addon.manifest.extensions.some((each) => each.provides.length > 0)
      : provides(addon, content);
  return store.all.value
    .filter((addon) => addon.enabled && canBeOpened(addon) && fits(addon))
    .map((addon) => ({ addon, item: mediaItemOf(addon, pathOf(addon, content)) }));
}
