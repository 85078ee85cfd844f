import type { Files } from '../../../system/files/files.js';
import { Limits } from '../../../system/rpc/common-types.js';
import { RpcError } from '../../../system/rpc/errors.js';
import { method, type Method } from '../../../system/rpc/method.js';
import {
  array,
  exactObject,
  integer,
  object,
  oneOf,
  optional,
  string,
  union,
  withDefault,
  type Fields,
  type InferFields,
} from '../../../system/rpc/schema.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { Filter, View } from '../../catalogue/collection.js';
import { jsonAnswer } from '../../query/answer.js';
import { LibraryId } from '../../query/rpc-types.js';
import { propertyTypes } from '../../rpc/property-types.js';
import { Sort } from '../../rpc/sort.js';
import type { LibraryStore } from '../../storage/store.js';
import type { ListRequest } from '../read/answers.js';
import type { Scope } from '../read/lists.js';
import type { Words } from '../read/video.js';
import { withReferences } from '../references.js';
import { VIDEO_TYPES, type VideoType } from '../stored.js';
import { TYPE_NAMES } from './field-names.js';
import * as types from './types.js';

const { detailsOfType, entryIn, filterParam, idParam, listOf, listParams, propertiesOfType, viewOf } = types;

const answers = workerModule<typeof import('../read/answers.js')>(
  new URL('../read/answers.js', import.meta.url),
);

interface Parts {
  files: Files;
  store: LibraryStore;
  words: () => Words;
}

type ListParams = InferFields<ReturnType<typeof listParams>> & {
  filter?: Scope | Filter;
  tvshowid?: number;
  season?: number;
};

const ANY = -1;
const OfShow = withDefault(LibraryId, ANY);

const MoviesOfSet = withDefault(object(listParams('movie')), {
  properties: [],
  limits: Limits.default,
  sort: Sort.default,
} as ListParams);

const isTree = (filter: Scope | Filter): filter is Filter =>
  'and' in filter || 'or' in filter || 'field' in filter;

function sortByDate(view: View): void {
  if (view.sort === 'year') view.sort = 'premiered';
}

function requestOf(type: VideoType, params: ListParams, rule?: ListRequest['rule']): ListRequest {
  const { properties, limits, sort, filter = {}, tvshowid = ANY, season = ANY } = params;
  const view = viewOf(sort);
  const scope: Scope = isTree(filter) ? {} : filter;
  if (isTree(filter)) view.filter = filter;
  if (tvshowid !== ANY) scope.tvshowid = tvshowid;
  if (season !== ANY) scope.season = season;
  // Kodi takes these only for the episodes of one show.
  const needsShow = ['season', 'genreid', 'genre', 'actor'].some((name) => name in scope);
  if (type === 'episode' && tvshowid === ANY && needsShow) throw new RpcError('invalidParams');
  if (rule === 'recent') sortByDate(view);
  if (rule === 'started' && view.sort === 'none') Object.assign(view, { sort: 'title', descending: false });
  return { type, scope, view, rule, properties, limits };
}

function listMethods({ files, store, words }: Parts): Method[] {
  const answer = async (request: ListRequest) =>
    store.read(answers('list'), words(), await withReferences(files, request));
  const list = (
    name: string,
    description: string,
    type: VideoType,
    params: Fields,
    rule?: ListRequest['rule'],
  ) =>
    method(`VideoLibrary.Get${name}`, {
      description,
      permission: 'ReadData',
      params,
      returns: listOf(`${type}s`, detailsOfType(type)),
      run: (given) => jsonAnswer(answer(requestOf(type, given as ListParams, rule))),
    });
  const filtered = (type: Parameters<typeof filterParam>[0]) => ({
    ...listParams(type),
    filter: filterParam(type),
  });
  const season = withDefault(integer({ minimum: 0 }), ANY);
  return [
    list('Movies', 'Lists movies.', 'movie', filtered('movie')),
    list('MovieSets', 'Lists the sets that movies belong to.', 'set', listParams('set')),
    list('TVShows', 'Lists shows.', 'tvshow', filtered('tvshow')),
    list('Seasons', 'Lists the seasons of a show, or of all.', 'season', {
      tvshowid: OfShow,
      ...listParams('season'),
    }),
    list('Episodes', 'Lists episodes.', 'episode', { tvshowid: OfShow, season, ...filtered('episode') }),
    list('MusicVideos', 'Lists music videos.', 'musicvideo', filtered('musicvideo')),
    list(
      'InProgressTVShows',
      'Lists the shows that are partly watched.',
      'tvshow',
      listParams('tvshow'),
      'started',
    ),
    ...(['movie', 'episode', 'musicvideo'] as const).map((type) =>
      list(
        `RecentlyAdded${TYPE_NAMES[type]}s`,
        'Lists the 25 that were added last.',
        type,
        listParams(type),
        'recent',
      ),
    ),
  ];
}

function detailsMethod({ store, words }: Parts, type: VideoType): Method {
  const params: Fields = { ...idParam(type), properties: propertiesOfType(type) };
  return method(`VideoLibrary.Get${TYPE_NAMES[type]}Details`, {
    description: 'Gives the details of one entry.',
    permission: 'ReadData',
    params: type === 'set' ? { ...params, movies: MoviesOfSet } : params,
    returns: object({ [`${type}details`]: type === 'set' ? types.SetWithMovies : detailsOfType(type) }),
    run(given) {
      const entry = entryIn(given, type);
      const movies =
        type === 'set'
          ? requestOf('movie', { ...(given.movies as ListParams), filter: { setid: entry.id } })
          : undefined;
      if (movies) sortByDate(movies.view);
      return jsonAnswer(store.read(answers('details'), words(), entry, given.properties as string[], movies));
    },
  });
}

function namesMethod({ store }: Parts, name: 'Genre' | 'Tag', fields: string[]): Method {
  const role = name === 'Genre' ? 'genre' : 'tag';
  return method(`VideoLibrary.Get${name}s`, {
    description: `Lists the ${role}s that entries of a type have.`,
    permission: 'ReadData',
    params: {
      type: oneOf(['movie', 'tvshow', 'musicvideo']),
      properties: types.propertiesParam(`Library.Fields.${name}`, fields),
      limits: Limits,
      sort: Sort,
    },
    returns: listOf(
      `${role}s`,
      types.itemSchema(`Library.Details.${name}`, `${role}id`, propertyTypes(fields)),
    ),
    run: ({ sort, ...request }) =>
      jsonAnswer(store.read(answers('names'), role, { ...request, view: viewOf(sort) })),
  });
}

function artMethods({ store }: Parts): Method[] {
  const owners = ['episode', 'tvshow', 'season', 'movie', 'set', 'musicvideo'] as const;
  const item = union(...owners.map((type) => exactObject(idParam(type))));
  const offersOf = (given: Record<string, unknown>) =>
    store.read(
      answers('availableArt'),
      entryIn(given, owners.find((type) => `${type}id` in given) ?? 'movie'),
    );
  const Offer = object({ arttype: string(), previewurl: optional(string()), url: string() });
  return [
    method('VideoLibrary.GetAvailableArt', {
      description: 'Lists the images that are on offer for an entry.',
      permission: 'ReadData',
      params: { item, arttype: withDefault(string(), '') },
      returns: object({ availableart: array(Offer) }),
      run: async ({ item, arttype }) => ({
        availableart: (await offersOf(item)).filter((offer) => arttype === '' || offer.arttype === arttype),
      }),
    }),
    method('VideoLibrary.GetAvailableArtTypes', {
      description: 'Lists the types of the images that are on offer for an entry.',
      permission: 'ReadData',
      params: { item },
      returns: object({ availablearttypes: array(string()) }),
      run: async ({ item }) => ({
        availablearttypes: [...new Set((await offersOf(item)).map(({ arttype }) => arttype))],
      }),
    }),
  ];
}

export const readMethods = (parts: Parts): Method[] => [
  ...listMethods(parts),
  ...VIDEO_TYPES.map((type) => detailsMethod(parts, type)),
  namesMethod(parts, 'Genre', ['title', 'thumbnail', 'sourceid']),
  namesMethod(parts, 'Tag', ['title']),
  ...artMethods(parts),
];
