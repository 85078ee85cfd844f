// `customproperties` of an entry: what Kodi's skins know as ListItem.Property(...).
import { formatDuration } from '../../system/locale/format.js';
import type { Entry, MediaItem } from '../items/media-item.js';

type Known = Record<string, unknown>;

/** For an album or an artist, the name after its prefix and the JSON-RPC property that it repeats. */
const ARTIST = {
  ...alike('born description died disambiguation disbanded formed gender sortname type'),
  ...alike('genre instrument mood style yearsactive'),
};
const ALBUM = {
  ...alike('artist description genre isboxset mood releasetype style theme title totaldiscs type'),
  label: 'albumlabel',
};
const SONG_IDS = ['albumartistid', 'artistid', 'genreid'];

function alike(names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, name]));
}

/** The properties that they are made from. */
export const CUSTOM_SOURCES = [...Object.values(ARTIST), ...Object.values(ALBUM), ...SONG_IDS, 'season'];

/** A list is given twice: as one text, and as it is. */
function prefixed(prefix: string, names: Record<string, string>, known: Known): Known {
  const custom: Known = {};
  for (const [name, property] of Object.entries(names)) {
    const value = known[property];
    custom[`${prefix}_${name}`] = Array.isArray(value) ? value.join(' / ') : value;
    if (Array.isArray(value)) custom[`${prefix}_${name}_array`] = value;
  }
  return custom;
}

function ownProperties(type: Entry['type'], { details, tags }: MediaItem, known: Known): Known {
  const { total = 0, watched = 0 } = details?.held ?? {};
  const episodes = {
    numepisodes: total,
    totalepisodes: total,
    unwatchedepisodes: total - watched,
    watchedepisodepercent: total && Math.floor((100 * watched) / total),
    watchedepisodes: watched,
  };
  switch (type) {
    case 'set':
      return { total, unwatched: total - watched, watched };
    case 'tvshow':
      return { ...episodes, totalseasons: known.season };
    case 'season':
      return episodes;
    case 'artist':
      return prefixed(type, ARTIST, known);
    case 'album':
      return { ...prefixed(type, ALBUM, known), album_duration: formatDuration(tags?.duration ?? 0) };
    case 'song':
      return { ...Object.fromEntries(SONG_IDS.map((name) => [name, known[name]])), item_start: 0 };
    default:
      return {};
  }
}

export function customProperties(entry: Entry, item: MediaItem, known: Known): Known {
  return { ...ownProperties(entry.type, item, known), libraryartfilled: true };
}
