// The methods that list songs, albums and artists.
import { Limits } from '../../../system/rpc/common-types.js';
import { method, type Method } from '../../../system/rpc/method.js';
import {
  boolean,
  integer,
  named,
  nothing,
  union,
  withDefault,
  type InferFields,
} from '../../../system/rpc/schema.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { Filter } from '../../catalogue/collection.js';
import { jsonAnswer } from '../../query/answer.js';
import { Sort } from '../../rpc/sort.js';
import type { LibraryStore } from '../../storage/store.js';
import { listOf } from '../../video/rpc/types.js';
import type { Scope } from '../read/scope.js';
import type { Query } from '../read/selection.js';
import type { MusicType } from '../records.js';
import { ALL_ROLES } from '../schema.js';
import {
  detailsOf,
  filterParam,
  propertiesOf,
  TYPE_NAMES,
  withOlderProperties,
  type SimpleFilter,
} from './types.js';

export const answers = workerModule<typeof import('../read/answers.js')>(
  new URL('../read/answers.js', import.meta.url),
);

const listParams = (type: MusicType) => ({ properties: propertiesOf(type), limits: Limits, sort: Sort });
const lists = (type: MusicType, description: string) =>
  ({ description, permission: 'ReadData', returns: listOf(`${type}s`, detailsOf(type)) }) as const;
const off = withDefault(boolean(), false);

type ListParams = InferFields<ReturnType<typeof listParams>> & {
  filter?: SimpleFilter | Filter;
  allroles?: boolean;
};

const isRules = (filter: SimpleFilter | Filter): filter is Filter =>
  'field' in filter || 'and' in filter || 'or' in filter;

function list(store: LibraryStore, params: ListParams, query: Omit<Query, 'sorting'>) {
  const { filter = {}, sort } = params;
  const simple: SimpleFilter = isRules(filter) ? {} : filter;
  const scope: Scope = {
    ...simple,
    genreid: simple.songgenreid ?? simple.genreid,
    genre: simple.songgenre ?? simple.genre,
    ...(params.allroles && { roleid: ALL_ROLES }),
    ...query.scope,
  };
  const sorting = {
    method: sort.method,
    descending: sort.order === 'descending',
    ignoreArticles: sort.ignorearticle,
    useSortNames: sort.useartistsortname,
  };
  const whole: Query = { ...query, scope, sorting, filter: isRules(filter) ? filter : undefined };
  return jsonAnswer(store.read(answers('list'), whole, params.limits, params.properties));
}

function recentMethod(store: LibraryStore, type: MusicType, chart: 'added' | 'played'): Method {
  const name = `AudioLibrary.GetRecently${chart === 'added' ? 'Added' : 'Played'}${TYPE_NAMES[type]}s`;
  const current = method(name, {
    ...lists(type, `Lists the ${type === 'song' ? 'songs of the ' : ''}albums that were ${chart} last.`),
    params: listParams(type),
    run: (params) => list(store, params, { type, chart, scope: {} }),
  });
  return withOlderProperties(current, type);
}

export const listMethods = (store: LibraryStore, albumArtistsOnly: () => boolean): Method[] => [
  method('AudioLibrary.GetSongs', {
    ...lists('song', 'Lists songs.'),
    params: {
      ...listParams('song'),
      filter: filterParam('song'),
      includesingles: withDefault(boolean(), true),
      allroles: off,
      singlesonly: off,
    },
    run(params) {
      const singles = params.singlesonly || (params.includesingles && undefined);
      return list(store, params, { type: 'song', scope: { singles } });
    },
  }),
  withOlderProperties(
    method('AudioLibrary.GetAlbums', {
      ...lists('album', 'Lists albums.'),
      params: { ...listParams('album'), filter: filterParam('album'), includesingles: off, allroles: off },
      run: (params) => list(store, params, { type: 'album', scope: { show_singles: params.includesingles } }),
    }),
    'album',
  ),
  method('AudioLibrary.GetArtists', {
    ...lists('artist', 'Lists artists: those whom songs and albums are by, unless a role is asked for.'),
    params: {
      albumartistsonly: withDefault(named('Optional.Boolean', union(nothing(), boolean())), null),
      ...listParams('artist'),
      filter: filterParam('artist'),
      allroles: off,
    },
    run(params) {
      const albumartistsonly = params.albumartistsonly ?? albumArtistsOnly();
      return list(store, params, { type: 'artist', scope: { albumartistsonly } });
    },
  }),
  method('AudioLibrary.GetRecentlyAddedSongs', {
    ...lists('song', 'Lists the songs of the albums that were added last.'),
    params: {
      albumlimit: withDefault(named('List.Amount', integer({ minimum: 0 })), -1),
      ...listParams('song'),
    },
    run(params) {
      const chartSize = params.albumlimit > 0 ? params.albumlimit : undefined;
      return list(store, params, { type: 'song', chart: 'added', chartSize, scope: {} });
    },
  }),
  recentMethod(store, 'album', 'added'),
  recentMethod(store, 'album', 'played'),
  recentMethod(store, 'song', 'played'),
];
