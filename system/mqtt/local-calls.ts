import type { Core } from '../core.js';
import { InputError } from '../logging/errors.js';
import { Dispatcher } from '../rpc/dispatch.js';
import type { Caller } from '../rpc/method.js';

export type Call = (method: string, params?: object) => Promise<unknown>;

const CALLER: Caller = {
  transport: 'http',
  permissions: new Set(['ReadData', 'ControlPlayback', 'Navigate']),
  mutedNamespaces: new Set(),
};

/** Calls the box's own JSON-RPC methods, so that a command is checked and carried out as any client's is. */
export function localCalls({ rpc, log }: Core): Call {
  const dispatcher = new Dispatcher(rpc, log);
  return async (method, params) => {
    const answer = await dispatcher.answer(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }), CALLER);
    const { result, error } = JSON.parse(String(answer)) as { result?: unknown; error?: { message: string } };
    if (error) throw new InputError(`${method}: ${error.message}`);
    return result;
  };
}
