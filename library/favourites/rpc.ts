import { sectionNamed } from '../../system/input/keymap/sections.js';
import { fieldList, LimitsReturned } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  array,
  exactObject,
  named,
  nothing,
  object,
  oneOf,
  optional,
  string,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { kindOf } from '../items/kinds.js';
import type { Favourite, Favourites } from './favourites.js';

const Type = named('Favourite.Type', oneOf(['media', 'window', 'script', 'androidapp', 'unknown']));
const Fields = named(
  'Favourite.Fields.Favourite',
  fieldList(['window', 'windowparameter', 'thumbnail', 'path']),
);
const Details = named(
  'Favourite.Details.Favourite',
  exactObject({
    path: optional(string()),
    thumbnail: optional(string()),
    title: string(),
    type: Type,
    window: optional(string()),
    windowparameter: optional(string()),
  }),
);
const OptionalString = withDefault(named('Optional.String', union(nothing(), string())), null);

const TYPES = new Map<string, Infer<typeof Type>>([
  ['playmedia', 'media'],
  ['activatewindow', 'window'],
  ['runscript', 'script'],
]);

function detailsOf({ title, thumbnail, command }: Favourite, fields: string[]): Infer<typeof Details> {
  const type = TYPES.get(command.name.toLowerCase()) ?? 'unknown';
  const [target = '', windowparameter = ''] = command.args;
  const own =
    type === 'window' ? { window: sectionNamed(target) ?? target, windowparameter } : { path: target };
  const known = Object.entries({ thumbnail, ...(type === 'unknown' ? {} : own) });
  return { ...Object.fromEntries(known.filter(([field]) => fields.includes(field))), title, type };
}

function required(name: string, value: string | null): string {
  if (value) return value;
  const stack = { message: 'Missing parameter', name, type: 'string' };
  throw new RpcError('invalidParams', { method: 'Favourites.AddFavourite', stack });
}

function commandFor(
  type: Infer<typeof Type>,
  { path, window, windowparameter }: Record<'path' | 'window' | 'windowparameter', string | null>,
): Favourite['command'] {
  if (type === 'window') {
    const name = sectionNamed(required('window', window));
    if (!name) throw new RpcError('invalidParams');
    return { name: 'ActivateWindow', args: [name, windowparameter ?? '', 'return'] };
  }
  if (type === 'unknown') throw new RpcError('invalidParams');
  const target = required('path', path);
  if (type === 'script') return { name: 'RunScript', args: [target.replace(/^script:\/\//, '')] };
  // So says Kodi anywhere but on Android.
  if (type === 'androidapp')
    return { name: 'PlayMedia', args: [target.replace(/^(?!androidapp:)/, 'androidapp://')] };
  return { name: kindOf(target) === 'picture' ? 'ShowPicture' : 'PlayMedia', args: [target] };
}

export const favouriteMethods = (favourites: Favourites): Method[] => [
  method('Favourites.GetFavourites', {
    description: 'Lists the favourites',
    permission: 'ReadData',
    params: { type: withDefault(union(nothing(), Type), null), properties: optional(Fields) },
    returns: object({ favourites: union(array(Details), nothing()), limits: LimitsReturned }),
    run: ({ type, properties = [] }) => {
      const all = favourites.all.peek().map((favourite) => detailsOf(favourite, properties));
      const found = all.filter((favourite) => type === null || favourite.type === type);
      const total = found.length;
      return { favourites: total > 0 ? found : null, limits: { end: total, start: 0, total } };
    },
  }),
  command('Favourites.AddFavourite', {
    description: 'Adds a favourite, or removes it if it is there',
    permission: 'UpdateData',
    params: {
      title: string(),
      type: Type,
      path: OptionalString,
      window: OptionalString,
      windowparameter: OptionalString,
      thumbnail: OptionalString,
    },
    run: ({ title, type, thumbnail, ...target }) =>
      favourites.toggle({ title, thumbnail: thumbnail ?? '', command: commandFor(type, target) }),
  }),
];
