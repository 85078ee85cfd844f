import type { FileEntry, Files } from '../../system/files/files.js';
import { withSlash } from '../../system/files/names.js';
import type { WatchStates } from '../history/watch-states.js';
import { isShown, kindOf } from '../items/kinds.js';
import type { MediaItem } from '../items/media-item.js';
import { sortNaturally, withoutArticle } from '../items/natural-order.js';
import { fileNameOf, isUrl, localPath, withoutExtension } from '../items/paths.js';
import type { Media, Sources } from '../library.js';
import { readPlaylist } from '../playlists/read-playlist.js';
import { addTags, findArt, markStreams } from './details.js';
import type { ListSettings } from './list-settings.js';

/** Turns folders, playlist files and single paths into items. */
export class Browser {
  constructor(
    private readonly files: Files,
    private readonly sources: Sources,
    private readonly states: WatchStates,
    private readonly settings: ListSettings,
  ) {}

  async list(location: string, media: Media, { tags = false } = {}): Promise<MediaItem[]> {
    const path = localPath(location);
    const isList = isUrl(path) || (kindOf(path) === 'playlist' && !(await this.files.stat(path)).folder);
    return this.withDetails(
      await (isList ? this.playlistEntries(path) : this.folderEntries(path, media)),
      tags,
    );
  }

  async item(location: string): Promise<MediaItem> {
    const path = localPath(location);
    const bare = isUrl(path) ? this.bareItem(path) : await this.localItem(path);
    const [item = bare] = await this.withDetails([bare], true);
    return item;
  }

  /** What a path alone tells. */
  bareItem(path: string): MediaItem {
    const kind = kindOf(path);
    const name = fileNameOf(path);
    const keepsExtension =
      this.settings.showExtensions.value || kind === 'folder' || kind === 'other' || isUrl(path);
    return { path, label: keepsExtension ? name : withoutExtension(name), kind, art: {} };
  }

  /** Without art, tags or watch state. */
  async localItem(path: string): Promise<MediaItem> {
    const item = this.itemFrom(path, await this.files.stat(path));
    const source = this.sources.all.peek().find((candidate) => candidate.path === item.path);
    return source ? { ...item, label: source.name } : item;
  }

  /** Without art, tags or watch state. */
  async folderEntries(folder: string, media: Media): Promise<MediaItem[]> {
    const showHidden = this.settings.showHidden.value;
    const ignoreArticles = this.settings.ignoreArticles.value;
    const items = (await this.files.list(folder))
      .filter(({ name }) => showHidden || !name.startsWith('.'))
      .map((entry) => this.itemFrom(withSlash(folder) + entry.name, entry))
      .filter(({ kind }) => isShown(kind, media));
    return sortNaturally(items, {
      text: ({ label }) => (ignoreArticles ? withoutArticle(label) : label),
      first: ({ kind }) => kind === 'folder',
    });
  }

  /** With only what the playlist says of them. An entry whose file is missing stays, and fails when it is played. */
  async playlistEntries(path: string): Promise<MediaItem[]> {
    const entries = await readPlaylist(this.files, path);
    if (entries === 'hls') return [{ ...this.bareItem(path), kind: 'video' }];
    return entries.map(({ location, title, duration }) => {
      const item = this.bareItem(location);
      return {
        ...item,
        label: title ?? item.label,
        ...(duration === undefined ? {} : { tags: { duration } }),
      };
    });
  }

  private itemFrom(path: string, { folder, size, modified }: FileEntry): MediaItem {
    const { label, kind, art } = this.bareItem(folder ? withSlash(path) : path);
    return folder
      ? { path: withSlash(path), label, kind, art, modified }
      : { path, label, kind, art, modified, size };
  }

  private async withDetails(found: MediaItem[], tags: boolean): Promise<MediaItem[]> {
    const bare = await markStreams(this.files, found);
    const [watched, art] = await Promise.all([this.states.addTo(bare), findArt(this.files, bare)]);
    const items = watched.map((item, index) => ({ ...item, art: art[index] ?? {} }));
    return tags ? addTags(this.files, items) : items;
  }
}
