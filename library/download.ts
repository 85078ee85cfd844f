import { formatSize } from '../system/locale/format.js';
import { InputError, messageOf } from '../system/logging/errors.js';
import { percentDecode } from '../system/files/names.js';

const TIMEOUT_MS = 15_000;

/** Takes Kodi's `url|Header=value&Other=value` form, and credentials within the URL. */
export function requestFor(location: string): { url: URL; headers: Headers } {
  const [address = '', ...options] = location.split('|');
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new Error('it is not an http or https address');
  const url = new URL(address);
  const headers = new Headers([...new URLSearchParams(options.join('|'))]);
  if (url.username) {
    const credentials = percentDecode(`${url.username}:${url.password}`);
    headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
    url.username = url.password = '';
  }
  return { url, headers };
}

async function bodyOf(response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`it is larger than ${formatSize(maxBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches a small file. `url` is where the redirects ended. */
export async function download(location: string, maxBytes: number): Promise<{ bytes: Buffer; url: string }> {
  try {
    const { url, headers } = requestFor(location);
    const response = await fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return { bytes: await bodyOf(response, maxBytes), url: response.url };
    await response.body?.cancel();
    throw new Error(`the server answered with status ${response.status}`);
  } catch (error) {
    // The message goes to the screen and the log, so it leaves out whatever may hold a secret.
    const shown = location.replace(/[?|].*/s, '').replace(/\/\/[^/]*@/, '//');
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new InputError(`${shown} cannot be fetched: ${messageOf(cause)}`);
  }
}
