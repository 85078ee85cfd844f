import { numbered } from './word-lists.js';
import { words } from '../locale/words.js';

/** The actions that keymaps and Input.ExecuteAction may name. They are Kodi's, whether or not a feature takes them. */
export const ACTION_NAMES: readonly string[] = [
  ...words(`
    analogfastforward analogmove analogmovexleft analogmovexright analogmoveydown analogmoveyup analogrewind
    analogseekback analogseekforward aspectratio audiodelay audiodelayminus audiodelayplus audionextlanguage
    audiotoggledigital back backspace bigstepback bigstepforward blue browsesubtitle channeldown
    channelnumberseparator channelup chapterorbigstepback chapterorbigstepforward close codecinfo
    contextmenu copy createbookmark createepisodebookmark cursorleft cursorright cyclesubtitle
    cycletonemapmethod decreasepar decreaserating decreasevisrating delete doubleclick down enter error
    fastforward filter filterclear firstpage fullscreen green guiprofile hdrtoggle highlight increasepar
    increaserating increasevisrating info lastpage left leftclick lockpreset longclick longpress menu
    middleclick mousedrag mousedragend mousemove move moveitemdown moveitemup mute nextcalibration
    nextchannelgroup nextletter nextpicture nextpreset nextresolution nextscene nextstereomode nextsubtitle
    noop osd pagedown pageup pangesture parentdir parentfolder pause play playerdebug playerdebugvideo
    playerprocessinfo playerprogramselect playerresolutionselect playlist playnext playpause playpvr
    playpvrradio playpvrtv previouschannelgroup previousmenu previouspicture previouspreset previousscene
    previousstereomode prevletter queue randompreset record red reloadkeymaps rename resetcalibration rewind
    right rightclick rotate rotateccw rotategesture scanitem screenshot scrolldown scrollup select setrating
    settingslevelchange settingsreset shift showpreset showsubtitles showtime showtimerrule showvideomenu
    skipnext skipprevious smallstepback stepback stepforward stereomode stereomodetomono stop subtitlealign
    subtitledelay subtitledelayminus subtitledelayplus subtitleshiftdown subtitleshiftup swipedown swipeleft
    swiperight swipeup switchplayer symbols tap togglecommskip togglefont togglefullscreen togglestereomode
    togglewatched up verticalshiftdown verticalshiftup videonextstream voicerecognizer volampdown volampup
    volumeamplification volumedown volumeup wheeldown wheelup yellow zoomgesture zoomin zoomnormal zoomout
  `),
  ...numbered('number', 0, 9),
  ...numbered('jumpsms', 2, 9),
  ...numbered('filtersms', 2, 9),
  ...numbered('zoomlevel', 1, 9),
].sort();

const ACTIONS = new Set(ACTION_NAMES);

/** An action's name in lower case. Undefined when there is no such action. */
export function actionNamed(spelling: string): string | undefined {
  const name = spelling.toLowerCase();
  return ACTIONS.has(name) ? name : undefined;
}
