import { RpcError } from '../errors.js';
import { isOnTransport, method, type Caller, type Method } from '../method.js';
import type { RpcRegistry } from '../registry.js';
import {
  anything,
  boolean,
  object,
  oneOf,
  optional,
  record,
  string,
  withDefault,
  type Infer,
} from '../schema.js';
import { SchemaDescriber, type Description } from './schema-description.js';

export const API_VERSION = { major: 13, minor: 0, patch: 0 };

/** Clients recognise the document by these. */
const HEADING = {
  id: 'http://xbmc.org/jsonrpc/ServiceDescription.json',
  description: 'JSON-RPC API of XBMC',
  version: Object.values(API_VERSION).join('.'),
};

const Filter = object({
  id: string(),
  type: oneOf(['method', 'namespace', 'type', 'notification']),
  getreferences: withDefault(boolean(), true),
});

const PARAMS = {
  getdescriptions: withDefault(boolean(), true),
  getmetadata: withDefault(boolean(), false),
  filterbytransport: withDefault(boolean(), true),
  filter: optional(Filter),
};

type Options = Record<'getdescriptions' | 'getmetadata' | 'filterbytransport', boolean>;
type Api = Partial<Record<'methods' | 'notifications' | 'types', Map<string, Description>>>;

function describeApi(registry: RpcRegistry, options: Options, caller: Caller): Required<Api> {
  const describer = new SchemaDescriber(options.getdescriptions);
  const methods = new Map<string, Description>();
  for (const declared of registry.methods) {
    const { name, permission, description, params, returns } = declared;
    const described = {
      type: 'method',
      description: options.getdescriptions ? description : undefined,
      permission: options.getmetadata ? permission : undefined,
      params: describer.parameters(params),
      returns: describer.describe(returns),
    };
    const isReachable = !options.filterbytransport || isOnTransport(declared, caller);
    if (isReachable && caller.permissions.has(permission)) methods.set(name, described);
  }
  const notifications = new Map<string, Description>();
  for (const [name, { description, data }] of registry.declaredNotifications) {
    const params = describer.parameters({ sender: string(), data });
    notifications.set(name, { type: 'notification', description, params, returns: null });
  }
  return { methods, notifications, types: describer.types };
}

/** The types that the descriptions refer to, directly or through other types. */
function referencedTypes(descriptions: Iterable<Description>, types: Map<string, Description>) {
  const found = new Map<string, Description>();
  const visit = (value: unknown, key = '') => {
    if (typeof value === 'object' && value !== null) {
      for (const [innerKey, inner] of Object.entries(value)) visit(inner, innerKey);
    } else if (typeof value === 'string' && ['$ref', 'extends'].includes(key) && !found.has(value)) {
      const type = types.get(value) ?? {};
      found.set(value, type);
      visit(type);
    }
  };
  visit([...descriptions]);
  return found;
}

function select(api: Required<Api>, { id, type, getreferences }: Infer<typeof Filter>): Api {
  const part = (
    { method: 'methods', namespace: 'methods', type: 'types', notification: 'notifications' } as const
  )[type];
  const isWanted = (name: string) => {
    if (type === 'namespace') return name.toLowerCase().startsWith(`${id.toLowerCase()}.`);
    return type === 'method' ? name.toLowerCase() === id.toLowerCase() : name === id;
  };
  const chosen = new Map([...api[part]].filter(([name]) => isWanted(name)));
  if (chosen.size === 0) throw new RpcError('invalidParams');
  const references = getreferences
    ? referencedTypes(chosen.values(), api.types)
    : new Map<string, Description>();
  return part === 'types'
    ? { types: new Map([...chosen, ...references]) }
    : { [part]: chosen, types: references };
}

export const introspectMethod = (registry: RpcRegistry): Method =>
  method('JSONRPC.Introspect', {
    description: 'Describes the methods, notifications and types that the box has.',
    permission: 'ReadData',
    params: PARAMS,
    returns: record(anything()),
    run({ filter, ...options }, caller) {
      const whole = describeApi(registry, options, caller);
      const api: Api = filter?.id ? select(whole, filter) : whole;
      const document: Description = { ...HEADING };
      for (const [part, entries] of Object.entries(api)) {
        const sorted = [...entries].sort(([first], [second]) => (first < second ? -1 : 1));
        if (sorted.length > 0) document[part] = Object.fromEntries(sorted);
      }
      return document;
    },
  });
