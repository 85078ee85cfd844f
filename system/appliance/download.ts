import { open, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { unescape } from 'node:querystring';
import { unreachable } from '../files/file-error.js';
import { codeOf, InputError, messageOf } from '../logging/errors.js';

export interface Content {
  /** In bytes, where it is known. */
  size?: number;
  chunks: AsyncIterable<Uint8Array>;
}

const MEGABYTE = 2 ** 20;
/** What the library and the settings must still have. */
const RESERVE = 64 * MEGABYTE;
const ASK_AGAIN_LATER = [408, 429, 500, 502, 503, 504];

function lost(url: URL, error: unknown): Error {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  return unreachable(`${url.host} cannot be reached (${codeOf(cause) ?? messageOf(cause)})`);
}

/** No message holds more of the address than its host. `isUnreachable` tells a failure that may pass. */
export async function openUrl(address: string, signal?: AbortSignal): Promise<Content> {
  if (!URL.canParse(address)) throw new InputError('That is not a web address');
  const url = new URL(address);
  const login = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
  const headers: Record<string, string> = url.username ? { authorization: `Basic ${login}` } : {};
  url.username = url.password = '';
  const {
    ok,
    status,
    body,
    headers: told,
  } = await fetch(url, { headers, signal }).catch((error: unknown) => {
    throw lost(url, error);
  });
  if (!ok || !body) {
    await body?.cancel();
    const refusal = `${url.host} answered with HTTP status ${status}`;
    throw ASK_AGAIN_LATER.includes(status) ? unreachable(refusal) : new InputError(refusal);
  }
  async function* chunks(stream: AsyncIterable<Uint8Array>) {
    try {
      yield* stream;
    } catch (error) {
      throw lost(url, error);
    }
  }
  return { size: Number(told.get('content-length')) || undefined, chunks: chunks(body) };
}

/** Streams to a file, and stops before the disk is full. */
export async function saveContent(
  { size, chunks }: Content,
  path: string,
  report: (fraction: number) => void,
): Promise<void> {
  const { bavail, bsize } = await statfs(dirname(path));
  const room = Math.max(0, bavail * bsize - RESERVE);
  const assertRoom = (bytes: number) => {
    const [needed, free] = [Math.ceil(bytes / MEGABYTE), Math.floor(room / MEGABYTE)];
    if (bytes > room)
      throw new InputError(`There is not enough space: it needs ${needed} MB, and ${free} MB are free.`);
  };
  assertRoom(size ?? 0);
  const file = await open(path, 'w', 0o600);
  try {
    let written = 0;
    for await (const chunk of chunks) {
      assertRoom((written += chunk.length));
      await file.appendFile(chunk);
      if (size) report(Math.min(1, written / size));
    }
  } finally {
    await file.close();
  }
}
