// What the box itself understands of an add-on's item: tags, details and how far it was watched, as plain text.
import {
  factInteger,
  factNames,
  factNumber,
  factText,
  factTime,
  given,
  plainText,
} from '../../library/items/facts.js';
import type { Details, MediaItem, Streams, Tags, WatchState } from '../../library/items/media-item.js';
import type { Facts } from '../../library/items/offer.js';
import { timestamp } from '../../system/locale/format.js';
import type { ItemData } from './item-data.js';

function plain(value: unknown): string | undefined {
  const text = factText(value);
  return text && plainText(text);
}

const day = (value: unknown) => /^\d{4}-\d\d-\d\d/.exec(factText(value) ?? '')?.[0];

/** Kodi's -1 stands for none. */
function ordinal(value: unknown): number | undefined {
  const number = factInteger(value);
  return number === undefined || number < 0 ? undefined : number;
}

function tagsOf(facts: Facts, { streams }: ItemData): Tags {
  return {
    title: plain(facts.title),
    artists: factNames(facts.artist),
    albumArtists: factNames(facts.albumartist),
    album: plain(facts.album),
    genres: factNames(facts.genre),
    year: factInteger(facts.year) || factInteger(facts.premiered ?? facts.releasedate),
    track: ordinal(facts.tracknumber),
    disc: ordinal(facts.discnumber),
    comment: plain(facts.comment),
    duration: factInteger(facts.duration) || factInteger(streams?.video?.[0]?.duration),
    releaseDate: factText(facts.releasedate),
    lyrics: factText(facts.lyrics),
  };
}

function streamsOf({ video = [], audio = [], subtitle = [] }: NonNullable<ItemData['streams']>): Streams {
  const named = ({ codec, language }: Facts) => ({
    codec: factText(codec) ?? '',
    language: factText(language) ?? '',
  });
  return {
    video: video.map((stream) => ({
      ...named(stream),
      width: factInteger(stream.width) ?? 0,
      height: factInteger(stream.height) ?? 0,
      aspect: factNumber(stream.aspect) ?? 0,
      duration: factInteger(stream.duration) ?? 0,
      hdrType: factText(stream.hdrtype),
      stereoMode: factText(stream.stereomode),
    })),
    audio: audio.map((stream) => ({ ...named(stream), channels: factInteger(stream.channels) ?? -1 })),
    subtitle: subtitle.map((stream) => ({ language: named(stream).language })),
  };
}

function detailsOf(facts: Facts, data: ItemData): Details {
  const rated = data.ratings?.[data.defaultRating ?? ''] ?? Object.values(data.ratings ?? {})[0];
  return {
    plot: plain(facts.plot) ?? plain(facts.plotoutline),
    tagline: plain(facts.tagline),
    originalTitle: plain(facts.originaltitle),
    rating: factNumber(facts.rating) ?? rated?.rating,
    votes: factInteger(factText(facts.votes)?.replace(/\D/g, '')) ?? rated?.votes,
    userRating: factInteger(facts.userrating),
    uniqueId: data.uniqueIds?.[data.defaultUniqueId ?? ''] ?? factText(facts.imdbnumber),
    mpaa: plain(facts.mpaa),
    premiered: day(facts.premiered) ?? day(facts.aired),
    directors: factNames(facts.director),
    writers: factNames(facts.writer ?? facts.credits),
    studios: factNames(facts.studio),
    countries: factNames(facts.country),
    showTitle: plain(facts.tvshowtitle),
    season: ordinal(facts.season),
    episode: ordinal(facts.episode),
    cast: data.cast?.map((actor) => ({ ...actor, order: actor.order ?? -1 })),
    streams: data.streams && streamsOf(data.streams),
  };
}

function watchStateOf(facts: Facts, { resume }: ItemData): WatchState | undefined {
  const [playCount = 0, lastPlayed] = [factInteger(facts.playcount), factTime(facts.lastplayed)];
  const begun = resume && resume.position > 0 ? resume : undefined;
  return playCount || lastPlayed || begun ? { playCount, lastPlayed, resume: begun } : undefined;
}

export function factsOf(data: ItemData): Partial<MediaItem> {
  const facts = data.video && data.music ? { ...data.music, ...data.video } : (data.video ?? data.music);
  const any = facts ?? data.picture ?? data.game;
  const modified = factTime(data.dateTime ?? any?.date ?? any?.['exif:exiftime']);
  const size = factInteger(any?.size);
  if (!any && !data.resume && !data.cast && !data.streams && !data.ratings) return { size, modified };
  return {
    size,
    modified,
    tags: tagsOf(any ?? {}, data),
    details: detailsOf(facts ?? {}, data),
    watched: watchStateOf(facts ?? {}, data),
  };
}

/** The way back, for an item that no add-on has described. */
export function infoOf({ tags = {}, details = {}, watched, entry, size }: MediaItem): Facts {
  return given({
    title: tags.title,
    artist: tags.artists,
    albumartist: tags.albumArtists,
    album: tags.album,
    genre: tags.genres,
    year: tags.year,
    tracknumber: tags.track,
    discnumber: tags.disc,
    comment: tags.comment,
    duration: tags.duration && Math.round(tags.duration),
    releasedate: tags.releaseDate,
    lyrics: tags.lyrics,
    musicbrainztrackid: tags.musicBrainz?.track,
    musicbrainzalbumid: tags.musicBrainz?.album,
    musicbrainzartistid: tags.musicBrainz?.artists,
    musicbrainzalbumartistid: tags.musicBrainz?.albumArtists,
    musicbrainzreleasegroupid: tags.musicBrainz?.releaseGroup,
    plot: details.plot,
    tagline: details.tagline,
    originaltitle: details.originalTitle,
    rating: details.rating,
    votes: details.votes,
    userrating: details.userRating,
    imdbnumber: details.uniqueId,
    mpaa: details.mpaa,
    premiered: details.premiered,
    aired: entry?.type === 'episode' ? details.premiered : undefined,
    director: details.directors,
    writer: details.writers,
    studio: details.studios,
    country: details.countries,
    tvshowtitle: details.showTitle,
    season: details.season,
    episode: details.episode,
    playcount: watched?.playCount,
    lastplayed: timestamp(watched?.lastPlayed) || undefined,
    dbid: entry?.id,
    mediatype: entry?.type,
    size,
  });
}
