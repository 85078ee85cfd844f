// What web-volume.ts does, on a thread that may wait for promises.
import { formatSize } from '../../locale/format.js';
import { systemError, unreachable } from '../file-error.js';
import type { FileEntry } from '../files.js';
import { withSlash } from '../names.js';
import { decodeText } from '../text.js';
import type { Status } from './volume.js';
import { davEntries, indexEntries, parseMultistatus, timeFrom } from './web-listing.js';
import { asConnectionError, request, type Target } from './web-request.js';

const MAX_LISTING_BYTES = 32 * 1024 * 1024;
const PROPERTIES = `<?xml version="1.0" encoding="utf-8"?>
<propfind xmlns="DAV:"><prop><resourcetype/><getcontentlength/><getlastmodified/></prop></propfind>`;

const isDav = ({ path }: Target): boolean => path.startsWith('dav');
const asFolder = (target: Target): Target => ({ ...target, path: withSlash(target.path) });

/** Up to `length` bytes, after the first `skip`. */
async function bodyOf(response: Response, length: number, skip = 0): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let seen = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if (seen + chunk.length > skip) chunks.push(chunk.subarray(Math.max(0, skip - seen)));
    seen += chunk.length;
    if (seen > skip + length) break;
  }
  return Buffer.concat(chunks).subarray(0, length);
}

async function listingIn(response: Response): Promise<string> {
  const bytes = await bodyOf(response, MAX_LISTING_BYTES).catch(asConnectionError);
  if (bytes.length < MAX_LISTING_BYTES) return decodeText(bytes);
  throw new Error(`its listing is larger than ${formatSize(MAX_LISTING_BYTES)}`);
}

async function findProperties(target: Target, depth: '0' | '1') {
  const headers = { depth, 'content-type': 'application/xml; charset=utf-8' };
  const response = await request('PROPFIND', target, { headers, body: PROPERTIES });
  const [first, ...others] = parseMultistatus(await listingIn(response)) ?? [];
  // Such as the page of a NAS that is starting up, which must not pass for an empty folder.
  if (!first) throw unreachable('its server does not answer in WebDAV');
  return { url: new URL(response.url), first, all: [first, ...others] };
}

export async function stat(target: Target): Promise<Status> {
  if (isDav(target)) return (await findProperties(target, '0')).first.status;
  const { url, headers } = await request('HEAD', target);
  const folder = new URL(url).pathname.endsWith('/');
  const size = folder ? 0 : Number(headers.get('content-length') ?? NaN);
  if (Number.isNaN(size)) throw new Error('its server does not tell its size');
  return { folder, size, modified: timeFrom(headers.get('last-modified')) };
}

export async function list(target: Target): Promise<FileEntry[]> {
  if (isDav(target)) {
    const { url, all } = await findProperties(asFolder(target), '1');
    return davEntries(url, all);
  }
  const response = await request('GET', asFolder(target));
  if (response.headers.get('content-type')?.includes('html')) {
    return indexEntries(new URL(response.url), await listingIn(response));
  }
  await response.body?.cancel();
  throw systemError('ENOTDIR');
}

export async function read(target: Target, position: number, length: number): Promise<Uint8Array> {
  const response = await request('GET', target, {
    headers: { range: `bytes=${position}-${position + length - 1}` },
  });
  // A server that knows no ranges sends the whole file.
  return bodyOf(response, length, response.status === 206 ? 0 : position).catch(asConnectionError);
}

/** WebDAV answers 409 when the folder above is missing. */
async function change(method: string, target: Target, notAllowed: string, body?: Uint8Array): Promise<void> {
  if (!isDav(target)) throw systemError('EROFS');
  const response = await request(method, target, { body, codes: { 405: notAllowed, 409: 'ENOENT' } });
  await response.body?.cancel();
}

export const write = (target: Target, bytes: Uint8Array): Promise<void> =>
  change('PUT', target, 'EROFS', bytes);

export const makeFolder = (target: Target): Promise<void> => change('MKCOL', asFolder(target), 'EEXIST');

export const remove = (target: Target, folder: boolean): Promise<void> =>
  change('DELETE', folder ? asFolder(target) : target, 'EROFS');
