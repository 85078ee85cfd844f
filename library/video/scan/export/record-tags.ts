// Turns records into the elements of Kodi's video NFO files.
import type { Streams } from '../../../items/media-item.js';
import { tag, tags, type Tag } from '../../../nfo/write-nfo.js';
import type { AnyRecord } from '../../stored.js';
import { bareGuide } from '../nfo-record.js';

/** `YYYY-MM-DD hh:mm:ss`, in local time. */
export function localMoment(time: number): string {
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace('T', ' ');
}

function streamTags({ video, audio, subtitle }: Streams): Tag[] {
  return [
    ...video.map(({ duration, hdrType, stereoMode, ...plain }) =>
      tag('video', tags({ ...plain, durationinseconds: duration, stereomode: stereoMode, hdrtype: hdrType })),
    ),
    ...audio.map((stream) => tag('audio', tags(stream))),
    ...subtitle.map((stream) => tag('subtitle', tags(stream))),
  ];
}

function offerTags({ availableArt = [] }: AnyRecord): Tag[] {
  const backdrops = availableArt.filter(({ type, season }) => type === 'fanart' && season === undefined);
  const others = availableArt.filter((offer) => !backdrops.includes(offer));
  return [
    ...others.map(({ type, url, preview, season }) =>
      tag('thumb', url, { aspect: type, preview, season, type: season === undefined ? undefined : 'season' }),
    ),
    tag(
      'fanart',
      backdrops.map(({ url, preview }) => tag('thumb', url, { preview })),
    ),
  ];
}

function creditTags({ ratings = [], uniqueIds = [], cast = [], seasons = [], set }: AnyRecord): Tag[] {
  const ratingTags = ratings.map(({ name, rating, votes, isDefault }) =>
    tag('rating', tags({ value: rating, votes }), { name, default: isDefault || undefined }),
  );
  return [
    tag('ratings', ratingTags),
    ...uniqueIds.map(({ type, value, isDefault }) =>
      tag('uniqueid', value, { type, default: isDefault || undefined }),
    ),
    tag('set', tags({ name: set?.name, overview: set?.overview })),
    ...seasons.map(({ season, name }) => tag('namedseason', name, { number: season })),
    ...cast.map(({ thumbnail, ...actor }) => tag('actor', tags({ ...actor, thumb: thumbnail }))),
  ];
}

export function recordTags(record: AnyRecord, isEpisode: boolean): Tag[] {
  const { watched, streams } = record;
  const plain = tags({
    title: record.title,
    originaltitle: record.originalTitle,
    sorttitle: record.sortTitle,
    artist: record.artists,
    album: record.album,
    track: record.track,
    season: record.season,
    episode: record.episode,
    displayseason: record.displaySeason,
    displayepisode: record.displayEpisode,
    outline: record.plotOutline,
    plot: record.plot,
    tagline: record.tagline,
    runtime: record.runtime && Math.round(record.runtime / 60),
    mpaa: record.mpaa,
    userrating: record.userRating,
    top250: record.top250,
    genre: record.genres,
    country: record.countries,
    studio: record.studios,
    tag: record.tags,
    credits: record.writers,
    director: record.directors,
    showlink: record.showLinks,
    [isEpisode ? 'aired' : 'premiered']: record.premiered,
    year: record.year,
    status: record.status,
    code: record.productionCode,
    episodeguide: record.episodeGuide && bareGuide(record.episodeGuide),
    trailer: record.trailer,
    playcount: watched?.playCount,
    lastplayed: watched?.lastPlayed && localMoment(watched.lastPlayed),
    dateadded: record.dateAdded && localMoment(record.dateAdded),
  });
  return [
    ...plain,
    ...creditTags(record),
    ...offerTags(record),
    tag('resume', tags({ ...watched?.resume })),
    tag('fileinfo', [tag('streamdetails', streams ? streamTags(streams) : [])]),
  ];
}
