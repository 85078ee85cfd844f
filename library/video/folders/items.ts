// Entries as the screen and the player see them.
import type { Details, MediaItem, WatchState } from '../../items/media-item.js';
import { holdsOthers } from '../read/columns.js';
import { streamSeconds } from '../read/properties.js';
import type { Video } from '../read/video.js';
import { defaultAmong, imagePath, mainRating } from '../stored.js';

function ownPath(video: Video): string {
  const { type, id, show_id: show, season } = video.row;
  if (type === 'set') return `videodb://movies/sets/${id}/`;
  if (type === 'tvshow') return `videodb://tvshows/titles/${id}/`;
  return type === 'season' ? `videodb://tvshows/titles/${show ?? -1}/${season ?? -1}/` : video.path;
}

function folderState({ members: { total, watched, lastPlayed } }: Video): WatchState {
  return { playCount: Number(total > 0 && watched === total), ...(lastPlayed !== null && { lastPlayed }) };
}

function detailsOf(video: Video): Details {
  const { row, record, show } = video;
  const series = show?.record ?? record;
  const parent = (show ?? video.group)?.row;
  return {
    plot: row.type === 'season' ? series.plot : (record.plot ?? record.plotOutline),
    tagline: record.tagline,
    originalTitle: record.originalTitle,
    rating: mainRating(record)?.rating,
    votes: mainRating(record)?.votes,
    uniqueId: defaultAmong(record.uniqueIds)?.value,
    userRating: record.userRating,
    mpaa: series.mpaa,
    premiered: record.premiered,
    directors: record.directors,
    writers: record.writers,
    studios: series.studios,
    countries: record.countries,
    showTitle: row.type === 'tvshow' ? row.title : show?.title,
    season: row.season ?? undefined,
    episode: row.episode ?? undefined,
    parent: parent && { type: parent.type, id: parent.id },
    held: holdsOthers(row.type) ? { total: video.members.total, watched: video.members.watched } : undefined,
  };
}

/** `path` is that of a folder within the listing that shows it. */
export function itemOf(video: Video, path?: string): MediaItem {
  const { row, record, title } = video;
  const isFolder = holdsOthers(row.type);
  return {
    path: (isFolder && path) || ownPath(video),
    label: title,
    kind: isFolder ? 'folder' : 'video',
    entry: { type: row.type, id: row.id },
    art: Object.fromEntries(Object.entries(video.art).map(([type, url]) => [type, imagePath(url)])),
    watched: isFolder ? folderState(video) : video.state,
    tags: {
      title,
      year: row.year || undefined,
      genres: (video.show ?? video).record.genres,
      duration: (isFolder ? 0 : streamSeconds(video)) || record.runtime,
      artists: record.artists,
      album: record.album,
      track: record.track,
    },
    details: detailsOf(video),
  };
}

export function fullItemOf(video: Video): MediaItem {
  const item = itemOf(video);
  const cast = video.cast
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
    .map((actor) => (actor.thumbnail ? { ...actor, thumbnail: imagePath(actor.thumbnail) } : actor));
  return { ...item, details: { ...item.details, cast, streams: video.streams } };
}
