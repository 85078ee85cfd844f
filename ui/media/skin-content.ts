import { ifReadyWithin } from '../../system/workers/patience.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { ContentProvider, ItemList } from '../controls/list-item.js';
import { mediaNamed, mediaOf, windowFor, type BrowsedMedia, type MediaContext } from './context.js';
import { ROOT, type Folders } from './folders.js';
import type { SourceActions } from './source-actions.js';

const ROW_LENGTH = 30;
/** A row does not wait longer than this for one source, so that a sleeping share does not keep the others away. */
const SOURCE_PATIENCE_MS = 4000;

/**
 * Fills a skin's lists from any folder that a window can show, and from `sources://MEDIA/` (or `all`),
 * `hearth://continue/` and `hearth://latest/MEDIA/` (the newest entries at the top of the sources that are not scanned).
 */
export class SkinContent implements ContentProvider {
  constructor(
    private readonly context: MediaContext,
    private readonly folders: Folders,
    private readonly sources: SourceActions,
  ) {}

  async load(
    path: string,
    { target, sortby, sortorder, limit }: Record<string, string | undefined>,
  ): Promise<ItemList> {
    const { library, windows, changes } = this.context;
    const [, kind, named] =
      /^(sources:\/|hearth:\/\/latest|hearth:\/\/continue)\/?(\w*)/.exec(path.toLowerCase()) ?? [];
    const media = mediaNamed(named) ?? mediaNamed(target) ?? mediaNamed(path) ?? 'video';
    const enter = (folder: string, of = media) => windows.activate(windowFor(of, folder), [folder, 'return']);
    const listing = { media, enter: (folder: string) => enter(folder), tidy: true };
    if (path === ROOT) return [];
    if (kind === 'sources:/')
      return this.sources.listItems(mediaNamed(named), (source) =>
        enter(source.path, mediaOf(source.content)),
      );
    const immediate = this.folders.immediate(path, listing);
    if (immediate) return immediate.items;

    // A plug-in is not run again for each change of the library.
    if (media !== 'pictures' && !isPluginUrl(path)) changes.follow();
    if (kind)
      return this.folders.listItems(
        await (kind === 'hearth://latest' ? this.latest(media) : library.history.inProgress(ROW_LENGTH)),
        listing,
      );
    const view = {
      sort: sortby?.toLowerCase() || undefined,
      descending: sortorder?.toLowerCase() === 'descending' || undefined,
      limit: Number(limit) || undefined,
    };
    const { items } = await this.folders.load(path, { ...listing, view, around: 0, tags: false });
    return view.limit && Array.isArray(items) ? items.slice(0, view.limit) : items;
  }

  private async latest(media: BrowsedMedia): Promise<MediaItem[]> {
    const { library } = this.context;
    const unscanned = library.sources
      .of(media)
      .filter(({ content }) => content === 'videos' || content === 'pictures');
    // The browser says why a source cannot be read, when the viewer opens it.
    const listings = await Promise.all(
      unscanned.map(({ path }) => ifReadyWithin(SOURCE_PATIENCE_MS, library.list(path, media))),
    );
    const byPath = new Map(listings.flatMap((items) => items ?? []).map((item) => [item.path, item]));
    return [...byPath.values()]
      .sort((first, second) => (second.modified ?? 0) - (first.modified ?? 0))
      .slice(0, ROW_LENGTH);
  }
}
