// The type of each property that an item can be asked for. A name means the same on most kinds of item.
import { words } from '../../system/locale/words.js';
import {
  anything,
  array,
  boolean,
  integer,
  named,
  number,
  object,
  oneOf,
  optional,
  record,
  string,
  type Fields,
  type Schema,
} from '../../system/rpc/schema.js';
import { LibraryId } from '../query/rpc-types.js';

/** Optional properties of one type. */
export const each = (names: string, schema: Schema): Fields =>
  Object.fromEntries(words(names).map((name) => [name, optional(schema)]));

const Texts = named('Array.String', array(string({ minLength: 1 })));
const NotEmpty = named('Global.String.NotEmpty', string({ minLength: 1 }));
const Credit = { role: string(), roleid: LibraryId };

const streamsWith = (fields: Fields) => optional(array(object(fields)));
const Streams = object({
  audio: streamsWith({ ...each('codec language', string()), channels: optional(integer()) }),
  subtitle: streamsWith(each('language', string())),
  video: streamsWith({
    ...each('codec hdrtype language stereomode', string()),
    ...each('duration height width', integer()),
    aspect: optional(number()),
  }),
});
const Actor = object({ name: string(), order: integer(), role: string(), thumbnail: optional(string()) });
const Rating = object({ default: optional(boolean()), rating: number(), votes: optional(integer()) });

/** Any other property is a text. */
const TYPES: Fields = {
  ...each(
    `albumduration bitrate bpm channelnumber channels disc duration episode playcount runtime samplerate season size
    specialsortepisode specialsortseason subchannelnumber top250 totaldiscs track userrating watchedepisodes year`,
    integer(),
  ),
  ...each('albumid id seasonid setid tvshowid', LibraryId),
  ...each('compilation compilationartist hidden isalbumartist isboxset locked', boolean()),
  ...each(
    `albumartist artist country director genre instrument mood musicbrainzalbumartistid musicbrainzartistid paths
    showlink studio style tag theme writer yearsactive`,
    Texts,
  ),
  ...each('albumartistid artistid genreid sourceid', named('Array.Integer', array(integer()))),
  ...each('albumreleasetype releasetype', named('Audio.Album.ReleaseType', oneOf(['album', 'single']))),
  art: named('Media.Artwork', {
    ...record(NotEmpty),
    properties: each('banner fanart poster thumb', NotEmpty),
  }),
  cast: named('Video.Cast', array(Actor)),
  channeltype: named('PVR.Channel.Type', oneOf(['tv', 'radio'])),
  contributors: named(
    'Audio.Contributors',
    array(object({ artistid: LibraryId, name: string(), ...Credit })),
  ),
  customproperties: named('Item.CustomProperties', record(anything())),
  rating: number(),
  ratings: named('Video.Ratings', record(Rating)),
  resume: object(each('position total', number())),
  roles: named('Audio.Artist.Roles', array(object(Credit))),
  songgenres: named('Audio.Details.Genres', array(object({ genreid: LibraryId, title: optional(string()) }))),
  streamdetails: named('Video.Streams', Streams),
  uniqueid: named('Media.UniqueID', record(NotEmpty)),
};

/** Each is there only when it was asked for. `own` has the types that differ on this kind of item. */
export const propertyTypes = (names: readonly string[], own: Fields = {}): Fields =>
  Object.fromEntries(names.map((name) => [name, optional(own[name] ?? TYPES[name] ?? string())]));
