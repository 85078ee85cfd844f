// Reads Kodi's smart playlist files.
import { childNamed, childrenNamed, parseXml, placeOf, type XmlElement } from '../../../system/files/xml.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { fileNameOf, withoutExtension } from '../../items/paths.js';
import { parseDate } from '../../nfo/values.js';
import { OPERATORS } from '../../query/operators.js';
import { SORT_METHODS } from '../../rpc/sort.js';

export const PLAYLIST_TYPES = [
  'movies',
  'tvshows',
  'episodes',
  'musicvideos',
  'songs',
  'albums',
  'artists',
  'mixed',
] as const;
export type PlaylistType = (typeof PLAYLIST_TYPES)[number];

export interface Rule {
  field: string;
  operator: string;
  value: string[];
  /** File and line. */
  place: string;
}

export interface SmartPlaylist {
  path: string;
  name: string;
  type: PlaylistType;
  match: 'all' | 'one';
  rules: Rule[];
  sort?: string;
  descending: boolean;
  limit?: number;
}

const OLD_TYPES = new Map([
  ['music', 'songs'],
  ['video', 'musicvideos'],
]);

/** Orders that files name after a rule's field. Those by a stream's details give the folder's own order. */
const ORDER_NAMES = new Map([
  ...Object.entries({
    tracknumber: 'track',
    filename: 'file',
    airdate: 'year',
    artistyear: 'artist',
    tvshow: 'tvshowtitle',
    numepisodes: 'totalepisodes',
    numwatched: 'watchedepisodes',
    status: 'tvshowstatus',
    mpaarating: 'mpaa',
  }),
  ...'videoresolution videocodec videoaspectratio audiochannels audiocodec audiolanguage subtitlelanguage'
    .split(' ')
    .map((name) => [name, 'none'] as const),
]);

/** People write `Does not contain` and `TV Shows` too. */
const keyword = (text = ''): string => text.toLowerCase().replace(/[\s_-]/g, '');

function choice<T extends string>(element: XmlElement, what: string, word: string, choices: readonly T[]): T {
  const chosen = choices.find((candidate) => candidate === word);
  if (chosen) return chosen;
  throw new InputError(`${placeOf(element)}: the ${what} "${word}" is not one of ${choices.join(', ')}`);
}

/** The library compares dates as text, so one in another spelling would quietly give another list. */
function spelledOut(text: string, { field, operator, place }: Omit<Rule, 'value'>): string {
  if (field.endsWith('rating')) return text.replace(/^(\d+),(\d+)$/, '$1.$2');
  const isDay = /date|lastplayed/.test(field) && /^(after|before|between|\w+than)$/.test(operator);
  if (!isDay || /^(\d{4}(-\d\d(-\d\d.*)?)?)?$/.test(text)) return text;
  try {
    return parseDate(text);
  } catch (error) {
    throw new InputError(`${place}: "${text}" ${messageOf(error)}`);
  }
}

function ruleOf(element: XmlElement): Rule {
  const place = placeOf(element);
  const field = keyword(element.attributes.field);
  if (field === '') throw new InputError(`${place}: the rule names no field`);
  const operator = choice(element, 'operator', keyword(element.attributes.operator), OPERATORS);
  const listed = childrenNamed(element, 'value').map(({ text }) => text);
  // Before there were <value> elements, a rule held its values itself.
  const values = listed.length > 0 ? listed : element.text.split(' / ');
  if (operator === 'between' && values.length !== 2)
    throw new InputError(`${place}: "between" needs two values`);
  return {
    field,
    operator,
    value: values.map((text) => spelledOut(text, { field, operator, place })),
    place,
  };
}

function limitOf(element?: XmlElement): number | undefined {
  if (!element || /^\d*$/.test(element.text)) return Number(element?.text) || undefined;
  throw new InputError(`${placeOf(element)}: the limit "${element.text}" is not a whole number`);
}

function orderOf(element?: XmlElement): Pick<SmartPlaylist, 'sort' | 'descending'> {
  if (!element?.text) return { descending: false };
  const named = keyword(element.text);
  const sort = choice(element, 'order', ORDER_NAMES.get(named) ?? named, SORT_METHODS);
  const direction = keyword(element.attributes.direction) || 'ascending';
  const descending = choice(element, 'direction', direction, ['ascending', 'descending']) === 'descending';
  return { sort: sort === 'none' ? undefined : sort, descending };
}

export function parseSmartPlaylist(bytes: Buffer, path: string): SmartPlaylist {
  // An element that is left open swallows the rules after it, so the list would be another than was meant.
  const root = parseXml(bytes, path, (problem) => {
    throw new InputError(problem);
  });
  if (root.name !== 'smartplaylist')
    throw new InputError(
      `${placeOf(root)}: a smart playlist starts with <smartplaylist>, not <${root.name}>`,
    );
  const type = keyword(root.attributes.type) || 'songs';
  const match = childNamed(root, 'match');
  return {
    path,
    name: childNamed(root, 'name')?.text || withoutExtension(fileNameOf(path)),
    type: choice(root, 'type', OLD_TYPES.get(type) ?? type, PLAYLIST_TYPES),
    match: choice(match ?? root, 'match', keyword(match?.text).replace('any', 'one') || 'all', [
      'all',
      'one',
    ]),
    rules: childrenNamed(root, 'rule').map(ruleOf),
    limit: limitOf(childNamed(root, 'limit')),
    ...orderOf(childNamed(root, 'order')),
  };
}
