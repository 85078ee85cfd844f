import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Log } from '../logging/log.js';
import { RpcError } from './errors.js';
import { isTooDeep } from './json-scanner.js';
import { MAX_BATCH_ANSWER_LENGTH, MAX_BATCH_LENGTH, MAX_DEPTH, MAX_MESSAGE_BYTES } from './limits.js';
import type { Caller, Method } from './method.js';
import type { RpcRegistry } from './registry.js';
import { isRecord, typeNameOf, validate, type Problem } from './validate.js';

type Params = Record<string, unknown> | unknown[];

/** How long calls may follow one another before keys and frames get a turn. */
const TIME_SLICE_MS = 4;

const LIMITS = {
  size: `A message may have ${MAX_MESSAGE_BYTES} bytes at most`,
  depth: `A message may be nested ${MAX_DEPTH} levels deep at most`,
  batch: `A batch may have ${MAX_BATCH_LENGTH} requests at most`,
};

const failure = (id: unknown, error: RpcError): string => JSON.stringify({ error, id, jsonrpc: '2.0' });

/** The response to a message that breaks a limit. */
export function refusal(limit: keyof typeof LIMITS): string {
  return failure(null, new RpcError('invalidRequest', { message: LIMITS[limit] }));
}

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
  private busyMs = 0;

  constructor(
    private readonly registry: RpcRegistry,
    private readonly log: Log,
  ) {}

  /** Resolves to the text of the response, or to undefined when no request in `text` had an id. */
  async answer(text: string, caller: Caller): Promise<string | undefined> {
    if (isTooDeep(text)) return refusal('depth');
    let message: unknown;
    try {
      message = JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch {
      return failure(null, new RpcError('parse'));
    }
    if (message === null) return failure(null, new RpcError('parse'));
    if (!Array.isArray(message) || message.length === 0) return this.respond(message, caller);
    if (message.length > MAX_BATCH_LENGTH) return refusal('batch');

    const responses: string[] = [];
    let length = 0;
    for (const request of message) {
      const response = await this.respond(request, caller, length > MAX_BATCH_ANSWER_LENGTH);
      if (response === undefined) continue;
      responses.push(response);
      length += response.length;
    }
    return responses.length > 0 ? `[${responses.join(',')}]` : undefined;
  }

  private async respond(request: unknown, caller: Caller, isFull = false): Promise<string | undefined> {
    if (!isRecord(request)) return failure(null, new RpcError('invalidRequest'));
    const { id, jsonrpc, method, params = {} } = request;
    if (jsonrpc !== '2.0' || typeof method !== 'string' || !(isRecord(params) || Array.isArray(params))) {
      return failure(id ?? null, new RpcError('invalidRequest'));
    }
    if (this.busyMs > TIME_SLICE_MS) {
      this.busyMs = 0;
      await nextTurn();
    }
    const started = performance.now();
    try {
      if (isFull) throw new RpcError('failed', { message: 'The answers of this batch are too long' });
      const result = (await this.call(method, params, caller)) ?? null;
      return id === undefined ? undefined : JSON.stringify({ id, jsonrpc, result });
    } catch (error) {
      if (!(error instanceof RpcError)) this.log.error(error, `${method} failed`);
      if (id === undefined) return undefined;
      return failure(id, error instanceof RpcError ? error : new RpcError('internal'));
    } finally {
      this.busyMs += performance.now() - started;
    }
  }

  private call(name: string, params: Params, caller: Caller): unknown {
    const method = this.registry.find(name);
    if (!method || (method.transport ?? caller.transport) !== caller.transport)
      throw new RpcError('methodNotFound');
    if (!caller.permissions.has(method.permission)) throw new RpcError('badPermission');
    return method.run(bindParams(method, params), caller);
  }
}
