import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { JsonText } from '../../system/rpc/method.js';

/**
 * Makes the JSON text that a query built on the library thread into a method's result, so that the main thread
 * neither clones nor serialises it. No text means an unknown id, which Kodi answers with a bare "Invalid params".
 */
export async function jsonAnswer(query: Promise<string | Uint8Array | undefined>): Promise<JsonText> {
  const text = await query.catch((error: unknown) => {
    throw error instanceof InputError ? new RpcError('invalidParams', { message: error.message }) : error;
  });
  if (text === undefined) throw new RpcError('invalidParams');
  return new JsonText(text);
}
