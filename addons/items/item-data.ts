// A ListItem as it travels between a worker and the host, in either direction. Nothing in it has been guarded.
import {
  anything,
  array,
  boolean,
  integer,
  number,
  object,
  optional,
  record,
  string,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';

const text = () => withDefault(string(), '');

/**
 * What `setInfo` or the InfoTag setters have set, under `setInfo`'s keys in lower case (`title`, `plot`, `tvshowtitle`,
 * `mediatype`, `episodeguide`). A value has whatever type the add-on gave: `genre` may be a string or a list.
 */
const Info = record(anything());

export const ItemDataSchema = object({
  label: text(),
  label2: text(),
  path: text(),
  isFolder: withDefault(boolean(), false),
  selected: optional(boolean()),
  dateTime: optional(string()),
  mime: optional(string()),
  /** Keys are in lower case, in both. */
  art: withDefault(record(string()), {}),
  properties: withDefault(record(string()), {}),
  video: optional(Info),
  music: optional(Info),
  picture: optional(Info),
  game: optional(Info),
  cast: optional(
    array(object({ name: string(), role: text(), thumbnail: text(), order: optional(integer()) })),
  ),
  ratings: optional(record(object({ rating: number(), votes: withDefault(integer(), 0) }))),
  defaultRating: optional(string()),
  uniqueIds: optional(record(string())),
  defaultUniqueId: optional(string()),
  resume: optional(object({ position: number(), total: number() })),
  /** Each stream has the keys of `addStreamInfo`, under `video`, `audio` or `subtitle`. */
  streams: optional(record(array(Info))),
  seasons: optional(array(object({ number: integer(), name: text() }))),
  /** From `addAvailableArtwork` and `setAvailableFanart`, whose type is `fanart`. */
  availableArt: optional(
    array(object({ url: string(), type: text(), preview: text(), season: optional(integer()) })),
  ),
  subtitles: optional(array(string())),
  contextMenu: optional(array(object({ label: string(), command: string() }))),
});

export type ItemData = Infer<typeof ItemDataSchema>;
