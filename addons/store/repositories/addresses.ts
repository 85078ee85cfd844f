// A repository's addresses come from an add-on. So each is an http(s) URL, or a file of that add-on's own.
import { createReadStream } from 'node:fs';
import { join, relative } from 'node:path';
import { isWithin, percentDecode } from '../../../system/files/names.js';
import { loginIn } from '../../../system/files/paths.js';
import { formatSize } from '../../../system/locale/format.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { pathInside } from '../../manifest/parse-manifest.js';
import { isOwnFile } from '../../manifest/read-manifest.js';
import type { Addon } from '../store.js';

const MAX_REDIRECTS = 10;
const SILENCE_MS = 30_000;
/** What a refused request or a mirror's login must not show. */
const SECRETS = /(?<=\/\/)[^/]*@|[?|].*/gs;

export const isHttp = (address: string): boolean => /^https?:\/\//i.test(address);

/** Returns a URL or an absolute path. */
export function checkAddress({ id, folder }: Addon, given: string): string {
  if (isHttp(given)) return given;
  const path = /^file:\/\//i.test(given) ? percentDecode(given.slice('file://'.length)) : given;
  const start = [`special://home/addons/${id}`, folder].find((root) => isWithin(root, path));
  const isRelative = !/^(\/|[a-z][a-z\d+.-]*:)/i.test(path);
  const inside = start ? pathInside(path.slice(start.length)) : isRelative && pathInside(path);
  if (inside) return join(folder, inside);
  throw new InputError(`${given.replace(SECRETS, '')} is neither an http(s) address nor a file of ${id}`);
}

/** Lengthens an address's path, and keeps its query and Kodi's `|Header=value` options at the end. */
export function extended(address: string, more: string): string {
  if (!isHttp(address)) return address + more;
  const [, path = '', rest = ''] = /^([^?|]*)(.*)$/s.exec(address) ?? [];
  return path + encodeURI(more).replace(/[?#]/g, encodeURIComponent) + rest;
}

export const below = (folder: string, path: string): string =>
  extended(folder.replace(/^([^?|]*?)\/+(?=[?|]|$)/, '$1'), `/${path}`);

export interface Transfer {
  signal?: AbortSignal;
  /** Gets the headers of the first answer, also when that is a redirect. */
  onHeaders?: (headers: Headers) => void;
  onProgress?: (fraction: number) => void;
}

async function respond(address: string, signal: AbortSignal, { onHeaders }: Transfer): Promise<Response> {
  const [location = '', options] = address.split('|');
  const headers = new Headers([...new URLSearchParams(options)]);
  const login = loginIn(location);
  if (login)
    headers.set(
      'authorization',
      `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}`,
    );
  const start = Object.assign(new URL(location), { username: '', password: '' });
  for (let url: URL = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (!isHttp(url.href)) throw new Error('it redirects to what is not an http(s) address');
    const response = await fetch(url, {
      signal,
      redirect: 'manual',
      headers: url.origin === start.origin ? headers : {},
    });
    if (hops === 0) onHeaders?.(response.headers);
    if (response.ok) return response;
    await response.body?.cancel();
    const next = response.status < 400 && response.headers.get('location');
    if (!next) throw new Error(`the server answered with status ${response.status}`);
    url = new URL(next, url);
  }
  throw new Error('it redirects without end');
}

async function* fromWeb(address: string, transfer: Transfer): AsyncIterable<Uint8Array> {
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error('the server does not answer')), SILENCE_MS);
  try {
    const signal = AbortSignal.any([silence.signal, ...(transfer.signal ? [transfer.signal] : [])]);
    const response = await respond(address, signal, transfer);
    const total = Number(response.headers.get('content-length'));
    let received = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      timer.refresh();
      received += chunk.length;
      if (total) transfer.onProgress?.(Math.min(received / total, 1));
      yield chunk;
    }
  } finally {
    clearTimeout(timer);
  }
}

/** Takes an address that has passed `checkAddress`, or one that was extended from such. */
export async function* contentAt(
  { folder }: Addon,
  address: string,
  transfer: Transfer,
): AsyncIterable<Uint8Array> {
  try {
    if (isHttp(address)) yield* fromWeb(address, transfer);
    else if (isOwnFile(folder, relative(folder, address))) yield* createReadStream(address);
    else throw new Error('the repository has no such file');
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new InputError(`${address.replace(SECRETS, '')} cannot be fetched: ${messageOf(cause)}`);
  }
}

export async function bytesAt(
  repository: Addon,
  address: string,
  most: number,
  signal?: AbortSignal,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of contentAt(repository, address, { signal })) {
    size += chunk.length;
    if (size > most)
      throw new InputError(`${address.replace(SECRETS, '')} is larger than ${formatSize(most)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
