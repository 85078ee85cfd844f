import { command, method, PERMISSIONS, type Caller, type Method } from '../method.js';
import type { RpcRegistry } from '../registry.js';
import {
  anything,
  boolean,
  exactObject,
  integer,
  named,
  nothing,
  object,
  optional,
  string,
  union,
  withDefault,
  type Schema,
} from '../schema.js';
import { API_VERSION, introspectMethod } from './introspect.js';

const NAMESPACES = [
  'Application',
  'AudioLibrary',
  'GUI',
  'Input',
  'Other',
  'Player',
  'Playlist',
  'PVR',
  'System',
  'VideoLibrary',
];

function fieldsOf<T>(names: readonly string[], schema: Schema<T>): Record<string, Schema<T>> {
  return Object.fromEntries(names.map((name) => [name, schema]));
}

const Count = integer({ minimum: 0 });
const Switch = withDefault(named('Optional.Boolean', union(nothing(), boolean())), null);
const Configuration = named(
  'Configuration',
  object({
    notifications: named('Configuration.Notifications', exactObject(fieldsOf(NAMESPACES, boolean()))),
  }),
);

function configurationOf({ mutedNamespaces }: Caller) {
  return { notifications: Object.fromEntries(NAMESPACES.map((name) => [name, !mutedNamespaces.has(name)])) };
}

export const jsonRpcMethods = (registry: RpcRegistry): Method[] => [
  introspectMethod(registry),
  method('JSONRPC.Ping', {
    description: 'Answers "pong".',
    permission: 'ReadData',
    params: {},
    returns: string(),
    run: () => 'pong',
  }),
  method('JSONRPC.Version', {
    description: "Gives the version of Kodi's API that the box speaks.",
    permission: 'ReadData',
    params: {},
    returns: object({ version: object({ major: Count, minor: Count, patch: Count }) }),
    run: () => ({ version: API_VERSION }),
  }),
  method('JSONRPC.Permission', {
    description: 'Says what the caller may do.',
    permission: 'ReadData',
    params: {},
    returns: object(fieldsOf(PERMISSIONS, boolean())),
    run: (_, { permissions }) => Object.fromEntries(PERMISSIONS.map((name) => [name, permissions.has(name)])),
  }),
  method('JSONRPC.GetConfiguration', {
    description: 'Says which notifications this connection gets.',
    permission: 'ReadData',
    transport: 'stream',
    params: {},
    returns: Configuration,
    run: (_, caller) => configurationOf(caller),
  }),
  method('JSONRPC.SetConfiguration', {
    description: 'Turns the notifications of namespaces on or off for this connection.',
    permission: 'ControlNotify',
    transport: 'stream',
    params: { notifications: optional(object(fieldsOf(NAMESPACES, Switch))) },
    returns: Configuration,
    run({ notifications = {} }, caller) {
      // As in Kodi, the call turns PVR off. Unlike there, naming PVR keeps it on.
      caller.mutedNamespaces.add('PVR');
      for (const [namespace, wanted] of Object.entries(notifications)) {
        if (wanted === true) caller.mutedNamespaces.delete(namespace);
        if (wanted === false) caller.mutedNamespaces.add(namespace);
      }
      return configurationOf(caller);
    },
  }),
  command('JSONRPC.NotifyAll', {
    description: 'Sends the notification Other.<message> to every connected client.',
    permission: 'ReadData',
    params: { sender: string(), message: string(), data: withDefault(anything(), null) },
    run: ({ sender, message, data }) =>
      registry.notifications.emit({ method: `Other.${message}`, sender, data }),
  }),
];
