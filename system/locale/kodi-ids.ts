// prettier-ignore
const IDS: Record<string, number> = {
  'Add a source': 1026, 'Resume from {0}': 12022, 'Continue from {0}': 12022,
  'Play from the beginning': 12021, 'Start from the beginning': 12021, 'Start slideshow': 13422,
  'Add to queue': 13347, 'Play from here on': 13412, 'Clear the queue': 192, 'Rename source': 118,
  'View: {0}': 534, 'Sort: {0}': 550, Track: 554, 'Show subtitles': 287, '{0} min': 14044, '{0} ms': 14046,
  'Start after': 355, Sound: 292, 'Audio output': 545, Speakers: 34100, 'Volume steps': 1302,
  Passthrough: 348, 'Passthrough output': 546, 'The original language': 308, 'Audio description': 39108,
  'Extra subtitle folder': 21366, 'Skip sizes': 13556, 'Wait before skipping': 13557,
  'Match the frame rate': 170, 'Show 4:3 videos': 173, 'Time per picture': 12378,
  'Shuffle slideshows': 13319, Italic: 740, 'Bold and italic': 741, 'Stretch to 4:3': 632,
  'Stretch to 16:9': 634, Everything: 593, More: 22082, 'Scan for new files': 13349, 'Season {0}': 20358,
  'TV shows in progress': 626, 'DJ mixers': 29991, 'Song and album artists': 38044, 'Original years': 38078,
  Programs: 0, 'User name': 1014, 'Numeric input': 10109, 'Use a proxy': 708, 'Kind of proxy': 1180,
  '{0} hours': 17998, '{0} days': 17999, '{0} items': 21436, 'Languages to look for': 24111,
  'Provider for TV shows': 24116, 'Remove {0}': 20461, 'Level: {0}': 14119, 'Searching…': 194,
  Searching: 194, 'Downloading…': 13413, 'Load a subtitle file': 13250, 'Install from a zip': 24041,
  'Install from a repository': 24033, 'Update all': 24122, 'Check now': 24034, 'Get more': 21452, Id: 560,
  Email: 29911, Others: 29921, 'When the TV turns off': 36029, 'Waiting for the network': 13028,
  'Downloading, {0}%': 24042, 'Installing, {0}%': 24044, 'The update failed': 113, 'Restart now': 13313,
  Router: 13160, 'Connecting to {0}…': 21336, 'Programme guide': 19069, 'Delete the timer': 19060,
  'Delete the recording?': 19112, 'Delete the reminder': 827, 'Delete the series timer': 19295,
  'Play the recording': 19687, 'Refresh now': 184, 'Change the PIN': 19261, 'Name of the profile': 20093,
  'Add a profile': 20058, 'Power off': 13016,
  Power: 33060, 'Quit Hearth': 13009, Clock: 14108, 'Short dates': 14109,
  'Long dates': 14110, 'Keyboard layouts': 310, 'New password': 12340, Space: 20182, Buffering: 15107,
  'Repeat: one': 596, 'Repeat: all': 597, 'Repeat: off': 595, 'Running for': 12390,
  'No programme information': 19055, 'Nothing was found': 284,
};

/** Our texts that Kodi has in other words, with its id for each. A language add-on translates these too. */
export const KODI_IDS: ReadonlyMap<string, number> = new Map(Object.entries(IDS));
