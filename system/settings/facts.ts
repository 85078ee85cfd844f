import type { SettingValue } from './setting.js';

/** Settings of Kodi that clients and add-ons read, and that Hearth has no choice about. */
export const FIXED_FACTS: Readonly<Record<string, SettingValue>> = {
  'locale.charset': 'DEFAULT',
  'services.webserver': true,
  'services.webserverssl': false,
  // It stands for the TCP port too.
  'services.esenabled': true,
  'services.zeroconf': false,
  'services.upnp': false,
  'services.airplay': false,
  'network.usehttpproxy': false,
  'network.bandwidth': 0,
  'filelists.allowfiledeletion': false,
  'videolibrary.groupmoviesets': false,
  'videolibrary.groupsingleitemsets': false,
  'videolibrary.showallitems': false,
  'musiclibrary.showallitems': false,
  'musiclibrary.showdiscs': false,
  'musiclibrary.useartistsortname': false,
  'musiclibrary.useoriginaldate': false,
  'musicfiles.usetags': true,
  'musicplayer.crossfade': 0,
  'videoplayer.usedisplayasclock': false,
  'debug.showloginfo': false,
};
