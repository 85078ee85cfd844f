import type { Favourite } from '../../library/favourites/favourites.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import { msg } from '../../system/locale/message.js';
import type { ListItem } from '../controls/list-item.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import { windowFor, type BrowsedMedia, type MediaContext } from './context.js';
import { titleOf } from './title.js';

function favouriteOf(item: MediaItem, media: BrowsedMedia): Favourite {
  const { kind, path, art } = item;
  const isAction = kind === 'other' && isPluginUrl(path);
  const command =
    kind === 'folder'
      ? { name: 'ActivateWindow', args: [windowFor(media, path), path, 'return'] }
      : { name: kind === 'picture' ? 'ShowPicture' : isAction ? 'RunPlugin' : 'PlayMedia', args: [path] };
  return {
    title: titleOf(item),
    thumbnail: art.landscape ?? art.thumb ?? art.fanart ?? art.poster ?? '',
    command,
  };
}

export class FavouriteActions {
  constructor(private readonly context: MediaContext) {}

  /** It reads the favourites, so it is reactive, as is `has`. */
  listItems(): ListItem[] {
    const { core, dialogs, library } = this.context;
    const { favourites } = library;
    const rename = async (favourite: Favourite) => {
      const title = (await dialogs.askForText({ heading: msg('Name'), text: favourite.title }))?.trim();
      if (title) await favourites.rename(favourite, title);
    };
    return favourites.all.value.map((favourite) => ({
      label: favourite.title,
      icon: 'DefaultFavourites.png',
      art: { thumb: favourite.thumbnail },
      activate: () => core.builtins.call(favourite.command.name, ...favourite.command.args),
      contextMenu: () =>
        dialogs.showMenu([
          { label: msg('Move up'), run: () => favourites.move(favourite, -1) },
          { label: msg('Move down'), run: () => favourites.move(favourite, 1) },
          { label: msg('Rename'), run: () => rename(favourite) },
          { label: msg('Remove from favourites'), run: () => favourites.toggle(favourite) },
        ]),
    }));
  }

  has(item: MediaItem, media: BrowsedMedia): boolean {
    return this.context.library.favourites.has(favouriteOf(item, media));
  }

  menuEntry(item: MediaItem, media: BrowsedMedia): MenuEntry {
    const label = this.has(item, media) ? msg('Remove from favourites') : msg('Add to favourites');
    return { label, run: () => this.context.library.favourites.toggle(favouriteOf(item, media)) };
  }
}
