import type { Known } from '../../../addons/store/art.js';
import { provides } from '../../../addons/store/sources.js';
import { msg, type Message } from '../../../system/locale/message.js';

export interface Kind {
  /** Its folder's name in `addons://` paths, which is Kodi's. */
  id: string;
  label: Message;
  icon: string;
  holds: (known: Known) => boolean;
}

const providing = (content: string, label: Message, icon: string): Kind => ({
  id: `xbmc.addon.${content}`,
  label,
  icon,
  holds: (known) => provides(known, content),
});

const extending = (id: string, label: Message, icon: string, prefix = id): Kind => ({
  id,
  label,
  icon,
  holds: ({ manifest }) => manifest.extensions.some(({ point }) => point.startsWith(prefix)),
});

const NAMED: Kind[] = [
  providing('video', msg('Video add-ons'), 'DefaultVideo.png'),
  providing('audio', msg('Music add-ons'), 'DefaultAudio.png'),
  providing('image', msg('Picture add-ons'), 'DefaultPicture.png'),
  providing('executable', msg('Programs'), 'DefaultAddon.png'),
  extending('xbmc.service', msg('Services'), 'icons/settings.svg'),
  extending('xbmc.subtitle.module', msg('Subtitles'), 'icons/subtitles.svg'),
  extending('category.infoproviders', msg('Scrapers'), 'icons/library.svg', 'xbmc.metadata.scraper.'),
  extending('kodi.context.item', msg('Context menus'), 'DefaultPlaylist.png'),
  extending('xbmc.ui.screensaver', msg('Screensavers'), 'icons/screen.svg'),
  extending('xbmc.player.musicviz', msg('Visualizers'), 'icons/visualizer.svg'),
  extending('xbmc.gui.skin', msg('Skins'), 'icons/layout.svg'),
  extending('xbmc.addon.repository', msg('Repositories'), 'DefaultNetwork.png'),
  extending('kodi.resource', msg('Resources'), 'DefaultFolder.png'),
  extending('xbmc.python.module', msg('Modules'), 'icons/chip.svg'),
];

const OTHERS: Kind = {
  id: 'other',
  label: msg('Others'),
  icon: 'DefaultAddon.png',
  holds: (known) => !NAMED.some(({ holds }) => holds(known)),
};

export const KINDS = [...NAMED, OTHERS];

export const kindOf = (known: Known): Kind => NAMED.find(({ holds }) => holds(known)) ?? OTHERS;
