import type { MediaItem } from '../../library/items/media-item.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg } from '../../system/locale/message.js';
import type { ListItem } from '../controls/list-item.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import { titleOf } from './title.js';

/** Where an item is listed. */
export interface Listing {
  media: BrowsedMedia;
  /** The items of the same list, which a song or picture plays along with. */
  siblings: readonly MediaItem[];
  enter: (folder: MediaItem) => void;
  /** Entries that end every item's menu. */
  menu?: () => MenuEntry[];
  /** Shows a file by its title, without its extension. */
  tidy?: boolean;
}

const isEnterable = ({ kind, path }: MediaItem): boolean =>
  kind === 'folder' || (kind === 'playlist' && !/\.strm$/i.test(path));

/** What the keys do on a file or folder, wherever it is listed. */
export class ItemActions {
  constructor(private readonly context: MediaContext) {}

  listItem(item: MediaItem, listing: Listing): ListItem {
    const { player } = this.context;
    const play = () => this.play(item, listing, item.watched?.resume?.position);

    return {
      label: listing.tidy ? titleOf(item) : (item.tags?.title ?? item.label),
      media: item,
      get playing() {
        return player.current.value?.item.path === item.path;
      },
      activate: () => (isEnterable(item) ? listing.enter(item) : this.choose(item, listing)),
      // While something plays, the Play key belongs to it.
      get play() {
        return player.current.value ? undefined : play;
      },
      contextMenu: () =>
        this.context.dialogs.showMenu([...this.menuFor(item, listing), ...(listing.menu?.() ?? [])]),
    };
  }

  private async choose(item: MediaItem, listing: Listing): Promise<void> {
    if (item.kind === 'picture') return this.showPictures(item, listing, false);
    if (item.watched?.resume) return this.context.dialogs.showMenu(this.startEntries(item, listing));
    return this.play(item, listing);
  }

  private async play(item: MediaItem, listing: Listing, startSeconds?: number): Promise<void> {
    const { player, windows } = this.context;
    if (listing.media === 'pictures') return this.showPictures(item, listing, true);
    const items = item.kind === 'audio' ? listing.siblings.filter(({ kind }) => kind === 'audio') : [item];
    const from = windows.active;
    await player.play(items, { index: Math.max(0, items.indexOf(item)), startSeconds });
    if (player.current.value?.type === 'audio' && windows.active === from) windows.activate('visualisation');
  }

  private async showPictures(item: MediaItem, { siblings }: Listing, running: boolean): Promise<void> {
    const { core, player } = this.context;
    if (item.kind !== 'picture') return core.builtins.call('RecursiveSlideShow', item.path);
    const pictures = siblings.filter(({ kind }) => kind === 'picture');
    player.slideshow.start(pictures, { index: pictures.indexOf(item), running });
  }

  private startEntries(item: MediaItem, listing: Listing): MenuEntry[] {
    const position = item.watched?.resume?.position;
    if (position === undefined) return [{ label: msg('Play'), run: () => this.play(item, listing) }];
    return [
      {
        label: msg('Resume from {0}', formatDuration(position)),
        run: () => this.play(item, listing, position),
      },
      { label: msg('Play from the beginning'), run: () => this.play(item, listing, 0) },
    ];
  }

  private menuFor(item: MediaItem, listing: Listing): MenuEntry[] {
    const { player } = this.context;
    if (listing.media === 'pictures')
      return [{ label: msg('Start slideshow'), run: () => this.play(item, listing) }];
    const entries = this.startEntries(item, listing);
    if (isEnterable(item))
      entries.push({ label: msg('Shuffle'), run: () => player.play([item], { shuffled: true }) });
    if (player.current.value) entries.push({ label: msg('Play next'), run: () => this.enqueue(item, true) });
    entries.push({ label: msg('Add to queue'), run: () => this.enqueue(item, false) });
    return item.kind === 'video' ? [...entries, ...this.videoEntries(item, listing)] : entries;
  }

  private videoEntries(item: MediaItem, { siblings }: Listing): MenuEntry[] {
    const { library, player } = this.context;
    const videos = siblings.filter(({ kind }) => kind === 'video');
    const mark = (playCount: number) => () => library.history.update(item.path, { playCount, resume: null });
    const entries: MenuEntry[] = [];
    if (videos.at(-1) !== item)
      entries.push({
        label: msg('Play from here on'),
        run: () => player.play(videos, { index: videos.indexOf(item) }),
      });
    if (!item.watched?.playCount || item.watched.resume)
      entries.push({ label: msg('Mark as watched'), run: mark(1) });
    if (item.watched?.playCount || item.watched?.resume)
      entries.push({ label: msg('Mark as unwatched'), run: mark(0) });
    return entries;
  }

  private async enqueue(item: MediaItem, next: boolean): Promise<void> {
    await this.context.player.enqueue(item, next);
    this.context.core.notices.emit({ title: msg('Added to the queue'), text: item.label, durationMs: 2000 });
  }
}
