// The types that AudioLibrary's methods take and return.
import { withOlderForm, type Method } from '../../../system/rpc/method.js';
import {
  array,
  exactObject,
  integer,
  oneOf,
  optional,
  string,
  union,
  type Fields,
  type Schema,
} from '../../../system/rpc/schema.js';
import type { Filter } from '../../catalogue/collection.js';
import { filterSchema, LibraryId } from '../../query/rpc-types.js';
import { propertyTypes } from '../../rpc/property-types.js';
import { itemSchema, propertiesParam } from '../../video/rpc/types.js';
import type { MusicType } from '../records.js';
import { words } from '../../../system/locale/words.js';

export const TYPE_NAMES = { song: 'Song', album: 'Album', artist: 'Artist' };

const PROPERTY_NAMES = {
  song: `title artist albumartist genre year rating album track duration comment lyrics musicbrainztrackid
    musicbrainzartistid musicbrainzalbumid musicbrainzalbumartistid playcount fanart thumbnail file albumid lastplayed
    disc genreid artistid displayartist albumartistid albumreleasetype dateadded votes userrating mood contributors
    displaycomposer displayconductor displayorchestra displaylyricist sortartist art sourceid disctitle releasedate
    originaldate bpm samplerate bitrate channels datemodified datenew`,
  album: `title description artist genre theme mood style type albumlabel rating votes userrating year
    musicbrainzalbumid musicbrainzalbumartistid fanart thumbnail playcount artistid displayartist compilation
    releasetype dateadded sortartist musicbrainzreleasegroupid songgenres art lastplayed sourceid isboxset totaldiscs
    releasedate originaldate albumstatus datemodified datenew albumduration`,
  artist: `instrument style mood born formed description genre died disbanded yearsactive musicbrainzartistid fanart
    thumbnail compilationartist dateadded roles songgenres isalbumartist sortname type gender disambiguation art
    sourceid datemodified datenew`,
};

const FILTER_FIELD_NAMES = {
  song: `genre source album disctitle artist albumartist title year originalyear time tracknumber filename path
    playcount lastplayed rating userrating comment moods bpm samplerate bitrate channels`,
  album: `genre source album disctitle totaldiscs isboxset artist albumartist year originalyear albumduration review
    themes moods styles compilation type label rating userrating playcount lastplayed path albumstatus`,
  artist: `artist source genre moods styles instruments biography artisttype gender disambiguation born bandformed
    disbanded died role path`,
};
const SHARED_FILTER_FIELDS = 'dateadded datemodified datenew playlist virtualfolder';

/** Each word is one form of the simple filter, with a `+` between its members. */
const BY_GENRE_OR_ARTIST =
  'genreid genre artistid artistid+roleid artistid+role artist artist+roleid artist+role';
const SIMPLE_FILTERS = {
  song: `${BY_GENRE_OR_ARTIST} albumid album`,
  album: BY_GENRE_OR_ARTIST,
  artist: `genreid songgenreid roleid+songgenreid role+songgenreid genre songgenre roleid+songgenre role+songgenre
    albumid album songid roleid+songid role+songid roleid role`,
};

export type SimpleFilter = Partial<
  Record<'genreid' | 'songgenreid' | 'artistid' | 'albumid' | 'songid' | 'roleid', number> &
    Record<'genre' | 'songgenre' | 'artist' | 'album' | 'role', string>
>;

export function filterParam(type: MusicType) {
  const member = (name: string): [string, Schema] => [
    name,
    name.endsWith('id') ? LibraryId : string({ minLength: 1 }),
  ];
  const simple = words(SIMPLE_FILTERS[type]).map((form) =>
    exactObject(Object.fromEntries(form.split('+').map(member))),
  );
  const tree = filterSchema(
    `${TYPE_NAMES[type]}s`,
    words(`${FILTER_FIELD_NAMES[type]} ${SHARED_FILTER_FIELDS}`),
  );
  return optional(union(...simple, tree) as Schema<SimpleFilter | Filter>);
}

export const propertiesOf = (type: MusicType): Schema<string[]> =>
  propertiesParam(`Audio.Fields.${TYPE_NAMES[type]}`, words(PROPERTY_NAMES[type]));

/** Up to version 8, an album could be asked for `genreid`. */
export function withOlderProperties(method: Method, type: MusicType): Method {
  const properties = array(oneOf([...words(PROPERTY_NAMES.album), 'genreid']), { uniqueItems: true });
  return type === 'album' ? withOlderForm(method, { ...method.params, properties }) : method;
}

const OWN_TYPES: Record<MusicType, Fields> = {
  song: { votes: integer() },
  album: { votes: integer() },
  artist: { artist: string() },
};

export const detailsOf = (type: MusicType): Schema =>
  itemSchema(
    `Audio.Details.${TYPE_NAMES[type]}`,
    `${type}id`,
    propertyTypes(['artist', ...words(PROPERTY_NAMES[type])], OWN_TYPES[type]),
  );
