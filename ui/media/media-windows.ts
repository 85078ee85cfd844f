import { msg } from '../../system/locale/message.js';
import type { ContentProvider } from '../controls/list-item.js';
import { FilePicker } from '../dialogs/file-picker.js';
import { addPlaybackWindows } from '../playback/playback-windows.js';
import type { Window } from '../windows/window.js';
import { Browser } from './browser.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import { ItemActions } from './item-actions.js';
import { queueBehaviour } from './queue-window.js';
import { SkinContent } from './skin-content.js';
import { SourceActions } from './source-actions.js';

export type { MediaParts } from './context.js';

/** Declares the windows that browse and play. Returns what fills the skin's own lists. */
export function addMediaWindows(context: MediaContext): ContentProvider {
  const { core, windows, player } = context;
  const picker = new FilePicker(core, windows, context.files);
  const actions = { items: new ItemActions(context), sources: new SourceActions(context, picker) };
  const browse = (media: BrowsedMedia) => (window: Window) => new Browser(context, actions, window, media);

  windows.catalogue.add(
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
  addPlaybackWindows(context, picker);

  const browser = () => (windows.active?.behaviour instanceof Browser ? windows.active.behaviour : undefined);
  core.builtins.add({
    'Container.Refresh': () => browser()?.refresh(),
    'Container.Update': ([path = '']) => browser()?.enter(path),
    'Container.SetViewMode': ([id]) => browser()?.views.choose(Number(id)),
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
  return new SkinContent(context, actions.items, actions.sources);
}
