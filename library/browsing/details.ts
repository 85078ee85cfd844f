// What makes a list nicer but must not hold it up: art and tags. What cannot be had in time is left out.
import type { Files } from '../../system/files/files.js';
import { parentPath } from '../../system/files/paths.js';
import { mapWithin } from '../../system/workers/patience.js';
import { FolderArt } from '../art/folder-art.js';
import { embeddedCoverUrl } from '../art/image-url.js';
import { isSmartPlaylist } from '../catalogue/library-paths.js';
import { readSmartPlaylist } from '../catalogue/smart/playlist-files.js';
import type { MediaItem } from '../items/media-item.js';
import { extensionOf } from '../items/paths.js';
import { holdsStream } from '../playlists/read-playlist.js';
import { tagReader } from '../tags/tag-reader.js';

const LOOKUP_MS = 5000;
const TAGS_MS = 10_000;

function artFolderOf(files: Files, { path, kind, art }: MediaItem): string | undefined {
  if (kind === 'picture' || kind === 'other' || !files.reaches(path)) return undefined;
  if (Object.keys(art).length > 0) return undefined;
  return kind === 'folder' ? path : parentPath(path);
}

/** An m3u8 file is a list, unless it is HLS. */
export async function markStreams(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const candidates = items.filter(({ kind, path }) => kind === 'playlist' && extensionOf(path) === 'm3u8');
  const answers = await mapWithin(LOOKUP_MS, candidates, ({ path }) => holdsStream(files, path));
  const streams = new Set(candidates.filter((_, index) => answers[index]));
  return items.map((item) => (streams.has(item) ? { ...item, kind: 'video' } : item));
}

/** A smart playlist goes by the name that it gives itself. One with a mistake tells it when it is opened. */
export async function nameSmartPlaylists(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const lists = items.filter(({ kind, path }) => kind === 'playlist' && isSmartPlaylist(path));
  const read = await mapWithin(LOOKUP_MS, lists, ({ path }) => readSmartPlaylist(files, path));
  const names = new Map(lists.map((item, index) => [item, read[index]?.name]));
  return items.map((item) => (names.has(item) ? { ...item, label: names.get(item) ?? item.label } : item));
}

/** Resolves to the art of each item. What the library gave it stays. */
export async function findArt(files: Files, items: MediaItem[]): Promise<MediaItem['art'][]> {
  const homes = items.map((item) => artFolderOf(files, item));
  const folders = [...new Set(homes)].filter((folder) => folder !== undefined);
  const found = await mapWithin(
    LOOKUP_MS,
    folders,
    async (folder) => new FolderArt(folder, await files.names(folder)),
  );
  const byFolder = new Map(folders.map((folder, index) => [folder, found[index]]));
  return items.map((item, index) => {
    if (item.kind === 'picture') return { thumb: item.path };
    const folderArt = byFolder.get(homes[index] ?? '');
    return (item.kind === 'folder' ? folderArt?.own : folderArt?.of(item)) ?? item.art;
  });
}

/** A song's own cover replaces its folder's, which in a folder of mixed songs belongs to another. */
export async function addTags(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const tagged = await mapWithin(TAGS_MS, items, async (item): Promise<MediaItem> => {
    if (item.kind !== 'audio' || item.entry || !files.reaches(item.path)) return item;
    const { tags, hasCover } = await files.run(tagReader('readTags'), item.path);
    const art = hasCover ? { ...item.art, thumb: embeddedCoverUrl(item.path) } : item.art;
    return { ...item, tags: { ...item.tags, ...tags }, art };
  });
  return items.map((item, index) => tagged[index] ?? item);
}
