import type { FileEntry, Files } from '../../system/files/files.js';
import { withSlash } from '../../system/files/names.js';
import { childPath, isWeb, splitOrigin } from '../../system/files/paths.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { EVERYTHING } from '../catalogue/files-in.js';
import { isSmartPlaylist, schemeOf } from '../catalogue/library-paths.js';
import { behindNode } from '../catalogue/nodes.js';
import type { WatchStates } from '../history/watch-states.js';
import { isShown, kindOf } from '../items/kinds.js';
import type { MediaItem } from '../items/media-item.js';
import { sortNaturally, withoutSortToken } from '../items/natural-order.js';
import { fileNameOf, isPluginUrl, localPath, withoutExtension } from '../items/paths.js';
import type { Media, Sources } from '../library.js';
import type { OffersSlot } from '../offers.js';
import { readPlaylist } from '../playlists/read-playlist.js';
import { addTags, findArt, markStreams, nameSmartPlaylists } from './details.js';
import { addEntries, itemInLibrary, withEntry } from './library-items.js';
import type { ListSettings } from './list-settings.js';

/** Turns folders, playlist files and single paths into items. */
export class Browser {
  constructor(
    private readonly files: Files,
    private readonly sources: Sources,
    private readonly states: WatchStates,
    private readonly catalogue: Catalogue,
    private readonly offers: OffersSlot,
    private readonly settings: ListSettings,
  ) {}

  async list(location: string, media: Media, { tags = false } = {}): Promise<MediaItem[]> {
    const path = behindNode(localPath(this.files.takeLogin(location)));
    if (this.offers.current.handles(path)) return this.states.addTo(await this.offers.current.list(path));
    if (this.catalogue.handles(path)) {
      const view = { ignoreArticles: this.settings.ignoreArticles.value };
      return (await this.catalogue.page(path, view, EVERYTHING)).items;
    }
    const isList =
      !this.files.reaches(path) ||
      (this.kindOf(path) === 'playlist' && !(await this.files.stat(path)).folder);
    return this.withDetails(
      await (isList ? this.playlistEntries(path) : this.folderEntries(path, media)),
      tags,
    );
  }

  async item(location: string): Promise<MediaItem> {
    const path = behindNode(localPath(this.files.takeLogin(location)));
    if (schemeOf(path)) return itemInLibrary(this.catalogue, path);
    if (isPluginUrl(path)) {
      const offered = this.offers.current.item(path);
      return (await this.states.addTo([offered]))[0] ?? offered;
    }
    const bare = this.files.reaches(path) ? await this.localItem(path) : this.bareItem(path);
    const [item = bare] = await this.withDetails(await nameSmartPlaylists(this.files, [bare]), true);
    const whole = item.entry && (await this.catalogue.item(item.entry));
    return whole ? { ...withEntry(item, whole), label: whole.label } : item;
  }

  /** What a path alone tells. */
  bareItem(path: string): MediaItem {
    const kind = this.kindOf(path);
    const name = fileNameOf(path);
    const keepsExtension =
      this.settings.showExtensions.value ||
      kind === 'folder' ||
      kind === 'other' ||
      !this.files.reaches(path);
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
    const tokens = this.settings.sortTokens();
    const items = (await this.files.list(folder))
      .filter(({ name }) => showHidden || !name.startsWith('.'))
      .map((entry) => this.itemFrom(childPath(folder, entry.name), entry))
      .filter(({ kind }) => isShown(kind, media));
    return sortNaturally(await nameSmartPlaylists(this.files, items), {
      text: ({ label }) => (ignoreArticles ? withoutSortToken(label, tokens) : label),
      first: ({ kind }) => kind === 'folder',
    });
  }

  /** With only what the playlist says of them. An entry whose file is missing stays, and fails when it is played. */
  async playlistEntries(path: string): Promise<MediaItem[]> {
    const entries = await readPlaylist(this.files, path);
    if (entries === 'hls') return [{ ...this.bareItem(path), kind: 'video' }];
    const rules = this.offers.current.rulesFor(path);
    return entries
      .filter(({ location }) => rules?.allows(location) ?? true)
      .map(({ location, title, duration }) => {
        const item = this.bareItem(location);
        return {
          ...item,
          label: title ?? item.label,
          ...(duration === undefined ? {} : { tags: { duration } }),
        };
      });
  }

  private kindOf(path: string): MediaItem['kind'] {
    if (isSmartPlaylist(path)) return 'playlist';
    return kindOf(this.files.reaches(path) && isWeb(path) ? splitOrigin(path).rest : path);
  }

  private itemFrom(path: string, { folder, size, modified }: FileEntry): MediaItem {
    const { label, kind, art } = this.bareItem(folder ? withSlash(path) : path);
    return folder
      ? { path: withSlash(path), label, kind, art, modified }
      : { path, label, kind, art, modified, size };
  }

  private async withDetails(found: MediaItem[], tags: boolean): Promise<MediaItem[]> {
    const bare = await addEntries(this.catalogue, await markStreams(this.files, found));
    const [watched, art] = await Promise.all([this.states.addTo(bare), findArt(this.files, bare)]);
    const items = watched.map((item, index) => ({ ...item, art: art[index] ?? {} }));
    return tags ? addTags(this.files, items) : items;
  }
}
