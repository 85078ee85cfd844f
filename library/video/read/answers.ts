// Runs on the library thread, and gives the results of VideoLibrary's methods as JSON text.
import type { Connection } from '../../../system/storage/database.js';
import { imageUrl } from '../../art/image-url.js';
import type { View } from '../../catalogue/collection.js';
import type { Entry } from '../../items/media-item.js';
import { listJson } from '../../query/kept.js';
import type { Range } from '../../query/select.js';
import type { VideoType } from '../stored.js';
import { readRecord } from '../write/read-record.js';
import { pageOfList, type VideoList } from './lists.js';
import { facetSelection, pageOfNames } from './names.js';
import { propertiesOf } from './properties.js';
import { VideoReader, type Video, type Words } from './video.js';

export interface ListRequest extends VideoList {
  properties: string[];
  limits: Range;
}

function listLabel({ row, title }: Video): string {
  if (row.type !== 'episode') return title;
  const episode = String(row.episode).padStart(2, '0');
  return `${row.season ? `${row.season}x` : 'S'}${episode}. ${title}`;
}

function entriesOf(reader: VideoReader, { type, properties }: ListRequest, ids: number[]) {
  const idName = `${type}id`;
  // Kodi gives sets and seasons their icon only when it is asked for one of them alone.
  const withoutIcon = (type === 'set' || type === 'season') && properties.includes('art');
  return reader.all(ids).map((video) => {
    const item = propertiesOf(video, properties);
    if (withoutIcon) item.art = video.art;
    item.label = listLabel(video);
    item[idName] = video.row.id;
    return item;
  });
}

function listed(reader: VideoReader, request: ListRequest) {
  const { ids, limits } = pageOfList(reader.connection, request, request.limits);
  return { limits, [`${request.type}s`]: entriesOf(reader, request, ids) };
}

export function list(connection: Connection, words: Words, request: ListRequest): Uint8Array {
  const { type, properties } = request;
  const page = { type, form: [words, properties], ...pageOfList(connection, request, request.limits) };
  return listJson(connection, page, (unread) =>
    entriesOf(new VideoReader(connection, words), request, unread),
  );
}

/** `movies` asks for those of a set. */
export function details(
  connection: Connection,
  words: Words,
  { type, id }: Entry,
  properties: string[],
  movies?: ListRequest,
): string | undefined {
  const reader = new VideoReader(connection, words);
  const video = reader.one(type, id);
  if (!video || ((type === 'set' || type === 'season') && video.members.total === 0)) return undefined;
  // Kodi leaves this one out of a season's details.
  const known = type === 'season' ? properties.filter((name) => name !== 'watchedepisodes') : properties;
  const values = { ...propertiesOf(video, known), label: video.title, [`${type}id`]: id };
  return JSON.stringify({ [`${type}details`]: { ...values, ...(movies && listed(reader, movies)) } });
}

export function names(
  connection: Connection,
  role: 'genre' | 'tag',
  request: { type: VideoType; view: View; properties: string[]; limits: Range },
): string {
  const selection = facetSelection(role, { type: request.type, scope: {}, view: {} }, request.view);
  const page = pageOfNames(connection, selection, request.limits);
  const items = page.names.map(({ id, name }) => ({
    [`${role}id`]: id,
    label: name,
    ...(request.properties.includes('title') && { title: name }),
    ...(request.properties.includes('thumbnail') && { thumbnail: '' }),
  }));
  return JSON.stringify({ [`${role}s`]: items, limits: page.limits });
}

/** Backdrops come first, as in Kodi. The images on offer for a season are kept with its show. */
export function availableArt(connection: Connection, entry: Entry) {
  const stored = readRecord(connection, entry);
  const showId = entry.type === 'season' ? stored?.showId : undefined;
  const owner = showId === undefined ? stored : readRecord(connection, { type: 'tvshow', id: showId });
  const season = showId === undefined ? undefined : stored?.record.season;
  return (owner?.record.availableArt ?? [])
    .filter((offer) => offer.season === season)
    .sort((a, b) => Number(b.type === 'fanart') - Number(a.type === 'fanart'))
    .map(({ type, url, preview }) => ({
      arttype: type,
      url: imageUrl(url),
      ...(preview && { previewurl: imageUrl(preview) }),
    }));
}
