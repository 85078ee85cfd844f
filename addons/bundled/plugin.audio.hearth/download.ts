import { addon, decodeText, files, formatFileSize, settings } from 'hearth-tv/sdk';
import { isFile, isWeb, nameFrom } from './formats/addresses.js';
import type { Content } from './formats/content.js';
import { recognise } from './formats/recognise.js';
import { Problem } from './texts.js';

const MOST_BYTES = 20 * 1024 * 1024;
const MEDIA_TYPE = /^(audio\/|video\/|application\/(ogg|dash\+xml))/i;
const LIST_TYPE = /mpegurl|scpls|\/(x-)?pls/i;

/** What lets a server answer that nothing has changed. */
export type Conditions = Record<string, string>;

export interface Download {
  content: Content;
  conditions: Conditions;
}

const stream = (title = ''): Download => ({ content: { kind: 'stream', title }, conditions: {} });

/** `fetch` takes no login in an address. */
function splitLogin(address: string): { url: URL; headers: Record<string, string> } {
  const url = new URL(address);
  const login = new URLSearchParams(
    `login=${url.username}:${url.password}`.replace(/[+&]/g, encodeURIComponent),
  );
  const basic = `Basic ${Buffer.from(login.get('login') ?? '').toString('base64')}`;
  const headers: Record<string, string> = url.username ? { Authorization: basic } : {};
  url.username = url.password = '';
  return { url, headers };
}

function checkSize(bytes: number, address: string): void {
  if (bytes > MOST_BYTES) throw new Problem('tooLarge', nameFrom(address), formatFileSize(MOST_BYTES));
}

async function bodyOf({ body, url }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    checkSize((size += chunk.length), url);
  }
  return Buffer.concat(chunks);
}

async function readAnswer(response: Response, host: string): Promise<Download> {
  const { status, headers } = response;
  if (status === 401) throw new Problem('needsLogin', host);
  if (status === 404 || status === 410) throw new Problem('notFound', host);
  if (!response.ok) throw new Problem('refusedBy', host, status);
  const type = headers.get('content-type') ?? '';
  const name = headers.get('icy-name');
  if (!LIST_TYPE.test(type) && (MEDIA_TYPE.test(type) || name !== null)) {
    return stream(decodeText(Buffer.from(name ?? '', 'latin1')).trim());
  }
  const conditions = {
    'If-None-Match': headers.get('etag'),
    'If-Modified-Since': headers.get('last-modified'),
  };
  return {
    content: await recognise(await bodyOf(response), response.url, /charset="?([\w-]+)/i.exec(type)?.[1]),
    conditions: Object.fromEntries(Object.entries(conditions).filter(([, value]) => value)) as Conditions,
  };
}

async function fromWeb(
  address: string,
  conditions: Conditions,
  cancel: AbortSignal,
): Promise<Download | undefined> {
  const { url, headers } = splitLogin(address);
  const seconds = await settings.number('timeout');
  const [timeout, done] = [AbortSignal.timeout(seconds * 1000), new AbortController()];
  try {
    const response = await fetch(url, {
      headers: { 'User-Agent': 'Hearth podcasts', ...headers, ...conditions },
      signal: AbortSignal.any([timeout, cancel, done.signal, addon.signal]),
    });
    const isUnchanged = response.status === 304 && Object.keys(conditions).length > 0;
    return isUnchanged ? undefined : await readAnswer(response, url.host);
  } catch (error) {
    if (error instanceof Problem || addon.signal.aborted) throw error;
    if (timeout.aborted || cancel.aborted) throw new Problem('tooSlow', url.host, seconds);
    const { code, message, data } = ((error as Error).cause ?? error) as Record<string, string | undefined>;
    // Shoutcast 1 answers "ICY 200 OK", which is not HTTP, and which the player understands.
    if (/^I?CY 200/.test(data ?? '')) return stream(/^icy-name:(.*)/im.exec(data ?? '')?.[1]?.trim());
    throw new Problem('unreachable', url.host, code ?? message ?? '');
  } finally {
    // A stream has no end.
    done.abort();
  }
}

/** Undefined when the server says that nothing has changed since it gave `conditions`. */
export async function download(
  address: string,
  conditions: Conditions = {},
  cancel = addon.signal,
): Promise<Download | undefined> {
  if (isWeb(address)) return fromWeb(address, conditions, cancel);
  if (!isFile(address)) return stream();
  checkSize((await files.stat(address))?.size ?? 0, address);
  return { content: await recognise(await files.read(address), address), conditions: {} };
}
