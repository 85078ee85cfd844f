import { setTimeout as sleep } from 'node:timers/promises';
import type { MediaItem } from '../../library/items/media-item.js';
import { Revision } from '../../system/events/revision.js';
import type { ContentProvider, ListItem } from '../controls/list-item.js';
import { mediaNamed, mediaOf, windowFor, type BrowsedMedia, type MediaContext } from './context.js';
import type { ItemActions } from './item-actions.js';
import type { SourceActions } from './source-actions.js';

const ROW_LENGTH = 30;
/** A row does not wait longer than this for one source, so that a sleeping share does not keep the others away. */
const SOURCE_PATIENCE_MS = 4000;

/**
 * Fills a skin's lists from `sources://MEDIA/` (or `all`), `hearth://continue/`, `hearth://latest/MEDIA/` (the newest
 * entries at the top of each source), or any folder.
 */
export class SkinContent implements ContentProvider {
  private readonly historyChanges = new Revision();

  constructor(
    private readonly context: MediaContext,
    private readonly items: ItemActions,
    private readonly sources: SourceActions,
  ) {
    context.library.history.changed.on(() => this.historyChanges.advance());
  }

  async load(path: string, target: string | undefined): Promise<ListItem[]> {
    const { library, windows } = this.context;
    const [, kind, named] =
      /^(sources:\/|hearth:\/\/latest|hearth:\/\/continue)\/?(\w*)/i.exec(path.toLowerCase()) ?? [];
    const media = mediaNamed(named) ?? mediaNamed(target) ?? 'video';
    const enter = (folder: string, of = media) => windows.activate(windowFor(of), [folder, 'return']);
    if (path === '') return [];
    if (kind === 'sources:/')
      return this.sources.listItems(mediaNamed(named), (source) =>
        enter(source.path, mediaOf(source.content)),
      );
    if (media === 'video') this.historyChanges.follow();
    const loading =
      kind === 'hearth://latest'
        ? this.latest(media)
        : kind
          ? library.history.inProgress(ROW_LENGTH)
          : library.list(path, media);
    const siblings = await loading;
    const listing = { media, siblings, enter: (folder: MediaItem) => enter(folder.path), tidy: true };
    return siblings.map((item) => this.items.listItem(item, listing));
  }

  private async latest(media: BrowsedMedia): Promise<MediaItem[]> {
    const { library } = this.context;
    const listings = library.sources.of(media).map(({ path }) =>
      // The browser says why a source cannot be read, when the viewer opens it.
      Promise.race([
        library.list(path, media).catch(() => []),
        sleep(SOURCE_PATIENCE_MS, [], { ref: false }),
      ]),
    );
    const byPath = new Map((await Promise.all(listings)).flat().map((item) => [item.path, item]));
    return [...byPath.values()]
      .sort((first, second) => (second.modified ?? 0) - (first.modified ?? 0))
      .slice(0, ROW_LENGTH);
  }
}
