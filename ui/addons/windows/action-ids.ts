import { words } from '../../../system/locale/words.js';

const NUMBERED = words(`
  left=1 right=2 up=3 down=4 pageup=5 pagedown=6 select=7 highlight=8 parentfolder=9 previousmenu=10 info=11
  pause=12 stop=13 skipnext=14 skipprevious=15 fullscreen=18 aspectratio=19 stepforward=20 stepback=21
  smallstepback=21 bigstepforward=22 bigstepback=23 osd=24 showsubtitles=25 nextsubtitle=26 playerdebug=27
  nextpicture=28 previouspicture=29 zoomout=30 zoomin=31 playlist=33 queue=34 zoomnormal=37 nextcalibration=47
  resetcalibration=48 analogmove=49 rotate=50 rotateccw=51 subtitledelayminus=52 subtitledelayplus=53
  audiodelayminus=54 audiodelayplus=55 audionextlanguage=56 nextresolution=57 playerprocessinfo=69 codecinfo=69
  playerprogramselect=70 playerresolutionselect=71 fastforward=77 rewind=78 play=79 delete=80 copy=81 move=82
  screenshot=85 rename=87 volumeup=88 volumedown=89 volumeamplification=90 mute=91 back=92 parentdir=92 close=92
  volampup=93 volampdown=94 createepisodebookmark=95 createbookmark=96 chapterorbigstepforward=97
  chapterorbigstepback=98 cyclesubtitle=99 leftclick=100 rightclick=101 middleclick=102 doubleclick=103 wheelup=104
  wheeldown=105 mousedrag=106 mousemove=107 longclick=108 mousedragend=109 backspace=110 scrollup=111
  scrolldown=112 analogfastforward=113 analogrewind=114 moveitemup=115 moveitemdown=116 contextmenu=117 shift=118
  symbols=119 cursorleft=120 cursorright=121 showtime=123 analogseekforward=124 analogseekback=125 showpreset=126
  nextpreset=128 previouspreset=129 lockpreset=130 randompreset=131 increasevisrating=132 decreasevisrating=133
  showvideomenu=134 enter=135 increaserating=136 decreaserating=137 nextscene=138 previousscene=139 nextletter=140
  prevletter=141 filterclear=150 firstpage=159 lastpage=160 audiodelay=161 subtitledelay=162 menu=163 setrating=164
  record=170 channelup=184 channeldown=185 nextchannelgroup=186 previouschannelgroup=187 playpvr=188 playpvrtv=189
  playpvrradio=190 showtimerrule=191 channelnumberseparator=192 togglefullscreen=199 togglewatched=200 scanitem=201
  audiotoggledigital=202 reloadkeymaps=203 guiprofile=204 red=215 green=216 yellow=217 blue=218 increasepar=219
  decreasepar=220 verticalshiftup=227 verticalshiftdown=228 playpause=229 subtitleshiftup=230 subtitleshiftdown=231
  subtitlealign=232 filter=233 switchplayer=234 nextstereomode=235 previousstereomode=236 togglestereomode=237
  stereomode=238 stereomodetomono=239 settingsreset=241 settingslevelchange=242 settext=244 togglecommskip=246
  browsesubtitle=247 togglefont=249 videonextstream=250 playnext=251 hdrtoggle=260 cycletonemapmethod=261
  playerdebugvideo=262 voicerecognizer=300 tap=401 longpress=411 zoomgesture=502 rotategesture=503 pangesture=504
  swipeleft=511 swiperight=521 swipeup=531 swipedown=541 analogmovexleft=601 analogmovexright=602
  analogmoveyup=603 analogmoveydown=604 error=998 noop=999
`);

/** The id of `number1` is that of `number` plus one, and so on. */
const SERIES = words('number=58 zoomlevel=37 jumpsms=140 filtersms=149');

const IDS = new Map(
  [...NUMBERED, ...SERIES].map((entry) => [entry.replace(/=.*/, ''), Number(entry.replace(/.*=/, ''))]),
);

/** Kodi's number for an action, which is what add-ons compare. It is 0 for one that has none. */
export function actionId(name: string): number {
  const [, series = name, digit = 0] = /^(\D+)(\d)$/.exec(name) ?? [];
  return (IDS.get(series) ?? 0) + Number(digit);
}
