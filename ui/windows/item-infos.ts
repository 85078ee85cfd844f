import { factText } from '../../library/items/facts.js';
import type { EntryType, MediaItem } from '../../library/items/media-item.js';
import { extensionOf, fileNameOf, isPluginUrl } from '../../library/items/paths.js';
import { resolutionOf } from '../../library/items/resolution.js';
import { parentPath } from '../../system/files/paths.js';
import type { InfoValue } from '../../system/info/registry.js';
import { formatDate } from '../../system/locale/clock.js';
import { formatDuration, formatSize } from '../../system/locale/format.js';
import { words } from '../../system/locale/words.js';
import type { ListItem } from '../controls/list-item.js';
import { formatted } from '../media/offered-look.js';

type Field<T> = (item: ListItem, args: readonly string[]) => T | undefined;

const KIND_ICONS: Record<MediaItem['kind'], string> = {
  folder: 'DefaultFolder',
  video: 'DefaultVideo',
  audio: 'DefaultAudio',
  picture: 'DefaultPicture',
  playlist: 'DefaultPlaylist',
  other: 'DefaultFile',
};

const ENTRY_ICONS: Record<EntryType, string> = {
  movie: 'DefaultMovies',
  set: 'DefaultMovies',
  tvshow: 'DefaultTVShows',
  season: 'DefaultTVShows',
  episode: 'DefaultTVShows',
  musicvideo: 'DefaultVideo',
  artist: 'DefaultArtist',
  album: 'DefaultAlbum',
  song: 'DefaultAudio',
};

/** Deep, muted colours on which white text and icons stand out. */
const TILE_COLOURS = [
  'ffb4532a',
  'ff9a3b52',
  'ff6b4aa0',
  'ff3a5fa8',
  'ff23748a',
  'ff2a7a5c',
  'ff8a7426',
  'ff4d5878',
];

function tileColour({ media, label }: ListItem): string | undefined {
  const name = media?.path ?? (typeof label === 'string' ? label : label.text);
  const hash = Buffer.from(name).reduce((sum, byte) => (sum * 31 + byte) % 65521, 0);
  return TILE_COLOURS[hash % TILE_COLOURS.length];
}

const when = <T, R>(value: T | undefined, show: (value: T) => R): R | undefined =>
  value ? show(value) : undefined;
const defaultIcon = ({ icon, media }: ListItem) =>
  icon ?? when(media, ({ kind, entry }) => `${entry ? ENTRY_ICONS[entry.type] : KIND_ICONS[kind]}.png`);
const artOf = ({ art, media }: ListItem): MediaItem['art'] => art ?? media?.art ?? {};
const own = (values: Readonly<Record<string, string>>, name: string) =>
  Object.hasOwn(values, name.toLowerCase()) ? values[name.toLowerCase()] : undefined;
const joined = (names: string[] | undefined) => names?.join(' / ');

/** What an add-on has said under one of `setInfo`'s keys, with its formatting. */
const offered =
  (key: string) =>
  ({ media }: ListItem) =>
    when(factText((media?.offer?.video ?? media?.offer?.music)?.[key]), formatted);

/** Kodi's properties of a show or season, which any folder of the library has here. */
function countsOf(media: MediaItem | undefined): Record<string, string> {
  const { total, watched } = media?.details?.held ?? {};
  if (total === undefined || watched === undefined) return {};
  return {
    totalepisodes: String(total),
    watchedepisodes: String(watched),
    unwatchedepisodes: String(total - watched),
  };
}

const duration = ({ media }: ListItem) => media?.tags?.duration ?? media?.watched?.resume?.total;

/** Live TV gives what it knows of an item as properties, under the names of Kodi's infos. */
function fromProperties<T>(names: string, read: (value: string | undefined) => T): Record<string, Field<T>> {
  return Object.fromEntries(
    words(names).map((name) => [name, ({ properties }: ListItem) => read(properties?.[name])]),
  );
}

/** The `ListItem.*` labels, by their names in lower case. */
export const ITEM_LABELS = new Map<string, Field<InfoValue>>(
  Object.entries<Field<InfoValue>>({
    ...fromProperties('channelname channelnumberlabel startdate starttime endtime', (text) => text),
    ...fromProperties('epgeventtitle episodename nexttitle nextstarttime', (text) => text),
    ...fromProperties('progress', (text) => when(text, Number)),
    label: ({ label }) => label,
    // An add-on's colours may vanish on the focus bar.
    labelwithoutcolor: ({ label }) =>
      typeof label === 'string'
        ? label
        : { ...label, markup: label.markup.replace(/\[\/?COLOR[^\][]*]/g, '') },
    label2: ({ label2 }) => label2,
    title: (item) => offered('title')(item) ?? item.media?.tags?.title,
    icon: (item) => artOf(item).thumb || artOf(item).icon || defaultIcon(item),
    actualicon: defaultIcon,
    thumb: (item) => ((item.media ?? item.art) ? artOf(item).thumb : item.icon),
    art: (item, [type = '']) => own(artOf(item), type),
    property: ({ properties, media }, [name = '']) => {
      const value = own(properties ?? media?.offer?.properties ?? countsOf(media), name);
      return media?.offer ? when(value, formatted) : value;
    },
    tilecolor: tileColour,
    folderpath: ({ media }) => media?.path,
    filenameandpath: ({ media }) => media?.path,
    path: ({ media }) =>
      when(media, ({ kind, path }) =>
        isPluginUrl(path) ? path.replace(/[^/?]*(\?.*)?$/s, '') : kind === 'folder' ? path : parentPath(path),
      ),
    filename: ({ media }) => when(media, ({ kind, path }) => (kind === 'folder' ? '' : fileNameOf(path))),
    fileextension: ({ media }) =>
      when(media, ({ kind, path }) => (kind === 'folder' ? '' : extensionOf(path))),
    foldername: ({ media }) =>
      when(media, ({ kind, path }) => fileNameOf(kind === 'folder' ? path : parentPath(path))),
    size: ({ media }) => (media?.kind === 'folder' ? undefined : when(media?.size, formatSize)),
    date: ({ media }) => when(media?.modified, (time) => formatDate(new Date(time), 'd mmm yyyy')),
    lastplayed: ({ media }) =>
      when(media?.watched?.lastPlayed, (time) => formatDate(new Date(time), 'd mmm yyyy')),
    artist: ({ media }) => joined(media?.tags?.artists),
    albumartist: ({ media }) => joined(media?.tags?.albumArtists),
    album: ({ media }) => media?.tags?.album,
    genre: ({ media }) => joined(media?.tags?.genres),
    dbid: (item) => item.media?.entry?.id ?? offered('dbid')(item),
    dbtype: (item) => item.media?.entry?.type ?? offered('mediatype')(item),
    plot: (item) => offered('plot')(item) ?? item.media?.details?.plot,
    plotoutline: offered('plotoutline'),
    sorttitle: offered('sorttitle'),
    trailer: offered('trailer'),
    status: offered('status'),
    set: offered('set'),
    tag: offered('tag'),
    top250: offered('top250'),
    dateadded: offered('dateadded'),
    votes: ({ media }) => media?.details?.votes || undefined,
    imdbnumber: ({ media }) => media?.details?.uniqueId,
    uniqueid: ({ media }, [site]) =>
      site ? own(media?.offer?.uniqueIds ?? {}, site) : media?.details?.uniqueId,
    cast: ({ media }) => media?.details?.cast?.map(({ name }) => name).join('\n'),
    castandrole: ({ media }) =>
      media?.details?.cast?.map(({ name, role }) => (role ? `${name} (${role})` : name)).join('\n'),
    lyrics: ({ media }) => media?.tags?.lyrics,
    tagline: ({ media }) => media?.details?.tagline,
    originaltitle: ({ media }) => media?.details?.originalTitle,
    rating: ({ media }) => when(media?.details?.rating, (rating) => rating.toFixed(1)),
    userrating: ({ media }) => media?.details?.userRating || undefined,
    mpaa: ({ media }) => media?.details?.mpaa,
    premiered: ({ media }) =>
      when(media?.details?.premiered, (day) => formatDate(new Date(`${day}T12:00`), 'd mmm yyyy')),
    director: ({ media }) => joined(media?.details?.directors),
    writer: ({ media }) => joined(media?.details?.writers),
    studio: ({ media }) => joined(media?.details?.studios),
    country: ({ media }) => joined(media?.details?.countries),
    tvshowtitle: ({ media }) => media?.details?.showTitle,
    season: ({ media }) => media?.details?.season,
    episode: ({ media }) => media?.details?.episode,
    videocodec: ({ media }) => media?.details?.streams?.video[0]?.codec,
    hdrtype: ({ media }) => media?.details?.streams?.video[0]?.hdrType,
    videoresolution: ({ media }) => resolutionOf(media?.details?.streams?.video[0]),
    audiocodec: ({ media }) => media?.details?.streams?.audio[0]?.codec,
    audiochannels: ({ media }) => media?.details?.streams?.audio[0]?.channels,
    year: ({ media }) => media?.tags?.year || undefined,
    comment: ({ media }) => media?.tags?.comment,
    tracknumber: ({ media }) => when(media?.tags?.track, (track) => String(track).padStart(2, '0')),
    discnumber: ({ media }) => media?.tags?.disc,
    duration: (item, [pattern]) => when(duration(item), (seconds) => formatDuration(seconds, pattern)),
    timeremaining: ({ media }) =>
      when(media?.watched?.resume, ({ position, total }) =>
        total > position ? formatDuration(total - position) : '',
      ),
    playcount: ({ media }) => media?.watched?.playCount || undefined,
    percentplayed: ({ media }) =>
      when(media?.watched?.resume, ({ position, total }) => (total > 0 ? (100 * position) / total : 0)) ?? 0,
  }),
);

export const ITEM_BOOLEANS = new Map<string, Field<boolean>>(
  Object.entries<Field<boolean>>({
    ...fromProperties('hasepg hastimer hasreminder isrecording', Boolean),
    isfolder: ({ media }) => media?.kind === 'folder',
    isparentfolder: () => false,
    isselected: ({ selected }) => selected,
    isplaying: ({ playing }) => playing,
    isresumable: ({ media }) => media?.watched?.resume !== undefined,
  }),
);
