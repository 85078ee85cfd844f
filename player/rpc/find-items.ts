import type { Catalogue } from '../../library/catalogue/catalogue.js';
import { EVERYTHING } from '../../library/catalogue/files-in.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import { InputError } from '../../system/logging/errors.js';
import type { Infer } from '../../system/rpc/schema.js';
import { findRecording } from '../live/rpc/playing.js';
import type { Parts } from '../parts.js';
import type { PlayerType, PlaylistItem } from './types.js';

const MEDIA = { audio: 'music', video: 'video', picture: 'pictures' } as const;

/** Resolves to no items when a path does not exist, which the caller answers with Invalid params. */
export async function orNothing({ core }: Parts, search: Promise<MediaItem[]>): Promise<MediaItem[]> {
  try {
    return await search;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    core.log.info(`a client asked to play something that is not there: ${error.message}`);
    return [];
  }
}

const FILE_TYPES = ['movie', 'episode', 'musicvideo', 'song'] as const;
const SONG_GROUPS = ['artistid', 'albumid', 'genreid'];

async function byId(catalogue: Catalogue, wanted: Record<string, number>): Promise<MediaItem[]> {
  const [key = '', id = 0] = Object.entries(wanted)[0] ?? [];
  if (SONG_GROUPS.includes(key)) {
    const view = { sort: key === 'albumid' ? 'track' : 'artist', ignoreArticles: true };
    return (await catalogue.page(`musicdb://songs/?${key}=${id}`, view, EVERYTHING)).items;
  }
  const type = FILE_TYPES.find((name) => key === `${name}id`);
  const item = type && (await catalogue.item({ type, id }));
  return item ? [item] : [];
}

/** For a client Kodi takes all that is no folder, whether or not the plug-in calls it playable. */
async function inPlugin({ library }: Parts, url: string): Promise<MediaItem[]> {
  const items = (await library.list(url, 'files')).filter(({ kind, path }) => kind !== 'folder' && path);
  const kind = items.find((item) => item.kind !== 'other')?.kind ?? 'video';
  return items.map((item) => (item.kind === 'other' ? { ...item, kind } : item));
}

/** The files that a client means. For a playlist, a directory gives only the kind that the playlist holds. */
export async function findItems(
  parts: Parts,
  wanted: Infer<typeof PlaylistItem>,
  playlist?: PlayerType,
): Promise<MediaItem[]> {
  if ('file' in wanted) {
    const lookUp = parts.library.item(wanted.file).then((item) => (item.kind === 'folder' ? [] : [item]));
    return orNothing(parts, lookUp);
  }
  if ('recordingid' in wanted) return findRecording(parts.live, wanted.recordingid);
  if (!('directory' in wanted)) return orNothing(parts, byId(parts.library.catalogue, wanted));
  if (wanted.media === 'programs') return [];
  if (isPluginUrl(wanted.directory)) return orNothing(parts, inPlugin(parts, wanted.directory));
  const media = playlist ? MEDIA[playlist] : wanted.media;
  if (wanted.media !== 'files' && wanted.media !== media) return [];
  return orNothing(parts, parts.listFolder(wanted.directory, media, wanted.recursive));
}
