import { createHash } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import parseRange from 'range-parser';
import { isUnreachable } from '../system/files/file-error.js';
import type { FileEntry, Files } from '../system/files/files.js';
import { isWithin, percentDecode } from '../system/files/names.js';
import { InputError } from '../system/logging/errors.js';
import type { Route } from '../system/rpc/http/route.js';
import { admit, type Admission } from './art/admission.js';
import { isImageUrl, locateImage } from './art/image-url.js';
import { servedImage, wantedSize } from './art/served-image.js';
import { mediaTypeOf } from './items/media-types.js';
import type { Library } from './library.js';

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

const lastModified = ({ modified }: FileEntry): string => new Date(modified).toUTCString();

/** Returns true when the client's copy is still good, and has been told so. */
function answerIfUnchanged({ request, response }: Exchange, entry: FileEntry): boolean {
  response.setHeader('last-modified', lastModified(entry)).setHeader('cache-control', 'private, no-cache');
  if (request.headers['if-modified-since'] !== lastModified(entry)) return false;
  response.writeHead(304).end();
  return true;
}

function setType(response: ServerResponse, type: string): void {
  response.setHeader('content-type', type).setHeader('x-content-type-options', 'nosniff');
  // The sandbox keeps a saved web page from running as the box. It would also stop a browser's own player.
  if (!/^(audio|video)\//.test(type)) response.setHeader('content-security-policy', 'sandbox');
}

/** Undefined stands for the whole file, which is also the answer to several ranges or to a malformed one. */
function rangeOf({ headers }: IncomingMessage, entry: FileEntry): parseRange.Range | 'beyond' | undefined {
  const stale = headers['if-range'] !== undefined && headers['if-range'] !== lastModified(entry);
  if (!headers.range?.startsWith('bytes=') || stale) return undefined;
  const ranges = parseRange(entry.size, headers.range, { combine: true });
  if (ranges === -1) return 'beyond';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}

async function sendFile(
  { request, response }: Exchange,
  files: Files,
  path: string,
  entry: FileEntry,
): Promise<void> {
  const range = rangeOf(request, entry);
  if (range === 'beyond') {
    response.writeHead(416, { 'content-range': `bytes */${entry.size}` }).end();
    return;
  }
  const { start, end } = range ?? { start: 0, end: entry.size - 1 };
  const chunks = files.stream(path, { start, end: request.method === 'HEAD' ? -1 : end });
  // Waiting for the first bytes lets a file that cannot be opened get an error status.
  await once(chunks, 'readable');
  setType(response, mediaTypeOf(path));
  if (range) response.setHeader('content-range', `bytes ${start}-${end}/${entry.size}`);
  response.writeHead(range ? 206 : 200, { 'accept-ranges': 'bytes', 'content-length': end - start + 1 });
  // A failure cuts the connection, which is all that can be said by now. Mostly it is a player that seeks.
  await pipeline(chunks, response).catch(() => undefined);
}

async function sendImage(
  { request, response }: Exchange,
  image: Buffer,
  options: URLSearchParams,
): Promise<void> {
  const tag = `"${createHash('sha1').update(image).digest('base64url')}"`;
  const headers = { etag: tag, 'cache-control': 'private, no-cache' };
  if (request.headers['if-none-match'] === tag) {
    response.writeHead(304, headers).end();
    return;
  }
  const { bytes, type } = await servedImage(image, options);
  setType(response, type);
  response.writeHead(200, { ...headers, 'content-length': bytes.length }).end(bytes);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  setType(response, 'text/plain; charset=utf-8');
  response.removeHeader('last-modified');
  response.writeHead(status).end(`${reason}\n`);
}

/** Both routes serve the files within the sources and the library's artwork, and nothing else. */
export function libraryRoutes(
  library: Library,
  files: Files,
  isOtherArt: (path: string) => boolean = () => false,
): Route[] {
  /** Clients write a space as `%20` or as `+`, and not all of the former encode a real plus sign. */
  async function find(
    encoded: string,
    onlyImages: boolean,
  ): Promise<{ wanted: string; admission: Admission }> {
    for (const spelling of new Set([encoded, encoded.replaceAll('+', ' ')])) {
      const wanted = percentDecode(spelling);
      for (const candidate of new Set([
        wanted,
        isImageUrl(wanted) ? wanted.replaceAll('+', '%20') : wanted,
      ])) {
        const location = locateImage(candidate);
        if (!location.within && isOtherArt(location.path)) return { wanted: candidate, admission: 'artwork' };
        const admission = await admit(library, location, onlyImages || isImageUrl(candidate));
        if (admission) return { wanted: candidate, admission };
      }
    }
    throw new InputError('there is no such file in the sources');
  }

  /** Kodi answers 401, without a challenge, for what lies outside its sources. The disk has no say in this. */
  function refusalStatus(encoded: string, error: InputError): number {
    if (isUnreachable(error)) return 504;
    const { path } = locateImage(percentDecode(encoded));
    return [...library.sources.all.peek(), ...library.sources.drives.peek()].some((source) =>
      isWithin(source.path, path),
    )
      ? 404
      : 401;
  }

  /** Why it failed is not told: a client may have set any path as artwork, to learn about the box or its network. */
  async function sendArtwork(exchange: Exchange, url: string): Promise<void> {
    const { options } = locateImage(url);
    try {
      await sendImage(exchange, await library.readArtwork(url, wantedSize(options)), options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refuse(exchange.response, 404, 'the artwork cannot be read as an image');
    }
  }

  async function send(exchange: Exchange, encoded: string, onlyImages: boolean): Promise<void> {
    const { wanted, admission } = await find(encoded, onlyImages);
    if (admission === 'artwork') return sendArtwork(exchange, wanted);
    const { path, options } = locateImage(wanted);
    if (onlyImages || isImageUrl(wanted))
      return sendImage(exchange, await library.readImage(wanted, wantedSize(options)), options);
    const entry = await files.stat(path);
    if (entry.folder) throw new InputError('it is a folder, not a file');
    if (!answerIfUnchanged(exchange, entry)) await sendFile(exchange, files, path, entry);
  }

  const route = (prefix: string, onlyImages: boolean): Route => ({
    path: `${prefix}*`,
    async handle(request, response, rest) {
      try {
        await send({ request, response }, rest, onlyImages);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refuse(response, refusalStatus(rest, error), error.message);
      }
    },
  });

  return [route('/vfs/', false), route('/image/', true)];
}
