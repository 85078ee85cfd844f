import type { Fields, InferFields, Schema } from './schema.js';

export const PERMISSIONS = [
  'ReadData',
  'ControlPlayback',
  'ControlNotify',
  'ControlPower',
  'UpdateData',
  'RemoveData',
  'Navigate',
  'WriteFile',
  'ControlSystem',
  'ControlGUI',
  'ManageAddon',
  'ExecuteAddon',
  'ControlPVR',
] as const;
export type Permission = (typeof PERMISSIONS)[number];
export const ALL_PERMISSIONS: ReadonlySet<Permission> = new Set(PERMISSIONS);

/** `stream` is a connection that stays open and gets notifications: raw TCP or WebSocket. */
export type Transport = 'http' | 'stream';

export interface Caller {
  readonly transport: Transport;
  readonly permissions: ReadonlySet<Permission>;
  /** The namespaces whose notifications this caller has turned off. */
  readonly mutedNamespaces: Set<string>;
  /** The id of the add-on that calls. */
  readonly addon?: string;
  /** For a caller with rules of its own. It returns the parameters to use, or throws an RpcError. */
  vet?(method: Method, params: Record<string, unknown>): Record<string, unknown>;
}

/** A result that is JSON text already, and goes to the client as it is. A long one is best given in UTF-8. */
export class JsonText {
  constructor(readonly text: string | Uint8Array) {}
}

interface Declaration<F extends Fields, R> {
  description: string;
  permission: Permission;
  /** Set when the method exists on one kind of transport only. */
  transport?: Transport;
  /** In the order in which they are given by position. */
  params: F;
  returns: Schema<R>;
  run: (params: InferFields<F>, caller: Caller) => NoInfer<R> | JsonText | Promise<NoInfer<R> | JsonText>;
}

export interface Method extends Declaration<Fields, unknown> {
  name: string;
  /** Tried when a call does not fit `params`. Introspect leaves it out. */
  older?: { params: Fields; upgrade: (params: Record<string, unknown>) => Record<string, unknown> };
}

export const isOnTransport = (method: Method, caller: Caller): boolean =>
  method.transport === undefined || method.transport === caller.transport;

export function method<F extends Fields, R>(name: string, declaration: Declaration<F, R>): Method {
  return { name, ...declaration } as Method;
}

/** Lets a method also take the parameters that version 8 of the API had. `upgrade` turns them into those of `run`. */
export function withOlderForm<F extends Fields>(
  current: Method,
  params: F,
  upgrade: (params: InferFields<F>) => Record<string, unknown> = (same) => same,
): Method {
  return { ...current, older: { params, upgrade } } as Method;
}

/** Declares a method that does something and answers "OK". */
export function command<F extends Fields>(
  name: string,
  declaration: Omit<Declaration<F, unknown>, 'returns'>,
): Method {
  return method(name, {
    ...declaration,
    returns: { type: 'string' },
    run: async (params, caller) => {
      await declaration.run(params, caller);
      return 'OK';
    },
  });
}
