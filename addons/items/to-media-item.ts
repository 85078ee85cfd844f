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

/** Throws a Refusal only for the path. Artwork and subtitles that the add-on may not use are left out. */
export function guarded(data: ItemData, addon: Addon, guard: Guard): ItemData {
  const image = (path: string) => path && guard.image(addon, path);
  const { path, cast, subtitles, contextMenu } = data;
  const result = { ...data };
  result.path = path && guard.path(addon, path);
  result.art = { ...data.art };
  for (const type in data.art) result.art[type] = image(data.art[type] ?? '');
  if (Object.values(result.art).includes(''))
    result.art = Object.fromEntries(Object.entries(result.art).filter(([, allowed]) => allowed));
  if (cast) result.cast = cast.map((actor) => ({ ...actor, thumbnail: image(actor.thumbnail) }));
  if (subtitles)
    result.subtitles = subtitles
      .slice(0, MOST_SUBTITLES)
      .flatMap((one) => allowedPath(one, addon, guard) || []);
  if (contextMenu) result.contextMenu = contextMenu.slice(0, MOST_MENU_ENTRIES);
  return result;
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

/** For data that has been `guarded`. It runs for each item of a folder, where spreading would double the time. */
export function offeredItem(data: ItemData, addon: Addon): MediaItem {
  const { size, modified, tags, details, watched } = factsOf(data);
  const { path, art } = data;
  const label =
    plainText(data.label) || (tags?.title ?? (isPluginUrl(path) ? addon.manifest.name : fileNameOf(path)));
  const offer = Object.assign({}, data, { addon: addon.id });
  return { path, label, kind: kindOfData(data, addon), art, size, modified, tags, details, watched, offer };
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
