import type { Tags } from '../items/media-item.js';
import { artistNames, SEPARATOR, split, type ArtistName } from './artist-names.js';
import type { RawTags } from './raw-tags.js';

/** Who a song or an album is by. */
export interface Byline {
  /** As the tag has it, such as "The Herons feat. Ada Reed". */
  shown: string;
  sorted: string;
  artists: ArtistName[];
}

/** All that the music library takes from a file. */
export interface SongTags {
  tags: Tags;
  byline: Byline;
  albumByline: Byline;
  /** From 0 to 10. */
  userRating: number;
  label?: string;
  releaseType?: string;
  releaseStatus?: string;
  coverBytes?: number;
}

type Values = (name: string) => string[];

const ROLES =
  `Composer Lyricist Conductor Remixer Arranger Engineer Producer DJMixer Mixer Band Ensemble Orchestra`
    .split(' ')
    .map((role) => ({ role, tag: role.toUpperCase() }));

function withoutBlanks<T extends object>(fields: T): T {
  const kept: Partial<T> = {};
  for (const name in fields) {
    const value = fields[name];
    if (value instanceof Object ? Object.keys(value).length > 0 : value) kept[name] = value;
  }
  return kept as T;
}

function bylineOf(all: Values, tag: 'ARTIST' | 'ALBUMARTIST'): Byline {
  const [shown, sorted] = [all(tag), all(`${tag}SORT`)];
  const artists = artistNames({ shown, sorted, listed: all(`${tag}S`), ids: all(`MUSICBRAINZ${tag}ID`) });
  const names = shown.length > 0 ? shown : artists.map(({ name }) => name);
  return { shown: names.join(SEPARATOR), sorted: sorted.join(SEPARATOR), artists };
}

/** A performer is written "Name (piano, organ)". */
function creditsOf(all: Values): Record<string, string[]> {
  const credits = new Map<string, string[]>();
  for (const { role, tag } of ROLES) if (all(tag).length > 0) credits.set(role, split(all(tag)));
  for (const performer of all('PERFORMER')) {
    const [, name = performer, roles = 'Performer'] = /^(.*\S)\s*\(([^()]+)\)$/.exec(performer) ?? [];
    for (const spelt of split([roles], /,| and /)) {
      const role = spelt.replace(/(?<=^|\s)\S/gu, (initial) => initial.toUpperCase());
      credits.set(role, [...(credits.get(role) ?? []), ...split([name])]);
    }
  }
  return withoutBlanks(Object.fromEntries(credits));
}

/** `2001`, `2001-02` or `2001-02-03`. ID3v2.3 keeps the day apart, as `DDMM`. */
function dateOf(text = '', dayAndMonth = ''): string | undefined {
  const [, year, month, day] =
    /^(\d{4})(?:[-/.]?(\d\d)(?:[-/.]?(\d\d))?(?!\d))?/.exec(text) ?? /(\d{4})/.exec(text) ?? [];
  if (!Number(year)) return undefined;
  const [, laterDay, laterMonth] = /^(\d\d)(\d\d)$/.exec(dayAndMonth) ?? [];
  const parts = [month ?? laterMonth, day ?? laterDay].filter((part) => Number(part) > 0);
  return [year, ...(Number(parts[0]) <= 12 ? parts : [])].join('-');
}

/** Taggers rate out of 5, or out of 100. */
const ratingOf = (given: number): number => Math.min(10, Math.round(given <= 5 ? given * 2 : given / 10));

/** The text of `raw` must have been decoded. */
export function songTags({ fields, sound, coverBytes }: RawTags): SongTags {
  const byName = new Map<string, string[]>();
  for (const { name, value } of fields) {
    const [text, known] = [value.trim(), byName.get(name) ?? []];
    if (text !== '' && !known.includes(text)) byName.set(name, [...known, text]);
  }
  const all: Values = (name) => byName.get(name) ?? [];
  const first = (name: string) => all(name)[0];
  const count = (text = '') => Math.min(0xffff, Math.max(0, Math.round(parseFloat(text)) || 0));
  const [byline, albumByline] = [bylineOf(all, 'ARTIST'), bylineOf(all, 'ALBUMARTIST')];
  const releaseDate = dateOf(first('DATE'), first('DAYANDMONTH'));
  const tags: Tags = {
    duration: sound.duration,
    bitrate: sound.bitrate,
    sampleRate: sound.sampleRate,
    channels: sound.channels,
    title: first('TITLE'),
    artists: byline.artists.map(({ name }) => name),
    albumArtists: albumByline.artists.map(({ name }) => name),
    album: first('ALBUM'),
    genres: split(all('GENRE')),
    year: parseInt(releaseDate ?? ''),
    track: count(first('TRACKNUMBER')),
    disc: count(first('DISCNUMBER')),
    totalDiscs: count(first('TOTALDISCS') ?? first('DISCNUMBER')?.split('/')[1]),
    discTitle: first('DISCSUBTITLE'),
    comment: first('COMMENT'),
    releaseDate,
    originalDate: dateOf(first('ORIGINALDATE')),
    compilation: /^(1|true|yes)$/i.test(first('COMPILATION') ?? ''),
    lyrics: first('LYRICS'),
    bpm: count(first('BPM')),
    moods: split(all('MOOD')),
    credits: creditsOf(all),
    musicBrainz: withoutBlanks({
      track: first('MUSICBRAINZTRACKID'),
      album: first('MUSICBRAINZALBUMID'),
      releaseGroup: first('MUSICBRAINZRELEASEGROUPID'),
      artists: byline.artists.flatMap(({ musicBrainzId }) => musicBrainzId ?? []),
      albumArtists: albumByline.artists.flatMap(({ musicBrainzId }) => musicBrainzId ?? []),
    }),
  };
  return {
    tags: withoutBlanks(tags),
    byline,
    albumByline,
    userRating: ratingOf(count(first('RATING'))),
    label: first('LABEL'),
    releaseType: all('RELEASETYPE').join(SEPARATOR),
    releaseStatus: first('RELEASESTATUS'),
    coverBytes,
  };
}
