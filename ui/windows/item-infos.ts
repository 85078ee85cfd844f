import { basename, dirname, extname } from 'node:path';
import type { MediaItem } from '../../library/items/media-item.js';
import type { InfoValue } from '../../system/info/registry.js';
import { formatDate } from '../../system/locale/clock.js';
import { formatDuration, formatSize } from '../../system/locale/format.js';
import type { ListItem } from '../controls/list-item.js';

type Field<T> = (item: ListItem, args: readonly string[]) => T | undefined;

const KIND_ICONS: Record<MediaItem['kind'], string> = {
  folder: 'DefaultFolder',
  video: 'DefaultVideo',
  audio: 'DefaultAudio',
  picture: 'DefaultPicture',
  playlist: 'DefaultPlaylist',
  other: 'DefaultFile',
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
  icon ?? when(media, ({ kind }) => `${KIND_ICONS[kind]}.png`);
const duration = ({ media }: ListItem) => media?.tags?.duration ?? media?.watched?.resume?.total;

/** The `ListItem.*` labels, by their names in lower case. */
export const ITEM_LABELS = new Map<string, Field<InfoValue>>(
  Object.entries<Field<InfoValue>>({
    label: ({ label }) => label,
    label2: ({ label2 }) => label2,
    title: ({ media }) => media?.tags?.title,
    icon: (item) => item.media?.art.thumb ?? defaultIcon(item),
    actualicon: defaultIcon,
    thumb: ({ media, icon }) => (media ? media.art.thumb : icon),
    art: ({ media }, [type = '']) => new Map(Object.entries(media?.art ?? {})).get(type.toLowerCase()),
    property: ({ properties }, [name = '']) =>
      new Map(Object.entries(properties ?? {})).get(name.toLowerCase()),
    tilecolor: tileColour,
    folderpath: ({ media }) => media?.path,
    filenameandpath: ({ media }) => media?.path,
    path: ({ media }) => when(media, ({ kind, path }) => (kind === 'folder' ? path : `${dirname(path)}/`)),
    filename: ({ media }) => when(media, ({ kind, path }) => (kind === 'folder' ? '' : basename(path))),
    fileextension: ({ media }) =>
      when(media, ({ kind, path }) => (kind === 'folder' ? '' : extname(path).slice(1))),
    foldername: ({ media }) =>
      when(media, ({ kind, path }) => basename(kind === 'folder' ? path : dirname(path))),
    size: ({ media }) => (media?.kind === 'folder' ? undefined : when(media?.size, formatSize)),
    date: ({ media }) => when(media?.modified, (time) => formatDate(new Date(time), 'd mmm yyyy')),
    lastplayed: ({ media }) =>
      when(media?.watched?.lastPlayed, (time) => formatDate(new Date(time), 'd mmm yyyy')),
    artist: ({ media }) => media?.tags?.artists?.join(' / '),
    albumartist: ({ media }) => media?.tags?.albumArtists?.join(' / '),
    album: ({ media }) => media?.tags?.album,
    genre: ({ media }) => media?.tags?.genres?.join(' / '),
    year: ({ media }) => media?.tags?.year,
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
    isfolder: ({ media }) => media?.kind === 'folder',
    isparentfolder: () => false,
    isselected: ({ selected }) => selected,
    isplaying: ({ playing }) => playing,
    isresumable: ({ media }) => media?.watched?.resume !== undefined,
  }),
);
