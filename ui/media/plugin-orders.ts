import type { FolderFacts } from '../../addons/plugins/plugins.js';
import type { SORT_METHODS } from '../../library/rpc/sort.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Order } from './list-options.js';

export interface PluginOrder extends Order {
  sort: (typeof SORT_METHODS)[number];
  labelMask: string;
  label2Mask: string;
}

type Row = [methods: number[], sort: PluginOrder['sort'], label: Message, label2Mask?: string];

/** By xbmcplugin's SORT_METHOD numbers. */
const ROWS: Row[] = [
  [[0, 6, 23, 40], 'none', msg('Default')],
  [[1, 2, 36, 41], 'label', msg('Name')],
  [[3, 44], 'date', msg('Date'), '%J'],
  [[4], 'size', msg('Size'), '%I'],
  [[5], 'file', msg('File')],
  [[7], 'track', msg('Track')],
  [[8, 32], 'time', msg('Duration')],
  [[9, 10, 25], 'title', msg('Title')],
  [[11, 12, 13], 'artist', msg('Artist'), '%A'],
  [[14, 15], 'album', msg('Album'), '%B'],
  [[16], 'genre', msg('Genre'), '%G'],
  [[17], 'country', msg('Country'), '%G'],
  [[18], 'year', msg('Year'), '%Y'],
  [[19, 29], 'rating', msg('Rating'), '%R'],
  [[20, 30], 'userrating', msg('My rating'), '%r'],
  [[21], 'dateadded', msg('Recently added'), '%a'],
  [[22], 'programcount', msg('Count'), '%C'],
  [[24], 'episode', msg('Episode')],
  [[26, 27], 'sorttitle', msg('Title')],
  [[28], 'productioncode', msg('Production code'), '%P'],
  [[31], 'mpaa', msg('Age rating'), '%O'],
  [[33, 34], 'studio', msg('Studio'), '%U'],
  [[35], 'path', msg('Path')],
  [[37], 'lastplayed', msg('Last played'), '%p'],
  [[38], 'playcount', msg('Play count'), '%V'],
  [[39], 'listeners', msg('Listeners'), '%W'],
  [[43], 'bitrate', msg('Bit rate'), '%X'],
  [[49, 50], 'originaltitle', msg('Original title')],
];

const DESCENDING = [
  'date',
  'rating',
  'userrating',
  'dateadded',
  'programcount',
  'lastplayed',
  'playcount',
  'listeners',
  'bitrate',
];
const AS_LISTED: PluginOrder = { sort: 'none', label: msg('Default'), labelMask: '%L', label2Mask: '%D' };

/** There is always one. As in Kodi, a plug-in that names a method has its items shown by their titles. */
export function ordersOf(methods: FolderFacts['sortMethods']): [PluginOrder, ...PluginOrder[]] {
  const orders = new Map<string, PluginOrder>();
  for (const { method, labelMask, label2Mask } of methods) {
    const [, sort, label, usualMask = '%D'] = ROWS.find(([numbers]) => numbers.includes(method)) ?? [];
    if (!sort || !label || orders.has(sort)) continue;
    const masks = {
      labelMask: labelMask || (sort === 'track' ? '[%N. ]%T' : '%T'),
      label2Mask: label2Mask || usualMask,
    };
    orders.set(sort, { sort, label, descending: DESCENDING.includes(sort), ...masks });
  }
  const [first = AS_LISTED, ...others] = orders.values();
  return [first, ...others];
}
