import { plainText } from '../../library/items/facts.js';
import { kindOf, kindOfExtension } from '../../library/items/kinds.js';
import type { MediaItem, MediaKind } from '../../library/items/media-item.js';
import { extensionOf, fileNameOf, isPluginUrl } from '../../library/items/paths.js';
import type { Guard } from '../guard/guard.js';
import { Refusal } from '../guard/permissions.js';
import type { Addon } from '../store/store.js';
import type { ItemData } from './item-data.js';
import { factsOf, infoOf } from './item-facts.js';

const MOST_SUBTITLES = 50;
const MOST_MENU_ENTRIES = 50;

/** Undefined for a path that the guard refuses, which it has then reported. */
export function allowedPath(path: string, addon: Addon, guard: Guard): string | undefined {
  try {
    return path && guard.path(addon, path);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Guards the item's path, artwork and subtitles. Throws a Refusal only for the path, which may be empty. */
export function guarded(data: ItemData, addon: Addon, guard: Guard): ItemData {
  const image = (path: string) => path && guard.image(addon, path);
  const art = Object.entries(data.art).map(([type, path]) => [type, image(path)] as const);
  return {
    ...data,
    path: data.path && guard.path(addon, data.path),
    art: Object.fromEntries(art.filter(([, path]) => path)),
    cast: data.cast?.map((actor) => ({ ...actor, thumbnail: image(actor.thumbnail) })),
    subtitles: data.subtitles
      ?.slice(0, MOST_SUBTITLES)
      .flatMap((path) => allowedPath(path, addon, guard) || []),
    contextMenu: data.contextMenu?.slice(0, MOST_MENU_ENTRIES),
    availableArt: undefined,
  };
}

/** What the add-on's items are when they do not tell. */
function usualKind({ manifest }: Addon): MediaKind {
  const provides = manifest.extensions.flatMap((extension) => extension.provides);
  if (provides.includes('video')) return 'video';
  return provides.includes('audio') ? 'audio' : provides.includes('image') ? 'picture' : 'video';
}

function kindOfData({ isFolder, path, video, music, picture, mime = '' }: ItemData, addon: Addon): MediaKind {
  if (isFolder) return 'folder';
  const named = kindOf(path);
  if (named === 'playlist') return named;
  if (video) return named === 'picture' ? named : 'video';
  if (music || mime.startsWith('audio/')) return 'audio';
  if (picture || mime.startsWith('image/')) return 'picture';
  return kindOfExtension(extensionOf(path)) === named ? named : usualKind(addon);
}

/** For data that has been `guarded`. */
export function offeredItem(data: ItemData, addon: Addon): MediaItem {
  const facts = factsOf(data);
  const { path, label, art } = data;
  return {
    ...facts,
    path,
    label:
      plainText(label) || (facts.tags?.title ?? (isPluginUrl(path) ? addon.manifest.name : fileNameOf(path))),
    kind: kindOfData(data, addon),
    art,
    offer: { ...data, addon: addon.id },
  };
}

/** Guards the item's path, artwork and subtitles. Throws a Refusal only for the path, which may be empty. */
export function toMediaItem(data: ItemData, addon: Addon, guard: Guard): MediaItem {
  return offeredItem(guarded(data, addon, guard), addon);
}

/** For a ListItem that an add-on is given. */
export function toItemData(item: MediaItem): ItemData {
  const { label, path, kind, art, offer, details, watched, entry } = item;
  const common = { path, isFolder: kind === 'folder', art: { ...art }, resume: watched?.resume };
  if (offer && !entry) return { ...offer, ...common, resume: offer.resume };
  const isMusic = kind === 'audio' || entry?.type === 'album' || entry?.type === 'artist';
  const section = isMusic ? 'music' : kind === 'picture' ? 'picture' : 'video';
  const info = infoOf(item);
  return {
    ...common,
    label,
    label2: '',
    properties: {},
    ...((entry ?? kind !== 'folder') && { [section]: info }),
    cast: details?.cast?.map(({ thumbnail = '', ...actor }) => ({ ...actor, thumbnail })),
  };
}
