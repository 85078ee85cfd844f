import { fieldList } from '../../system/rpc/common-types.js';
import { named, optional, oneOf, string, withDefault, type Schema } from '../../system/rpc/schema.js';
import type { MediaItem } from '../items/media-item.js';
import { PICTURE_VALUES, QUEUED_VALUES, SONG_VALUES, valuesOf, VIDEO_VALUES } from './item-values.js';
import { describeOffer } from './offer-values.js';
import { propertyTypes } from './property-types.js';

const SHARED_FIELDS = `album albumartist albumartistid albumduration albumid albumlabel art artist artistid bitrate
  bpm cast channels comment country customproperties dateadded datemodified datenew description director disc
  disctitle displayartist duration episode episodeguide fanart file firstaired genre genreid imdbnumber isboxset
  lastplayed lyrics mood mpaa musicbrainzalbumartistid musicbrainzalbumid musicbrainzartistid
  musicbrainzreleasegroupid musicbrainztrackid originaldate originaltitle playcount plot plotoutline premiered
  productioncode rating releasedate resume runtime samplerate season set setid showlink showtitle sortartist
  sorttitle specialsortepisode specialsortseason streamdetails studio style tag tagline theme thumbnail title
  top250 totaldiscs track trailer tvshowid uniqueid userrating votes watchedepisodes writer year`;
const PLAYER_FIELDS = `albumreleasetype albumstatus channel channelnumber channeltype compilation contributors
  displaycomposer displayconductor displaylyricist displayorchestra dynpath endtime hidden locked mediapath
  releasetype starttime subchannelnumber`;
const FILE_FIELDS = 'lastmodified mimetype size';

function fieldsParameter(id: string, ownFields: string): Schema<string[]> {
  const fields = `${SHARED_FIELDS} ${ownFields}`.split(/\s+/);
  return withDefault(named(id, fieldList(fields)), []);
}

export const ItemFields = fieldsParameter('List.Fields.All', PLAYER_FIELDS);
export const FileFields = fieldsParameter('List.Fields.Files', FILE_FIELDS);

const ITEM_TYPES = [
  'unknown',
  'movie',
  'episode',
  'musicvideo',
  'song',
  'picture',
  'channel',
  'recording',
] as const;

/** The requested properties stand beside these. */
export interface DescribedItem {
  label: string;
  /** Folders of the library have types that Kodi's own description leaves out. */
  type: (typeof ITEM_TYPES)[number] | 'tvshow' | 'artist' | 'album';
  [property: string]: unknown;
}

function itemSchema(id: string, ownFields: string, own: Record<string, Schema> = {}): Schema<DescribedItem> {
  const asked = propertyTypes(`id ${SHARED_FIELDS} ${ownFields}`.split(/\s+/));
  const properties = { ...asked, label: string(), type: withDefault(oneOf(ITEM_TYPES), 'unknown'), ...own };
  return { id, type: 'object', properties };
}

export const ListItem = itemSchema('List.Item.All', PLAYER_FIELDS);
export const FileItem = itemSchema('List.Item.File', FILE_FIELDS, {
  file: optional(string()),
  filetype: optional(oneOf(['file', 'directory'])),
});

/**
 * What Kodi answers for an item that is not in its library. It reads a file only to play it, so with `queued`
 * a song shows no tags, and a video has a video's properties only if it has a watch state.
 */
export function describeItem(
  item: MediaItem,
  properties: readonly string[],
  state: 'playing' | 'queued' = 'playing',
): DescribedItem {
  const { kind, label, offer } = item;
  if (offer && kind !== 'picture') return describeOffer(item, offer, properties, state);
  if (kind === 'picture') return { ...valuesOf(item, properties, [PICTURE_VALUES]), label, type: 'picture' };
  if (kind === 'audio' && state === 'playing') {
    const values = valuesOf(item, properties, [SONG_VALUES, QUEUED_VALUES]);
    return { ...values, label: item.tags?.title ?? label, type: 'song' };
  }
  const isVideo = kind === 'video' && (state === 'playing' || item.watched !== undefined);
  return {
    ...valuesOf(item, properties, isVideo ? [VIDEO_VALUES, QUEUED_VALUES] : [QUEUED_VALUES]),
    label,
    type: 'unknown',
  };
}
