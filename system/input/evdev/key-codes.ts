import { byCode } from '../keymap/button-names.js';
import { numbered } from '../word-lists.js';
import { words } from '../../locale/words.js';

/** Keymap names by the codes of linux/input-event-codes.h. Keys that type are named as on a US keyboard. */
export const KEY_NAMES = byCode([
  [1, words('escape one two three four five six seven eight nine zero minus equals backspace')],
  [15, words('tab q w e r t y u i o p opensquarebracket closesquarebracket return')],
  [29, words('leftctrl a s d f g h j k l semicolon quote leftquote')],
  [42, words('leftshift backslash z x c v b n m comma period forwardslash rightshift')],
  [55, words('numpadtimes leftalt space capslock')],
  [59, numbered('f', 1, 10)],
  [69, words('numlock scrolllock numpadseven numpadeight numpadnine numpadminus numpadfour numpadfive')],
  [77, words('numpadsix numpadplus numpadone numpadtwo numpadthree numpadzero numpadperiod')],
  [86, words('lessthan f11 f12')],
  [96, words('enter rightctrl numpaddivide printscreen rightalt')],
  [102, words('home up pageup left right end down pagedown insert delete')],
  [113, words('volume_mute volume_down volume_up power')],
  [119, words('pause')],
  [125, words('leftwindows rightwindows menu stop')],
  [139, words('menu')],
  [141, words('settings sleep')],
  [144, words('launch_file_browser')],
  [148, words('launch_app1_pc_icon launch_app2_pc_icon')],
  [155, words('launch_mail browser_favorites')],
  [158, words('browser_back browser_forward')],
  [163, words('next_track play_pause prev_track stop record rewind')],
  [171, words('config browser_home browser_refresh escape')],
  [183, numbered('f', 13, 24)],
  [200, words('play_pause play_pause')],
  [207, words('play_pause fastforward')],
  [217, words('browser_search')],
  [226, words('launch_media_select')],
  // Remote controls that present themselves as keyboards send these.
  [0x160, words('return return')],
  [0x166, words('info')],
  [0x16c, words('favorites epg')],
  [0x172, words('subtitle')],
  [0x174, words('zoom')],
  [0x184, words('text')],
  [0x18e, words('red green yellow blue pageup pagedown')],
  [0x1b6, words('menu')],
]);
