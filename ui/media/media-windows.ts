import { msg } from '../../system/locale/message.js';
import { addAddonScreens } from '../addons/add-addon-screens.js';
import type { ContentProvider } from '../controls/list-item.js';
import { addPlaybackWindows } from '../playback/playback-windows.js';
import { addVisualizerWindows } from '../visualizers/add-visualizer-windows.js';
import type { Window } from '../windows/window.js';
import { Browser } from './browser.js';
import { calmed } from './changes.js';
import { addContainerCommands } from './container-commands.js';
import type { BrowsedMedia, GuiParts, MediaParts } from './context.js';
import { DetailsPage } from './details-page.js';
import { FavouriteActions } from './favourite-actions.js';
import { FilePicker } from './file-picker.js';
import { FAVOURITES, Folders, PROGRAMS, ROOT, SEARCH } from './folders.js';
import { ItemActions } from './item-actions.js';
import { Playing } from './playing.js';
import { PluginFolders } from './plugin-folders.js';
import { queueBehaviour } from './queue-window.js';
import { addResolvingSign } from './resolving-sign.js';
import { addScanDisplay } from './scan-display.js';
import { signIn } from './shares.js';
import { SkinContent } from './skin-content.js';
import { SourceActions } from './source-actions.js';

export type { MediaParts } from './context.js';

/** Declares the windows that browse and play. `content` fills the skin's own lists. */
export function addMediaWindows(parts: MediaParts & GuiParts): {
  content: ContentProvider;
  picker: FilePicker;
} {
  const { core, windows, player, library, dialogs } = parts;
  const changes = calmed(library.catalogue.changed, library.history.changed);
  const context = { ...parts, changes, signIn: (path: string, error: unknown) => signIn(parts, path, error) };
  const picker = new FilePicker(context);
  const [playing, favourites] = [new Playing(context), new FavouriteActions(context)];
  const items = new ItemActions(context, {
    playing,
    favourites,
    details: new DetailsPage(context, playing, favourites),
  });
  const sources = new SourceActions(context, picker);
  const folders = new Folders(context, { items, sources, favourites });
  folders.addProvider('plugin', new PluginFolders(context, folders));
  const browse =
    (media: BrowsedMedia, root = ROOT) =>
    (window: Window) =>
      new Browser(context, folders, window, { media, root });

  windows.catalogue.add(
    {
      id: 10060,
      name: 'favouritesbrowser',
      aliases: ['favourites'],
      file: 'MyFavourites.xml',
      title: msg('Favourites'),
      behaviour: browse('video', FAVOURITES),
    },
    {
      id: 10025,
      name: 'videos',
      aliases: ['videolibrary', 'videofiles'],
      file: 'MyVideoNav.xml',
      title: msg('Videos'),
      behaviour: browse('video'),
    },
    {
      id: 10502,
      name: 'music',
      aliases: ['musiclibrary', 'musicfiles'],
      file: 'MyMusicNav.xml',
      title: msg('Music'),
      behaviour: browse('music'),
    },
    {
      id: 10002,
      name: 'pictures',
      file: 'MyPics.xml',
      title: msg('Pictures'),
      behaviour: browse('pictures'),
    },
    {
      id: 10001,
      name: 'programs',
      file: 'MyPrograms.xml',
      title: msg('Programs'),
      behaviour: browse('video', PROGRAMS),
    },
    {
      id: 10500,
      name: 'musicplaylist',
      file: 'MyPlaylist.xml',
      title: msg('Music playlist'),
      behaviour: (window) => queueBehaviour(context, window, 'audio'),
    },
    {
      id: 10028,
      name: 'videoplaylist',
      file: 'MyPlaylist.xml',
      title: msg('Videos / Playlist'),
      behaviour: (window) => queueBehaviour(context, window, 'video'),
    },
  );
  // It must see Back before the playback windows do, which would stop what is playing.
  addResolvingSign(context);
  addPlaybackWindows(context, picker);
  addVisualizerWindows(context);
  addScanDisplay(context);
  addAddonScreens({ ...context, picker, folders });

  addContainerCommands(context);
  core.builtins.add({
    'Hearth.Search': async ([given]) => {
      const text = (given ?? (await dialogs.askForText({ heading: msg('Search') })))?.trim();
      if (text) windows.activate('videos', [SEARCH + text, 'return']);
    },
  });
  core.actions.add({
    playlist: () => {
      const video = player.current.value
        ? player.current.value.type === 'video'
        : windows.active?.spec.name === 'videos';
      const name = video ? 'videoplaylist' : 'musicplaylist';
      if (windows.active?.spec.name === name) windows.back();
      else void core.builtins.call('ActivateWindow', name);
    },
  });
  return { content: new SkinContent(context, folders, sources), picker };
}
