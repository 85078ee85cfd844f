import { locateImage, storedForm } from '../../library/art/image-url.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf, isPluginUrl } from '../../library/items/paths.js';
import type { Call } from '../../system/info/call-syntax.js';
import { formatDuration } from '../../system/locale/format.js';
import type { Locale } from '../../system/locale/locale.js';
import type { Parts } from '../parts.js';
import { withoutSecrets } from '../playback/address.js';
import type { PlaybackType } from '../player.js';
import { nowPlaying } from './now-playing.js';

type Field = (item: MediaItem, args: readonly string[], locale: Locale) => string | number | undefined;

const joined = (values?: string[]) => values?.join(' / ');
/** What an item lacks, its album or its show may have. */
function image({ art }: MediaItem, type: string): string | undefined {
  const url =
    art[type] ??
    art[`album.${type}`] ??
    (type === 'fanart' ? (art['tvshow.fanart'] ?? art['artist.fanart']) : undefined);
  return url && storedForm(locateImage(url));
}

const thumb: Field = (item) => image(item, 'thumb') ?? image(item, 'poster');
/** Services tell by a plug-in's whole URL whether their own item is playing. */
const fullPath = ({ path }: MediaItem) => (isPluginUrl(path) ? path : withoutSecrets(path));
const folder: Field = (item) => withoutSecrets(item.path).replace(/[^/]*$/, '');

/** What can be asked of an item, by the last part of the label's name. */
const FIELDS = new Map<string, Field>(
  Object.entries({
    title: ({ tags, label }) => tags?.title ?? label,
    artist: ({ tags }) => joined(tags?.artists),
    albumartist: ({ tags }) => joined(tags?.albumArtists),
    album: ({ tags }) => tags?.album,
    genre: ({ tags }) => joined(tags?.genres),
    year: ({ tags }) => tags?.year,
    tracknumber: ({ tags }) => tags?.track?.toString().padStart(2, '0'),
    discnumber: ({ tags }) => tags?.disc,
    comment: ({ tags }) => tags?.comment,
    lyrics: ({ tags }) => tags?.lyrics,
    duration: ({ tags }, [pattern]) => (tags?.duration ? formatDuration(tags.duration, pattern) : undefined),
    playcount: ({ watched }) => watched?.playCount || undefined,
    dbid: ({ entry }) => entry?.id,
    originaltitle: ({ details }) => details?.originalTitle,
    plot: ({ details }) => details?.plot,
    tagline: ({ details }) => details?.tagline,
    tvshowtitle: ({ details }) => details?.showTitle,
    season: ({ details }) => details?.season,
    episode: ({ details }) => details?.episode && `${details.season === 0 ? 'S' : ''}${details.episode}`,
    director: ({ details }) => joined(details?.directors),
    writer: ({ details }) => joined(details?.writers),
    studio: ({ details }) => joined(details?.studios),
    country: ({ details }) => joined(details?.countries),
    mpaa: ({ details }) => details?.mpaa,
    rating: ({ details }) => (details?.rating ? details.rating.toFixed(1) : undefined),
    votes: ({ details }, _, locale) =>
      details?.votes === undefined ? undefined : locale.number(details.votes),
    imdbnumber: ({ details }) => details?.uniqueId,
    contributors: ({ tags }) =>
      Object.values(tags?.credits ?? {})
        .flat()
        .join('\n'),
    userrating: ({ details }) => details?.userRating || undefined,
    premiered: ({ details }, _, locale) =>
      details?.premiered && locale.date(new Date(`${details.premiered}T12:00`)),
    lastplayed: ({ watched }, _, locale) => watched?.lastPlayed && locale.date(new Date(watched.lastPlayed)),
    cast: ({ details }) => details?.cast?.map(({ name }) => name).join('\n'),
    castandrole: ({ details }) =>
      details?.cast?.map(({ name, role }) => (role ? `${name} (${role})` : name)).join('\n'),
    art: (item, [type = '']) => image(item, type.toLowerCase()),
    property: ({ offer }, [name = '']) =>
      Object.entries(offer?.properties ?? {}).find(([key]) => key === name.toLowerCase())?.[1],
    cover: thumb,
    icon: thumb,
    filename: ({ path }) => fileNameOf(path),
    filenameandpath: fullPath,
    folderpath: folder,
    path: folder,
  } satisfies Record<string, Field>),
);

const TYPES: Record<string, PlaybackType | undefined> = { musicplayer: 'audio', videoplayer: 'video' };

/** Finds the item that a label such as `MusicPlayer.offset(1).Title` is about. */
function itemFinder(parts: Parts, owner: string, place?: Call): (() => MediaItem | undefined) | undefined {
  const { sequencer, pictures } = parts;
  if (owner === 'slideshow') return place ? undefined : () => pictures.list.current;
  const type = Object.hasOwn(TYPES, owner) ? TYPES[owner] : undefined;
  if (!type && owner !== 'player') return undefined;
  const playing = () => {
    const item = nowPlaying(parts);
    return !type || item?.kind === type ? item : undefined;
  };
  if (!place) return playing;
  if (place.name !== 'offset' && place.name !== 'position') return undefined;
  const number = Number(place.args[0]);
  if (place.name === 'offset' && number === 0) return playing;
  return () => {
    const list = type ? sequencer.lists[type] : sequencer.activeList;
    if (place.name === 'position') return list?.shown.value[number];
    return list?.current && list.shown.value[list.indexAt(number) ?? -1];
  };
}

/** Labels of the playing item and its neighbours, under Player, MusicPlayer, VideoPlayer and Slideshow. */
export function addItemInfos(parts: Parts): void {
  const { labels, booleans } = parts.core.info;
  const finderFor = (path: readonly Call[]) =>
    path.length === 2 || path.length === 3
      ? itemFinder(parts, path[0]?.name ?? '', path.length === 3 ? path[1] : undefined)
      : undefined;
  labels.addFamily((path) => {
    const { name = '', args = [] } = path.at(-1) ?? {};
    const [field, find] = [FIELDS.get(name), finderFor(path)];
    if (!field || !find) return undefined;
    return () => {
      const item = find();
      return (item && field(item, args, parts.core.locale)) ?? '';
    };
  });
  booleans.addFamily((path) => {
    const find = path.at(-1)?.name === 'exists' ? finderFor(path) : undefined;
    return find && (() => find() !== undefined);
  });
}
