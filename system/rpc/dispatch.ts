import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Log } from '../logging/log.js';
import { RpcError } from './errors.js';
import { isTooDeep } from './json-scanner.js';
import { MAX_BATCH_ANSWER_LENGTH, MAX_BATCH_LENGTH, MAX_DEPTH, MAX_MESSAGE_BYTES } from './limits.js';
import { isOnTransport, JsonText, type Caller, type Method } from './method.js';
import type { RpcRegistry } from './registry.js';
import { defaultOf, isRecord, typeNameOf, validate, type Problem } from './validate.js';

type Params = Record<string, unknown> | unknown[];

/** What the requests of one message share. */
interface Context {
  caller: Caller;
  writeId: (id: unknown) => string;
  isFull: boolean;
}

/** How long calls may follow one another before keys and frames get a turn. */
const TIME_SLICE_MS = 4;

const LIMITS = {
  size: `A message may have ${MAX_MESSAGE_BYTES} bytes at most`,
  depth: `A message may be nested ${MAX_DEPTH} levels deep at most`,
  batch: `A batch may have ${MAX_BATCH_LENGTH} requests at most`,
};

/** `id` is JSON text. */
const failure = (id: string, error: RpcError): string =>
  `{"error":${JSON.stringify(error)},"id":${id},"jsonrpc":"2.0"}`;

/** Returns a function that gives each id of a message as JSON text. 64-bit ids keep the digits that parsing rounds. */
function idWriter(text: string): (id: unknown) => string {
  let longIds: string[] | undefined;
  return (id) => {
    if (typeof id !== 'number' || Math.abs(id) <= Number.MAX_SAFE_INTEGER) return JSON.stringify(id ?? null);
    longIds ??= Array.from(text.matchAll(/"id"\s*:\s*(-?[1-9]\d{15,19})\s*[,}]/g), (match) => match[1] ?? '');
    const index = longIds.findIndex((digits) => Number(digits) === id);
    return index < 0 ? JSON.stringify(id) : longIds.splice(index, 1).join('');
  };
}

/** The response to a message that breaks a limit. */
export function refusal(limit: keyof typeof LIMITS): string {
  return failure('null', new RpcError('invalidRequest', { message: LIMITS[limit] }));
}

function bindParams(method: Pick<Method, 'name' | 'params'>, given: Params): Record<string, unknown> {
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
      bound[name] = defaultOf(schema);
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

/** A call that fits neither form gets the error for the current one, as from Kodi. */
function bindEitherForm(method: Method, given: Params): Record<string, unknown> {
  const { name, older } = method;
  try {
    return bindParams(method, given);
  } catch (error) {
    if (!older) throw error;
    try {
      return older.upgrade(bindParams({ name, params: older.params }, given));
    } catch {
      throw error;
    }
  }
}

/** JSON text. It is in UTF-8 where a result came that way, which spares decoding and encoding it again. */
export type Answer = string | Buffer;

function joined(parts: (string | Uint8Array)[]): Answer {
  if (parts.every((part) => typeof part === 'string')) return parts.join('');
  return Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
}

/** Turns JSON-RPC requests into calls of registered methods, the same way for every transport. */
export class Dispatcher {
  private busyMs = 0;

  constructor(
    private readonly registry: RpcRegistry,
    private readonly log: Log,
  ) {}

  /** Resolves to the text of the response, or to undefined when no request in `text` had an id. */
  async answer(text: string, caller: Caller): Promise<Answer | undefined> {
    if (isTooDeep(text)) return refusal('depth');
    let message: unknown;
    try {
      message = JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch {
      return failure('null', new RpcError('parse'));
    }
    if (message === null) return failure('null', new RpcError('parse'));
    const context = { caller, writeId: idWriter(text), isFull: false };
    if (!Array.isArray(message) || message.length === 0) return this.respond(message, context);
    if (message.length > MAX_BATCH_LENGTH) return refusal('batch');

    const responses: Answer[] = [];
    let length = 0;
    for (const request of message) {
      const response = await this.respond(request, context);
      if (response === undefined) continue;
      responses.push(responses.length === 0 ? '[' : ',', response);
      length += response.length;
      context.isFull = length > MAX_BATCH_ANSWER_LENGTH;
    }
    return responses.length > 0 ? joined([...responses, ']']) : undefined;
  }

  private async respond(request: unknown, { caller, writeId, isFull }: Context): Promise<Answer | undefined> {
    if (!isRecord(request)) return failure('null', new RpcError('invalidRequest'));
    const { id, jsonrpc, method, params = {} } = request;
    if (jsonrpc !== '2.0' || typeof method !== 'string' || !(isRecord(params) || Array.isArray(params))) {
      return failure(writeId(id), new RpcError('invalidRequest'));
    }
    if (this.busyMs > TIME_SLICE_MS) {
      this.busyMs = 0;
      await nextTurn();
    }
    const started = performance.now();
    try {
      if (isFull) throw new RpcError('failed', { message: 'The answers of this batch are too long' });
      const result = (await this.call(method, params, caller)) ?? null;
      if (id === undefined) return undefined;
      const text = result instanceof JsonText ? result.text : JSON.stringify(result);
      return joined([`{"id":${writeId(id)},"jsonrpc":"2.0","result":`, text, '}']);
    } catch (error) {
      if (!(error instanceof RpcError)) this.log.error(error, `${method} failed`);
      if (id === undefined) return undefined;
      return failure(writeId(id), error instanceof RpcError ? error : new RpcError('internal'));
    } finally {
      this.busyMs += performance.now() - started;
    }
  }

  private call(name: string, params: Params, caller: Caller): unknown {
    const method = this.registry.find(name);
    if (!method || !isOnTransport(method, caller)) throw new RpcError('methodNotFound');
    if (!caller.permissions.has(method.permission)) throw new RpcError('badPermission');
    const bound = bindEitherForm(method, params);
    return method.run(caller.vet?.(method, bound) ?? bound, caller);
  }
}
