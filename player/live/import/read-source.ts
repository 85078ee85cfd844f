// Streams a channel list or a guide from a file or a server.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import iconv from 'iconv-lite';
import { requestFor } from '../../../library/download.js';
import { decodeText, wideEncoding } from '../../../system/files/text.js';
import { formatSize } from '../../../system/locale/format.js';
import { InputError } from '../../../system/logging/errors.js';

type Bytes = AsyncIterable<Buffer>;

/** Servers that build a guide on request take long over its first byte. */
const SILENCE_MS = 90_000;
const HEAD_BYTES = 512;
const PIECE_BYTES = 256 * 1024;
const OTHER_PACKINGS = { xz: 'fd377a585a00', zip: '504b0304', bzip2: '425a68' };

async function* fetched(location: string): Bytes {
  const { url, headers } = requestFor(location);
  if (!headers.has('user-agent')) headers.set('user-agent', 'Hearth');
  const abort = new AbortController();
  const silence = setTimeout(() => abort.abort(new Error('the server has fallen silent')), SILENCE_MS);
  try {
    const response = await fetch(url, { headers, signal: abort.signal });
    if (!response.ok) throw new InputError(`the server answered with status ${response.status}`);
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      silence.refresh();
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
  } finally {
    clearTimeout(silence);
    abort.abort();
  }
}

/** Looks at the first bytes, and leaves them in the stream. */
async function peek(bytes: Bytes): Promise<{ head: Buffer; whole: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const step = await iterator.next();
    if (step.done) break;
    head = Buffer.concat([head, step.value]);
  }
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, whole: whole() };
}

/** Goes by the content, since servers send packed files under any name and type. */
export async function* readSource(location: string, maxBytes: number): Bytes {
  const { head, whole } = await peek(
    /^https?:/i.test(location) ? fetched(location) : createReadStream(location),
  );
  const magic = head.toString('hex', 0, 6);
  const [packing] = Object.entries(OTHER_PACKINGS).find(([, start]) => magic.startsWith(start)) ?? [];
  if (packing) throw new InputError(`it is packed with ${packing}; use a plain or a gzip file`);
  // A failure of the pipeline comes out of the loop below.
  const plain: Bytes = magic.startsWith('1f8b') ? pipeline(whole, createGunzip(), () => undefined) : whole;
  let size = 0;
  for await (const chunk of plain) {
    size += chunk.length;
    if (size > maxBytes) throw new InputError(`it is larger than ${formatSize(maxBytes)}`);
    yield chunk;
  }
}

/** The text of an XML stream in any encoding, in pieces. */
export async function* decodeXmlStream(bytes: Bytes): AsyncIterable<string> {
  const { head, whole } = await peek(bytes);
  const wide = wideEncoding(head);
  if (wide) {
    const decoder = iconv.getDecoder(wide);
    for await (const chunk of whole) yield decoder.write(chunk);
    return;
  }
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(
    head.toString('latin1', 0, HEAD_BYTES),
  )?.[1];
  let pending = Buffer.alloc(0);
  for await (const chunk of whole) {
    pending = Buffer.concat([pending, chunk]);
    if (pending.length < PIECE_BYTES) continue;
    // In no encoding is this byte a part of another character.
    const end = pending.lastIndexOf('>') + 1;
    if (end === 0) throw new InputError('it is not XML');
    yield decodeText(pending.subarray(0, end), declared);
    pending = pending.subarray(end);
  }
  yield decodeText(pending, declared);
}
