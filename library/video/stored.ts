// The shapes that reading and writing share.
import { locateImage } from '../art/image-url.js';
import type { EntryType } from '../items/media-item.js';
import type { EpisodeRecord, MovieRecord, MusicVideoRecord, Rating, ShowRecord } from './records.js';

export const VIDEO_TYPES = [
  'movie',
  'set',
  'tvshow',
  'season',
  'episode',
  'musicvideo',
] as const satisfies EntryType[];
export type VideoType = (typeof VIDEO_TYPES)[number];

/** A record of any type. A set's overview is its plot, and a season's title is empty unless it has a name. */
export type AnyRecord = MovieRecord & ShowRecord & MusicVideoRecord & Partial<EpisodeRecord>;

/** How a name belongs to an entry, and the kind of name that it is. */
export const ROLES = {
  genre: 'genre',
  country: 'country',
  studio: 'studio',
  tag: 'tag',
  actor: 'person',
  director: 'person',
  writer: 'person',
  artist: 'person',
} as const;
export type Role = keyof typeof ROLES;

export const defaultAmong = <T extends { isDefault: boolean }>(choices: T[] = []): T | undefined =>
  choices.find(({ isDefault }) => isDefault) ?? choices[0];

export const mainRating = ({ ratings }: AnyRecord): Rating | undefined => defaultAmong(ratings);

export const yearOf = ({ premiered, year }: AnyRecord): number => parseInt(premiered ?? '') || (year ?? 0);

/** The path or address that a stored image was given as. An embedded image has only its URL. */
export const imagePath = (url: string): string =>
  /^image:\/\/[^/@]*\/$/.test(url) ? locateImage(url).path : url;
