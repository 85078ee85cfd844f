// Add-ons and skins borrow words from Kodi by their numbers. These are ours for the ones that they borrow most.
import { languageTag } from './language.js';
import { msg, type Message } from './message.js';
import { SPEED_UNITS, TEMPERATURE_UNITS } from './units.js';

// prettier-ignore
export const COMMON_STRINGS: Readonly<Partial<Record<number, Message>>> = {
  0: msg('Programs'), 1: msg('Pictures'), 2: msg('Music'), 3: msg('Videos'), 5: msg('Settings'),
  7: msg('File manager'), 8: msg('Weather'), 106: msg('No'), 107: msg('Yes'), 117: msg('Delete'),
  118: msg('Rename'), 119: msg('New folder'), 128: msg('General'), 132: msg('Albums'), 133: msg('Artists'),
  134: msg('Songs'), 135: msg('Genres'), 136: msg('Playlists'), 137: msg('Search'), 169: msg('Resolution'),
  180: msg('Duration'), 184: msg('Refresh'), 186: msg('OK'), 188: msg('Select all'), 190: msg('Save'),
  192: msg('Clear'), 194: msg('Searching…'), 195: msg('Nothing is known'), 205: msg('Votes'),
  206: msg('Cast'), 207: msg('Plot'), 208: msg('Play'), 209: msg('Next'), 210: msg('Previous'),
  222: msg('Cancel'), 231: msg('None'), 247: msg('Scripts'), 249: msg('Music'), 257: msg('Error'),
  283: msg('Results'), 284: msg('Nothing was found'), 287: msg('Subtitles'), 291: msg('Video'),
  292: msg('Audio'), 305: msg('Enabled'), 342: msg('Movies'), 345: msg('Year'), 351: msg('Off'),
  369: msg('Title'), 409: msg('Defaults'), 413: msg('Manual'), 416: msg('None'), 424: msg('Select'),
  467: msg('Type'), 504: msg('Empty'), 515: msg('Genre'), 551: msg('Name'), 552: msg('Date'),
  553: msg('Size'), 554: msg('Track'), 555: msg('Time'), 556: msg('Title'), 557: msg('Artist'),
  558: msg('Album'), 559: msg('Playlist'), 560: msg('ID'), 561: msg('File'), 562: msg('Year'),
  563: msg('Rating'), 564: msg('Type'), 566: msg('Album artist'), 567: msg('Times played'),
  569: msg('Comment'), 570: msg('Added'), 571: msg('Default'), 572: msg('Studio'), 574: msg('Country'),
  575: msg('Begun'), 587: msg('Filter'), 589: msg('Party mode'), 590: msg('Random'), 591: msg('Off'),
  593: msg('All'), 706: msg('Server'), 708: msg('Use a proxy'), 713: msg('Proxy'), 730: msg('Port'),
  733: msg('Password'), 750: msg('Go ahead?'), 1006: msg('IP address'), 1013: msg('Port'),
  1014: msg('Username'), 1024: msg('Browse'), 1036: msg('Favourites'), 1040: msg('Loading'),
  1045: msg('None'), 1048: msg('User name'), 1180: msg('Kind of proxy'), 1181: msg('HTTP'),
  1182: msg('SOCKS4'), 1183: msg('SOCKS4A'), 1184: msg('SOCKS5'),
  1185: msg('SOCKS5, which also looks up names'), 1186: msg('HTTPS'), 1210: msg('Remove'),
  1223: msg('Disabled'), 1390: msg('Settings'), 2050: msg('Length'), 10004: msg('Settings'),
  10006: msg('N/A'), 10025: msg('Videos'), 10038: msg('Advanced'), 12021: msg('Start from the beginning'),
  12022: msg('Continue from {0}', '{0:s}'), 12321: msg('OK'), 12391: msg('Minutes'), 12392: msg('Hours'),
  12393: msg('Days'), 13005: msg('Power off'), 13009: msg('Quit'), 13012: msg('Exit'), 13013: msg('Restart'),
  13106: msg('Disabled'), 13108: msg('Always'), 13113: msg('Disabled'), 13205: msg('Unknown'),
  13277: msg('Storage'), 13278: msg('Default'), 13296: msg('Connected'), 13297: msg('Not connected'),
  13347: msg('Add to the queue'), 13404: msg('Resume'), 14044: msg('{0} min', '{0:d}'),
  14045: msg('{0} s', '{0:d}'), 14046: msg('{0} ms', '{0:d}'), 14047: msg('{0} %', '{0:d}'),
  14048: msg('{0} kbit/s', '{0:d}'), 14049: msg('{0} kB', '{0:d}'), 14076: msg('Add to favourites'),
  14077: msg('Remove from favourites'), 14086: msg('Playback'), 14260: msg('Debug'), 15019: msg('Add'),
  15067: msg('Close'), 16017: msg('Search for'), 16018: msg('None'), 16039: msg('Off'),
  16100: msg('All videos'), 16101: msg('Unwatched'), 16102: msg('Watched'), 16316: msg('Automatic'),
  17997: msg('{0} MB', '{0:d}'), 17998: msg('{0} hours', '{0:d}'), 17999: msg('{0} days', '{0:d}'),
  19019: msg('Channels'), 19020: msg('TV'), 19021: msg('Radio'), 19029: msg('Channel'), 19030: msg('Now'),
  19031: msg('Next'), 19033: msg('Information'), 19055: msg('Nothing is known'), 19069: msg('Guide'),
  19140: msg('Search…'), 20026: msg('Region'), 20037: msg('Summary'), 20122: msg('True'),
  20142: msg('User name'), 20186: msg('One moment'), 20190: msg('Custom'),
  20191: msg('Write a detailed log'), 20337: msg('Actor'), 20338: msg('Movie'), 20339: msg('Director'),
  20342: msg('Movies'), 20343: msg('TV shows'), 20358: msg('Season {0}', '{0:d}'), 20359: msg('Episode'),
  20360: msg('Episodes'), 20364: msg('TV show'), 20373: msg('Season'), 20376: msg('Original title'),
  20410: msg('Trailer'), 20416: msg('First shown'), 20424: msg('False'), 20445: msg('Fanart'),
  20473: msg('First shown'), 21436: msg('{0} items', '{0:d}'), 21866: msg('Category'), 22082: msg('More…'),
  22083: msg('Play all'), 24000: msg('Add-on'), 24020: msg('Configure'), 24021: msg('Disable'),
  24022: msg('Enable'), 24023: msg('Disabled'), 24037: msg('Uninstall'), 24038: msg('Install'),
  33003: msg('Download'), 33006: msg('Today'), 33007: msg('Tomorrow'), 33054: msg('Seasons'),
  33063: msg('Options'), 33078: msg('Next page'), 37122: msg('{0} MB', '{0:d}'),
};

/** The first id of each run of names. Kodi's week begins on Monday, as the year 2024 did. */
export const CALENDAR_IDS = { weekday: { long: 11, short: 41 }, month: { long: 21, short: 51 } } as const;
export const MERIDIEM_IDS = { am: 378, pm: 379 };

const SYMBOLS = new Map([
  [MERIDIEM_IDS.am, 'AM'],
  [MERIDIEM_IDS.pm, 'PM'],
  ...[...TEMPERATURE_UNITS, ...SPEED_UNITS].map(({ stringId, symbol }) => [stringId, symbol] as const),
]);

export const symbolWithId = (id: number): string | undefined => SYMBOLS.get(id);

/** The day or month that has this id, in a language such as `de_de`. */
export function calendarName(id: number, language: string): string | undefined {
  for (const unit of ['weekday', 'month'] as const) {
    for (const length of ['long', 'short'] as const) {
      const offset = id - CALENDAR_IDS[unit][length];
      if (!(offset >= 0 && offset < (unit === 'month' ? 12 : 7))) continue;
      const date = unit === 'month' ? new Date(2024, offset) : new Date(2024, 0, 1 + offset);
      return date.toLocaleDateString(languageTag(language), { [unit]: length, calendar: 'gregory' });
    }
  }
  return undefined;
}
