// What each of Kodi's sort methods goes by.
import { naturally } from '../../query/select.js';
import type { MusicType } from '../records.js';
import * as is from './expressions.js';

export interface Sorting {
  method: string;
  descending?: boolean;
  ignoreArticles?: boolean;
  useSortNames?: boolean;
}

type Orders = Record<string, string[] | undefined>;

const keyOf = (name: string, { ignoreArticles }: Sorting): string =>
  `${name}_${ignoreArticles ? 'bare' : 'key'}`;

function artistKey(stored: string, sortName: string, sorting: Sorting): string {
  const key = keyOf(stored, sorting);
  return sorting.useSortNames ? `iif(${sortName} = '', ${key}, ${naturally(sortName)})` : key;
}

function songOrders(sorting: Sorting): Orders {
  const album = keyOf('s.album', sorting);
  const artist = artistKey('s.artist', 's.sortartist', sorting);
  const number = 's.number';
  return {
    // Kodi's label for a song begins with its number.
    label: [number],
    track: [number],
    title: [keyOf('s.title', sorting)],
    file: [is.SONG_FOLDER, 's.path'],
    time: ['s.duration'],
    artist: [artist, album, number],
    album: [album, artist, number],
    albumtype: [album, number],
    genre: [naturally('s.genre'), album],
    year: ['s.year', album, number],
    originaldate: ['s.originaldate', album, number],
    rating: ['s.rating', number],
    userrating: ['s.userrating', number],
    votes: ['s.votes', number],
    dateadded: ['s.dateadded'],
    lastplayed: [is.SONG_LAST_PLAYED, number],
    playcount: [is.SONG_PLAY_COUNT, number],
    bpm: ['s.bpm'],
  };
}

function albumOrders(sorting: Sorting): Orders {
  const title = keyOf('al.title', sorting);
  const artist = artistKey('al.artist', 'al.sortartist', sorting);
  return {
    label: [title, artist],
    title: [title, artist],
    album: [title, artist],
    artist: [artist, title],
    albumtype: ['al.type', title, artist],
    genre: [naturally('al.genre'), title],
    year: ['al.year', title],
    originaldate: ['al.originaldate', title],
    rating: ['al.rating', title],
    userrating: ['al.userrating', title],
    votes: ['al.votes', title],
    dateadded: ['al.dateadded'],
    lastplayed: [is.ALBUM_LAST_PLAYED, title],
    playcount: [is.ALBUM_PLAY_COUNT, title],
    totaldiscs: ['al.totaldiscs', title],
  };
}

function artistOrders(sorting: Sorting): Orders {
  const name = [artistKey('ar.title', 'ar.sortname', sorting)];
  return {
    label: name,
    title: name,
    artist: name,
    genre: [naturally('ar.genre')],
    dateadded: [is.ARTIST_DATE_ADDED],
  };
}

const ORDERS = { song: songOrders, album: albumOrders, artist: artistOrders };

const THEN_BY_NAME = `label sorttitle originaltitle date drivetype rating userrating votes lastplayed playcount totaldiscs bpm`;

/** Kodi sorts its recent and top lists as it does a folder of files, where the name settles most ties. */
export function chartOrderOf(type: MusicType, sorting: Sorting): string[] | undefined {
  const { method } = sorting;
  const order = method === 'label' ? undefined : orderOf(type, sorting);

  if (method === 'genre') return order?.slice(0, 1);
  if (!THEN_BY_NAME.split(' ').includes(method)) return order;
  return [...(order?.slice(0, 1) ?? []), ...(orderOf(type, { ...sorting, method: 'title' }) ?? [])];
}

/** Undefined for a method that does not apply to the type. */
export function orderOf(type: MusicType, sorting: Sorting): string[] | undefined {
  const orders = ORDERS[type](sorting);
  if (sorting.method === 'random') return ['random()'];
  return Object.hasOwn(orders, sorting.method) ? orders[sorting.method] : undefined;
}
