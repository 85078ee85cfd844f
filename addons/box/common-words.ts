// Add-ons borrow words from Kodi by their numbers. These are ours for the ones that they borrow most.

// prettier-ignore
const WORDS: Readonly<Record<number, string>> = {
  0: 'Programs', 1: 'Pictures', 2: 'Music', 3: 'Videos', 5: 'Settings', 7: 'File manager', 8: 'Weather',
  106: 'No', 107: 'Yes', 117: 'Delete', 118: 'Rename', 119: 'New folder', 128: 'General', 132: 'Albums',
  133: 'Artists', 134: 'Songs', 135: 'Genres', 136: 'Playlists', 137: 'Search', 169: 'Resolution',
  180: 'Duration', 184: 'Refresh', 186: 'OK', 188: 'Select all', 190: 'Save', 192: 'Clear', 194: 'Searching…',
  195: 'Nothing is known', 205: 'Votes', 206: 'Cast', 207: 'Plot', 208: 'Play', 209: 'Next', 210: 'Previous',
  222: 'Cancel', 231: 'None', 247: 'Scripts', 249: 'Music', 257: 'Error', 283: 'Results', 284: 'Nothing was found',
  287: 'Subtitles', 291: 'Video', 292: 'Audio', 305: 'Enabled', 342: 'Movies', 345: 'Year', 351: 'Off',
  369: 'Title', 409: 'Defaults', 413: 'Manual', 416: 'None', 424: 'Select', 467: 'Type', 504: 'Empty',
  515: 'Genre', 551: 'Name', 552: 'Date', 553: 'Size', 554: 'Track', 555: 'Time', 556: 'Title', 557: 'Artist',
  558: 'Album', 559: 'Playlist', 560: 'ID', 561: 'File', 562: 'Year', 563: 'Rating', 564: 'Type',
  566: 'Album artist', 567: 'Times played', 569: 'Comment', 570: 'Added', 571: 'Default', 572: 'Studio',
  574: 'Country', 575: 'Begun', 589: 'Party mode', 590: 'Random', 591: 'Off', 593: 'All', 750: 'Go ahead?',
  1006: 'IP address', 1013: 'Port', 1014: 'Username', 1024: 'Browse', 1036: 'Favourites', 1040: 'Loading',
  1045: 'None', 1210: 'Remove', 1390: 'Settings', 2050: 'Length', 10004: 'Settings', 10006: 'N/A',
  10025: 'Videos', 12021: 'Start from the beginning', 12022: 'Continue from {0:s}', 12321: 'OK', 12391: 'Minutes',
  12392: 'Hours', 12393: 'Days', 13005: 'Power off', 13009: 'Quit', 13012: 'Exit', 13013: 'Restart',
  13106: 'Disabled', 13113: 'Disabled', 13205: 'Unknown', 13277: 'Storage', 13278: 'Default', 13296: 'Connected',
  13297: 'Not connected', 13347: 'Add to the queue', 13404: 'Resume', 14076: 'Add to favourites',
  14077: 'Remove from favourites', 14086: 'Playback', 15019: 'Add', 15067: 'Close', 16017: 'Search for',
  16018: 'None', 16039: 'Off', 16100: 'All videos', 16101: 'Unwatched', 16102: 'Watched', 19019: 'Channels',
  19020: 'TV', 19021: 'Radio', 19029: 'Channel', 19030: 'Now', 19031: 'Next', 19033: 'Information',
  19055: 'Nothing is known', 19069: 'Guide', 19140: 'Search…', 20037: 'Summary', 20122: 'True',
  20186: 'One moment', 20337: 'Actor', 20338: 'Movie', 20339: 'Director', 20342: 'Movies', 20343: 'TV shows',
  20358: 'Season {0:d}', 20359: 'Episode', 20360: 'Episodes', 20364: 'TV show', 20373: 'Season',
  20376: 'Original title', 20410: 'Trailer', 20416: 'First shown', 20424: 'False', 20445: 'Fanart',
  20473: 'First shown', 21866: 'Category', 22082: 'More…', 22083: 'Play all', 24000: 'Add-on',
  24020: 'Configure', 24021: 'Disable', 24022: 'Enable', 24023: 'Disabled', 24037: 'Uninstall', 24038: 'Install',
  33003: 'Download', 33006: 'Today', 33007: 'Tomorrow', 33054: 'Seasons', 33078: 'Next page',
};

/** The first id of each run of names. Kodi's week begins on Monday, as the year 2024 did. */
const CALENDAR = [
  { first: 11, unit: 'weekday', length: 'long' },
  { first: 21, unit: 'month', length: 'long' },
  { first: 41, unit: 'weekday', length: 'short' },
  { first: 51, unit: 'month', length: 'short' },
] as const;

/** `language` is a code such as `de_de`. Days and months are named in it, and the rest in English. */
export function commonWord(id: number, language: string): string | undefined {
  const names = CALENDAR.find(({ first, unit }) => id >= first && id < first + (unit === 'month' ? 12 : 7));
  if (!names) return WORDS[id];
  const offset = id - names.first;
  const date = names.unit === 'month' ? new Date(2024, offset) : new Date(2024, 0, 1 + offset);
  return date.toLocaleDateString(language.replace(/_.*/, ''), {
    [names.unit]: names.length,
    calendar: 'gregory',
  });
}
