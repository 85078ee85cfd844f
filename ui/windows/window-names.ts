import { words } from '../../system/input/word-lists.js';

export const WINDOW_NAMES = words(`
  addon addonbrowser addoninformation addonsettings appearancesettings busydialog busydialognocancel
  contentsettings contextmenu dialogcolorpicker eventlog extendedprogressdialog favourites favouritesbrowser
  filebrowser filemanager fullscreengame fullscreeninfo fullscreenlivetv fullscreenlivetvinput
  fullscreenlivetvpreview fullscreenradio fullscreenradioinput fullscreenradiopreview fullscreenvideo
  gameadvancedsettings gamecontrollers gameosd gamepadinput gameports games gamesaves gamesettings
  gamestretchmode gamevideofilter gamevideorotation gamevolume home infoprovidersettings ingamesaves
  interfacesettings libexportsettings locksettings loginscreen mediafilter mediasettings mediasource
  movieinformation music musicinformation musicosd musicplaylist musicplaylisteditor networksetup
  notification numericinput okdialog osdaudiosettings osdcmssettings osdsubtitlesettings osdvideosettings
  peripheralsettings pictureinfo pictures playercontrols playerprocessinfo playersettings profiles
  profilesettings programs progressdialog pvrchannelguide pvrchannelmanager pvrchannelscan pvrgroupmanager
  pvrguidecontrols pvrguideinfo pvrguidesearch pvrosdchannels pvrosdguide pvrosdteletext pvrradiordsinfo
  pvrrecordinginfo pvrsettings pvrtimersetting pvrupdateprogress radiochannels radioguide radiorecordings
  radiosearch radiotimerrules radiotimers screencalibration screensaver seekbar selectdialog servicesettings
  settings shutdownmenu skinsettings sliderdialog slideshow smartplaylisteditor smartplaylistrule
  songinformation splash startup startwindow submenu subtitlesearch systeminfo systemsettings teletext
  textviewer tvchannels tvguide tvrecordings tvsearch tvtimerrules tvtimers videobookmarks videomenu
  videoosd videoplaylist videos videotimeseek virtualkeyboard visualisation visualisationpresetlist
  volumebar weather yesnodialog
`);
