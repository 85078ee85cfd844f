// What makes a list nicer but must not hold it up: art and tags. What cannot be had in time is left out.
import { dirname } from 'node:path';
import type { Files } from '../../system/files/files.js';
import { withSlash } from '../../system/files/names.js';
import { mapWithin } from '../../system/workers/patience.js';
import { FolderArt } from '../art/folder-art.js';
import { embeddedCoverUrl } from '../art/image-url.js';
import type { MediaItem } from '../items/media-item.js';
import { extensionOf, isUrl } from '../items/paths.js';
import { holdsStream } from '../playlists/read-playlist.js';
import { tagReader } from '../tags/tag-reader.js';

const LOOKUP_MS = 5000;
const TAGS_MS = 10_000;

const artFolderOf = ({ path, kind }: MediaItem): string =>
  kind === 'folder' ? path : withSlash(dirname(path));

/** An m3u8 file is a list, unless it is HLS. */
export async function markStreams(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const candidates = items.filter(({ kind, path }) => kind === 'playlist' && extensionOf(path) === 'm3u8');
  const answers = await mapWithin(LOOKUP_MS, candidates, ({ path }) => holdsStream(files, path));
  const streams = new Set(candidates.filter((_, index) => answers[index]));
  return items.map((item) => (streams.has(item) ? { ...item, kind: 'video' } : item));
}

export async function addArt(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const needsFolder = ({ path, kind }: MediaItem) => !isUrl(path) && kind !== 'picture' && kind !== 'other';
  const folders = [...new Set(items.filter(needsFolder).map(artFolderOf))];
  const found = await mapWithin(
    LOOKUP_MS,
    folders,
    async (folder) => new FolderArt(folder, await files.names(folder)),
  );
  const byFolder = new Map(folders.map((folder, index) => [folder, found[index]]));
  return items.map((item) => {
    if (item.kind === 'picture') return { ...item, art: { thumb: item.path } };
    const folderArt = needsFolder(item) ? byFolder.get(artFolderOf(item)) : undefined;
    return folderArt ? { ...item, art: item.kind === 'folder' ? folderArt.own : folderArt.of(item) } : item;
  });
}

/** A song's own cover replaces its folder's, which in a folder of mixed songs belongs to another. */
export async function addTags(files: Files, items: MediaItem[]): Promise<MediaItem[]> {
  const tagged = await mapWithin(TAGS_MS, items, async (item): Promise<MediaItem> => {
    if (item.kind !== 'audio' || isUrl(item.path)) return item;
    const { tags, hasCover } = await files.run(tagReader('readTags'), item.path);
    const art = hasCover ? { ...item.art, thumb: embeddedCoverUrl(item.path) } : item.art;
    return { ...item, tags: { ...item.tags, ...tags }, art };
  });
  return items.map((item, index) => tagged[index] ?? item);
}
