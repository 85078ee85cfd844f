import { storedForm } from '../../library/art/image-url.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { msg } from '../../system/locale/message.js';
import type { ListItem } from '../controls/list-item.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import { AddonMenus } from './addon-menus.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import type { DetailsPage } from './details-page.js';
import type { FavouriteActions } from './favourite-actions.js';
import { offeredLook } from './offered-look.js';
import { isWatched, type Playing, type Siblings } from './playing.js';
import { titleOf } from './title.js';

/** Where an item is listed. */
export interface Listing {
  media: BrowsedMedia;
  siblings: Siblings;
  enter: (path: string) => void;
  /** Entries that end every item's menu. */
  menu?: () => MenuEntry[];
  /** Shows a file by its title, without its extension. */
  tidy?: boolean;
  /** For an add-on's item, with their formatting tags. */
  labels?: (item: MediaItem) => { label: string; label2: string };
}

const isEnterable = ({ kind, path }: MediaItem): boolean =>
  kind === 'folder' || (kind === 'playlist' && !/\.strm$/i.test(path));
/** A plug-in's item that is neither a folder nor to be played. */
const isAction = ({ kind, offer }: MediaItem): boolean => kind === 'other' && offer !== undefined;
const hasDetails = ({ entry, offer, details }: MediaItem): boolean => Boolean(entry ?? (offer && details));
const canBeWatched = ({ kind, entry }: MediaItem): boolean =>
  kind === 'video' || ['tvshow', 'season', 'set'].includes(entry?.type ?? '');

/** What the keys do on a file, a folder or an entry of the library, wherever it is listed. */
export class ItemActions {
  private readonly addonMenus: AddonMenus;

  constructor(
    private readonly context: MediaContext,
    private readonly parts: { playing: Playing; favourites: FavouriteActions; details: DetailsPage },
  ) {
    this.addonMenus = new AddonMenus(context);
  }

  listItem(item: MediaItem, listing: Listing): ListItem {
    const { player, dialogs } = this.context;
    const { playing, details } = this.parts;
    const start = () =>
      listing.media === 'pictures'
        ? playing.showPictures(item, listing.siblings, true)
        : playing.play(item, listing.siblings);
    const { offer } = item;
    const menu = () => [
      ...this.addonMenus.own(item),
      ...this.menuFor(item, listing),
      ...this.addonMenus.extended(listItem),
      ...(listing.menu?.() ?? []),
    ];
    const listItem: ListItem = {
      label: listing.tidy ? titleOf(item) : (item.tags?.title ?? item.label),
      media: item,
      art: this.artOf(item),
      ...(offer &&
        offeredLook(item, listing.labels?.(item) ?? { ...offer, label: offer.label || item.label })),
      get playing() {
        return player.current.value?.item.path === item.path;
      },
      activate: () => (isEnterable(item) ? listing.enter(item.path) : this.choose(item, listing)),
      contextMenu: () => dialogs.showMenu(menu()),
      get actions() {
        if (isAction(item)) return undefined;
        return {
          // While something plays, the Play key belongs to it.
          play: player.current.value ? undefined : start,
          playpause: player.current.value ? undefined : start,
          queue: () => playing.enqueue(item, false),
          playnext: () => playing.enqueue(item, true),
          info: hasDetails(item) ? () => details.show(item, listing) : undefined,
          togglewatched: canBeWatched(item) ? () => playing.mark(item, !isWatched(item)) : undefined,
        };
      },
    };
    return listItem;
  }

  /** A video without artwork gets one of its own frames. */
  private artOf({ kind, path, art }: MediaItem): MediaItem['art'] {
    const { core, files } = this.context;
    const bare = kind === 'video' && !art.thumb && !art.poster && !art.fanart && files.reaches(path);
    return bare && core.settings.find('myvideos.extractthumb')?.value
      ? { ...art, frame: storedForm({ path, within: 'video' }) }
      : art;
  }

  private async choose(item: MediaItem, listing: Listing): Promise<void> {
    const { playing, details } = this.parts;
    if (isAction(item))
      return item.path === '' ? undefined : this.context.core.builtins.call('RunPlugin', item.path);
    if (item.kind === 'picture') return playing.showPictures(item, listing.siblings, false);
    if (item.entry?.type === 'movie') return details.show(item, listing);
    if (item.watched?.resume)
      return this.context.dialogs.showMenu(playing.startEntries(item, listing.siblings));
    return playing.play(item, listing.siblings);
  }

  private menuFor(item: MediaItem, listing: Listing): MenuEntry[] {
    const { player } = this.context;
    const { playing, favourites, details } = this.parts;
    const { siblings, media } = listing;
    const favourite = favourites.menuEntry(item, media);
    // To play a plug-in's folder would be a guess: most hold other folders, or are a search.
    if (isAction(item) || (item.offer && item.kind === 'folder')) return [favourite];
    if (media === 'pictures')
      return [
        { label: msg('Start slideshow'), run: () => playing.showPictures(item, siblings, true) },
        favourite,
      ];
    const watched = isWatched(item);
    const begun = item.watched?.resume !== undefined || Boolean(item.details?.held?.watched);
    const entries = [
      hasDetails(item) && { label: msg('Details'), run: () => details.show(item, listing) },
      isEnterable(item) && { label: msg('Shuffle'), run: () => player.play([item], { shuffled: true }) },
      player.current.value && { label: msg('Play next'), run: () => playing.enqueue(item, true) },
      { label: msg('Add to queue'), run: () => playing.enqueue(item, false) },
      item.kind === 'video' &&
        !item.entry && { label: msg('Play from here on'), run: () => playing.playOnFrom(item, siblings) },
      canBeWatched(item) &&
        (!watched || item.watched?.resume) && {
          label: msg('Mark as watched'),
          run: () => playing.mark(item, true),
        },
      canBeWatched(item) &&
        (watched || begun) && { label: msg('Mark as unwatched'), run: () => playing.mark(item, false) },
    ];
    return [...playing.startEntries(item, siblings), ...entries.flatMap((entry) => entry || []), favourite];
  }
}
