// The methods that read one entry, the short lists of names, and the state of the library.
import { Limits, pageOf } from '../../../system/rpc/common-types.js';
import { method, type Method } from '../../../system/rpc/method.js';
import {
  array,
  exactObject,
  named,
  object,
  oneOf,
  optional,
  string,
  union,
  withDefault,
  type Fields,
  type Infer,
  type Schema,
} from '../../../system/rpc/schema.js';
import { jsonAnswer } from '../../query/answer.js';
import { LibraryId } from '../../query/rpc-types.js';
import { propertyTypes } from '../../rpc/property-types.js';
import { Sort, sortItems } from '../../rpc/sort.js';
import type { LibraryStore } from '../../storage/store.js';
import { itemSchema, listOf, propertiesParam } from '../../video/rpc/types.js';
import type { Name, NameType } from '../read/answers.js';
import type { MusicType } from '../records.js';
import { answers } from './list-methods.js';
import { detailsOf, propertiesOf, TYPE_NAMES, withOlderProperties } from './types.js';

const TIMES =
  `librarylastupdated librarylastcleaned artistlinksupdated songslastadded albumslastadded artistslastadded
  genreslastadded songsmodified albumsmodified artistsmodified`.split(/\s+/);

const NAME_LISTS = {
  genre: { name: 'Genre', namespace: 'Library', properties: ['title', 'thumbnail', 'sourceid'] },
  role: { name: 'Role', namespace: 'Audio', properties: ['title'] },
  source: { name: 'Source', namespace: 'Library', properties: ['file', 'paths'] },
};

function detailsMethod(store: LibraryStore, type: MusicType): Method {
  const params: Fields = { [`${type}id`]: LibraryId, properties: propertiesOf(type) };
  const current = method(`AudioLibrary.Get${TYPE_NAMES[type]}Details`, {
    description: `Gives the details of one ${type}.`,
    permission: 'ReadData',
    params,
    returns: object({ [`${type}details`]: detailsOf(type) }),
    run(given) {
      const entry = { type, id: Number(given[`${type}id`]) };
      return jsonAnswer(store.read(answers('details'), entry, given.properties as string[]));
    },
  });
  return withOlderProperties(current, type);
}

function describeName(type: NameType, { id, title, path, sources = '[]' }: Name, properties: string[]) {
  const values = {
    title,
    thumbnail: '',
    sourceid: JSON.parse(sources) as unknown,
    file: path,
    paths: [path],
  };
  const wanted = Object.entries(values).filter(([name]) =>
    name === 'file' ? type === 'source' : properties.includes(name),
  );
  return { [`${type}id`]: id, label: title, ...Object.fromEntries(wanted) };
}

function namesMethod(store: LibraryStore, type: NameType): Method {
  const { name, namespace, properties } = NAME_LISTS[type];
  return method(`AudioLibrary.Get${name}s`, {
    description: `Lists the ${type}s of the music library.`,
    permission: 'ReadData',
    params: {
      properties: propertiesParam(`${namespace}.Fields.${name}`, properties),
      limits: Limits,
      sort: Sort,
    },
    returns: listOf(
      `${type}s`,
      itemSchema(`${namespace}.Details.${name}`, `${type}id`, propertyTypes(properties)),
    ),
    async run(params) {
      const items = (await store.read(answers('names'), type)).map((found) => {
        const tags = { title: found.title, genres: type === 'genre' ? [found.title] : [] };
        return { found, path: found.path ?? '', label: found.title, kind: 'folder' as const, art: {}, tags };
      });
      const { page, limits } = pageOf(sortItems(items, params.sort), params.limits);
      return { limits, [`${type}s`]: page.map(({ found }) => describeName(type, found, params.properties)) };
    },
  });
}

function artMethods(store: LibraryStore): Method[] {
  const item = union(exactObject({ albumid: LibraryId }), exactObject({ artistid: LibraryId }));
  const offersOf = (owner: Infer<typeof item>) =>
    store.read(
      answers('availableArt'),
      'albumid' in owner ? { type: 'album', id: owner.albumid } : { type: 'artist', id: owner.artistid },
    );
  const Offer = object({ arttype: string(), previewurl: optional(string()), url: string() });
  return [
    method('AudioLibrary.GetAvailableArt', {
      description: 'Lists the images that an NFO file or a scraper offers for an album or artist.',
      permission: 'ReadData',
      params: { item, arttype: withDefault(string(), '') },
      returns: object({ availableart: array(Offer) }),
      async run(params) {
        const offers = await offersOf(params.item);
        return { availableart: offers.filter(({ arttype }) => [arttype, ''].includes(params.arttype)) };
      },
    }),
    method('AudioLibrary.GetAvailableArtTypes', {
      description: 'Lists the types of the images on offer for an album or artist.',
      permission: 'ReadData',
      params: { item },
      returns: object({ availablearttypes: array(string()) }),
      async run(params) {
        const types = (await offersOf(params.item)).map(({ arttype }) => arttype);
        return { availablearttypes: [...new Set(types)] };
      },
    }),
  ];
}

function propertiesMethod(store: LibraryStore): Method {
  const times = TIMES.map((name): [string, Schema] => [name, optional(string())]);
  const PropertyName = named('Audio.Property.Name', oneOf(['missingartistid', ...TIMES]));
  return method('AudioLibrary.GetProperties', {
    description: 'Tells when the music library last changed, in UTC.',
    permission: 'ReadData',
    params: { properties: array(PropertyName, { uniqueItems: true }) },
    returns: named(
      'Audio.Property.Value',
      object({ missingartistid: optional(LibraryId), ...Object.fromEntries(times) }),
    ),
    run: ({ properties }) => jsonAnswer(store.read(answers('libraryProperties'), properties)),
  });
}

export const detailMethods = (store: LibraryStore): Method[] => [
  ...(['song', 'album', 'artist'] as const).map((type) => detailsMethod(store, type)),
  ...(['genre', 'role', 'source'] as const).map((type) => namesMethod(store, type)),
  ...artMethods(store),
  propertiesMethod(store),
];
