// The types that VideoLibrary's reading methods take and return.
import { fieldList, Limits, LimitsReturned } from '../../../system/rpc/common-types.js';
import {
  array,
  exactObject,
  integer,
  named,
  object,
  optional,
  string,
  union,
  withDefault,
  type Fields,
  type Infer,
  type Schema,
} from '../../../system/rpc/schema.js';
import type { Filter, View } from '../../catalogue/collection.js';
import type { Entry } from '../../items/media-item.js';
import { filterSchema, LibraryId } from '../../query/rpc-types.js';
import { propertyTypes } from '../../rpc/property-types.js';
import { Sort } from '../../rpc/sort.js';
import type { Scope } from '../read/lists.js';
import type { VideoType } from '../stored.js';
import { FILTER_FIELD_NAMES, PROPERTY_NAMES, TYPE_NAMES } from './field-names.js';

export const idParam = (type: VideoType): Fields => ({ [`${type}id`]: LibraryId });

export const entryIn = (params: Record<string, unknown>, type: VideoType): Entry => ({
  type,
  id: Number(params[`${type}id`]),
});

export const propertiesParam = (id: string, names: string[]): Schema<string[]> =>
  withDefault(named(id, fieldList(names)), []);

export const propertiesOfType = (type: VideoType): Schema<string[]> =>
  propertiesParam(`Video.Fields.${TYPE_NAMES[type]}`, PROPERTY_NAMES[type]);

export const listParams = (type: VideoType) => ({
  properties: propertiesOfType(type),
  limits: Limits,
  sort: Sort,
});

export const viewOf = ({ method, order, ignorearticle }: Infer<typeof Sort>): View => ({
  sort: method,
  descending: order === 'descending',
  ignoreArticles: ignorearticle,
});

export const itemSchema = (id: string, idName: string, properties: Fields): Schema =>
  named(id, object({ ...properties, [idName]: LibraryId, label: string() }));

export const detailsOfType = (type: VideoType): Schema =>
  itemSchema(`Video.Details.${TYPE_NAMES[type]}`, `${type}id`, propertyTypes(PROPERTY_NAMES[type]));

export const SetWithMovies = itemSchema('Video.Details.MovieSet.Extended', 'setid', {
  ...propertyTypes(PROPERTY_NAMES.set),
  limits: LimitsReturned,
  movies: optional(array(detailsOfType('movie'))),
});

export const listOf = (name: string, item: Schema): Schema =>
  object({ limits: LimitsReturned, [name]: array(item) });

const SIMPLE_FILTERS = {
  movie: ['genreid', 'genre', 'year', 'actor', 'director', 'studio', 'country', 'setid', 'set', 'tag'],
  tvshow: ['genreid', 'genre', 'year', 'actor', 'studio', 'tag'],
  episode: ['genreid', 'genre', 'year', 'actor', 'director'],
  musicvideo: ['artist', 'genreid', 'genre', 'year', 'director', 'studio', 'tag'],
} satisfies Record<string, (keyof Scope)[]>;

export function filterParam(type: keyof typeof SIMPLE_FILTERS) {
  const valueOf = (name: string): Schema =>
    name === 'year' ? integer({ minimum: 0 }) : name.endsWith('id') ? LibraryId : string({ minLength: 1 });
  const simple = SIMPLE_FILTERS[type].map((name) => exactObject({ [name]: valueOf(name) }));
  const tree = filterSchema(`${TYPE_NAMES[type]}s`, FILTER_FIELD_NAMES[type]);
  return optional(union(...simple, tree) as Schema<Scope | Filter>);
}
