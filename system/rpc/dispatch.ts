import type { Log } from '../logging/log.js';
import { RpcError } from './errors.js';
import type { Caller, Method } from './method.js';
import type { RpcRegistry } from './registry.js';
import { isRecord, typeNameOf, validate, type Problem } from './validate.js';

type Params = Record<string, unknown> | unknown[];

interface Response {
  id: unknown;
  jsonrpc: '2.0';
  result?: unknown;
  error?: RpcError;
}

const failure = (id: unknown, error: RpcError): Response => ({ error, id, jsonrpc: '2.0' });

function bindParams(method: Method, given: Params): Record<string, unknown> {
  const bound: Record<string, unknown> = {};
  let stack: Problem | undefined;
  let used = 0;
  for (const [position, [name, schema]] of Object.entries(method.params).entries()) {
    const value = Array.isArray(given) ? given[position] : given[name];
    if (value !== undefined) {
      stack ??= {};
      const result = validate(schema, value, name, stack);
      if (!result.ok) throw new RpcError('invalidParams', { method: method.name, stack });
      bound[name] = result.value;
      used++;
    } else if (schema.optional) {
      bound[name] = schema.default;
    } else {
      stack = { ...stack, name, type: typeNameOf(schema), message: 'Missing parameter' };
      throw new RpcError('invalidParams', { method: method.name, stack });
    }
  }
  if (used < Object.keys(given).length) {
    throw new RpcError('invalidParams', { message: 'Too many parameters', method: method.name, stack });
  }
  return bound;
}

/** Turns JSON-RPC requests into calls of registered methods, the same way for every transport. */
export class Dispatcher {
  constructor(
    private readonly registry: RpcRegistry,
    private readonly log: Log,
  ) {}

  /** Resolves to the text of the response, or to undefined when no request in `text` had an id. */
  async answer(text: string, caller: Caller): Promise<string | undefined> {
    let message: unknown;
    try {
      message = JSON.parse(text);
    } catch {
      return JSON.stringify(failure(null, new RpcError('parse')));
    }
    if (!Array.isArray(message) || message.length === 0) {
      const response = await this.respond(message, caller);
      return response && JSON.stringify(response);
    }
    const responses: Response[] = [];
    for (const request of message) {
      const response = await this.respond(request, caller);
      if (response) responses.push(response);
    }
    return responses.length > 0 ? JSON.stringify(responses) : undefined;
  }

  private async respond(request: unknown, caller: Caller): Promise<Response | undefined> {
    if (!isRecord(request)) return failure(null, new RpcError('invalidRequest'));
    const { id, jsonrpc, method, params = {} } = request;
    if (jsonrpc !== '2.0' || typeof method !== 'string' || !(isRecord(params) || Array.isArray(params))) {
      return failure(id ?? null, new RpcError('invalidRequest'));
    }
    let response: Response;
    try {
      response = { id, jsonrpc, result: (await this.call(method, params, caller)) ?? null };
    } catch (error) {
      if (!(error instanceof RpcError)) this.log.error(error, `${method} failed`);
      response = failure(id, error instanceof RpcError ? error : new RpcError('internal'));
    }
    return id === undefined ? undefined : response;
  }

  private call(name: string, params: Params, caller: Caller): unknown {
    const method = this.registry.find(name);
    if (!method || (method.transport ?? caller.transport) !== caller.transport)
      throw new RpcError('methodNotFound');
    if (!caller.permissions.has(method.permission)) throw new RpcError('badPermission');
    return method.run(bindParams(method, params), caller);
  }
}
