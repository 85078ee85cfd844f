import { words } from '../../locale/words.js';

const FIRST_WINDOW_ID = 10000;

/** The windows that keymaps commonly name by number, under the name that their sections are merged into. */
const WINDOW_IDS = {
  home: 10000,
  programs: 10001,
  pictures: 10002,
  filemanager: 10003,
  settings: 10004,
  systeminfo: 10007,
  systemsettings: 10016,
  servicesettings: 10018,
  videos: 10025,
  videoplaylist: 10028,
  playersettings: 10030,
  mediasettings: 10031,
  interfacesettings: 10032,
  skinsettings: 10035,
  addonbrowser: 10040,
  yesnodialog: 10100,
  progressdialog: 10101,
  virtualkeyboard: 10103,
  volumebar: 10104,
  contextmenu: 10106,
  notification: 10107,
  numericinput: 10109,
  shutdownmenu: 10111,
  playercontrols: 10114,
  seekbar: 10115,
  playerprocessinfo: 10116,
  musicosd: 10120,
  visualisationpresetlist: 10122,
  osdvideosettings: 10123,
  osdaudiosettings: 10124,
  filebrowser: 10126,
  mediasource: 10129,
  busydialog: 10138,
  pictureinfo: 10139,
  fullscreeninfo: 10142,
  sliderdialog: 10145,
  textviewer: 10147,
  osdsubtitlesettings: 10159,
  musicplaylist: 10500,
  music: 10502,
  selectdialog: 12000,
  musicinformation: 12001,
  okdialog: 12002,
  movieinformation: 12003,
  fullscreenvideo: 12005,
  visualisation: 12006,
  slideshow: 12007,
  screensaver: 12900,
  videoosd: 12901,
};

/** Kodi's other windows. Their sections are no mistake, whether or not such a window exists here. */
const OTHER_WINDOWS = words(`
  addon addoninformation addonsettings busydialognocancel contentsettings dialogcolorpicker eventlog
  extendedprogressdialog favourites favouritesbrowser fullscreengame fullscreenlivetv fullscreenlivetvinput
  fullscreenlivetvpreview fullscreenradio fullscreenradioinput fullscreenradiopreview gameadvancedsettings
  gamecontrollers gameosd gamepadinput gameports games gamesaves gamesettings gamestretchmode
  gamevideofilter gamevideorotation gamevolume infoprovidersettings ingamesaves libexportsettings
  locksettings loginscreen mediafilter musicplaylisteditor networksetup osdcmssettings peripheralsettings
  profiles profilesettings pvrchannelguide pvrchannelmanager pvrchannelscan pvrgroupmanager pvrguidecontrols
  pvrguideinfo pvrguidesearch pvrosdchannels pvrosdguide pvrosdteletext pvrradiordsinfo pvrrecordinginfo
  pvrsettings pvrtimersetting pvrupdateprogress radiochannels radioguide radiorecordings radiosearch
  radiotimerrules radiotimers screencalibration smartplaylisteditor smartplaylistrule songinformation splash
  startup startwindow submenu subtitlesearch teletext tvchannels tvguide tvrecordings tvsearch tvtimerrules
  tvtimers videobookmarks videomenu videotimeseek weather
`);

/** Every name that Kodi has for a window. */
export const WINDOW_NAMES = [...Object.keys(WINDOW_IDS), ...OTHER_WINDOWS, 'appearancesettings'].sort();

const SECTIONS = new Map([
  ...['global', ...WINDOW_NAMES].map((name) => [name, name] as const),
  ...Object.entries(WINDOW_IDS).map(([name, id]) => [`window${id}`, name] as const),
  ['appearancesettings', 'interfacesettings'],
]);

/**
 * The one name of a window's section, however it is spelled: `MyVideos`, `window10025` and `25` are `videos`,
 * and a skin's `window1101` is `window11101`. Undefined when Kodi has no window of that name.
 */
export function sectionNamed(spelling: string): string | undefined {
  const name = spelling.toLowerCase().replace(/^my|\.xml$/g, '');
  const digits = /^(?:window)?(\d+)$/.exec(name)?.[1];
  if (digits === undefined) return SECTIONS.get(name);
  const id = Number(digits);
  const numbered = `window${id < FIRST_WINDOW_ID ? id + FIRST_WINDOW_ID : id}`;
  return SECTIONS.get(numbered) ?? numbered;
}
