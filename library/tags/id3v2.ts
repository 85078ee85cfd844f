// Reads the ID3v2 tag at the start of a file. music-metadata cuts "AC/DC" in two in a version 2.3 tag, does not
// say which text is in a code page, and loads every picture, which makes a scan several times slower.
import { inflateSync } from 'node:zlib';
import type { OpenFile } from '../../system/files/disk.js';
import { frameFields, isTextFrame, ratingField } from './id3-frames.js';
import type { Field } from './raw-tags.js';

const HEADER_BYTES = 10;
const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_TAG_BYTES = 32 * 1024 * 1024;
const MAX_FRAMES = 2000;
const TAG_FLAGS = { unsynchronised: 0x80, extended: 0x40, footer: 0x10 };
const FRAME_FLAGS = {
  v3: { compressed: 0x80, encrypted: 0x40, grouped: 0x20, unsynchronised: 0, sized: 0x80 },
  v4: { compressed: 0x08, encrypted: 0x04, grouped: 0x40, unsynchronised: 0x02, sized: 0x01 },
};
const ENCODINGS = { legacy: 0, utf16be: 2, utf8: 3 };

interface Frame {
  id: string;
  size: number;
  /** Undefined if it is encrypted or too large. */
  body(): Buffer | undefined;
}

const syncsafe = (bytes: Buffer, at: number): number =>
  bytes.subarray(at, at + 4).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);

const resynchronised = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');

function unpacked(stored: Buffer, flags: number, version: number): Buffer | undefined {
  const known = version < 4 ? FRAME_FLAGS.v3 : FRAME_FLAGS.v4;
  if (flags & known.encrypted) return undefined;
  const bytes = flags & known.unsynchronised ? resynchronised(stored) : stored;
  const body = bytes.subarray((flags & known.grouped ? 1 : 0) + (flags & known.sized ? 4 : 0));
  try {
    return flags & known.compressed ? inflateSync(body, { maxOutputLength: MAX_TEXT_BYTES }) : body;
  } catch {
    return undefined;
  }
}

function* framesOf(tag: OpenFile, version: number, tagFlags: number): Generator<Frame> {
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, HEADER_BYTES];
  const isBoundary = (at: number) =>
    at === tag.size || (at < tag.size && /^([A-Z\d]{4}|\0)/.test(tag.read(at, 4).toString('latin1')));
  let at = 0;
  if (version > 2 && tagFlags & TAG_FLAGS.extended && tag.size >= 4)
    at = version === 3 ? tag.read(0, 4).readUInt32BE() + 4 : syncsafe(tag.read(0, 4), 0);
  for (let count = 0; count < MAX_FRAMES && at + headerBytes <= tag.size; count++) {
    const header = tag.read(at, headerBytes);
    const id = header.toString('latin1', 0, idBytes);
    if (!/^[A-Z\d]{3}[A-Z\d \0]?$/.test(id)) return;
    const start = at + headerBytes;
    const plain = header.readUIntBE(idBytes, idBytes);
    const safe = syncsafe(header, idBytes);
    // iTunes has written version 2.4 with the sizes of 2.3.
    const isPlain = version < 4 || (plain !== safe && !isBoundary(start + safe) && isBoundary(start + plain));
    const size = isPlain ? plain : safe;
    if (start + size > tag.size) return;
    const flags = header[9] ?? 0;
    const body = () => (size > MAX_TEXT_BYTES ? undefined : unpacked(tag.read(start, size), flags, version));
    yield { id, size, body };
    at = start + size;
  }
}

function textsOf(bytes: Buffer, encoding: number): string[] {
  if (encoding === ENCODINGS.legacy) return bytes.toString('latin1').split('\0');
  if (encoding === ENCODINGS.utf8) return bytes.toString().replaceAll('\ufeff', '').split('\0');
  const swapped = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('utf16le');
  const isBigEndian = (text: string) =>
    text.startsWith('\ufffe') || (encoding === ENCODINGS.utf16be && !text.startsWith('\ufeff'));
  return bytes
    .toString('utf16le')
    .split('\0')
    .map((text) => (isBigEndian(text) ? swapped(text) : text).replaceAll('\ufeff', ''));
}

function fieldsOf(frame: Frame): Field[] {
  const { id } = frame;
  const body = isTextFrame(id) || /^(POPM?|UFID?)$/.test(id) ? frame.body() : undefined;
  if (!body?.length) return [];
  if (id.startsWith('POP')) return [ratingField(body[body.indexOf(0) + 1] ?? 0)];
  if (id.startsWith('UFI')) {
    const [owner, value = ''] = body.toString('latin1').split('\0');
    return owner === 'http://musicbrainz.org' ? [{ name: 'MUSICBRAINZTRACKID', value }] : [];
  }
  const encoding = body.readUInt8();
  const languageBytes = /^(COM|USLT|ULT)/.test(id) ? 3 : 0;
  const fields = frameFields(id, textsOf(body.subarray(1 + languageBytes), encoding));
  return encoding === ENCODINGS.legacy ? fields.map((field) => ({ ...field, legacy: true })) : fields;
}

/** `end` is where the sound begins. Undefined if the file has no such tag. */
export function readId3v2(file: OpenFile): { fields: Field[]; coverBytes?: number; end: number } | undefined {
  const header = file.read(0, HEADER_BYTES);
  if (header.length < HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return undefined;
  const [version, flags] = [header.readUInt8(3), header.readUInt8(5)];
  const size = Math.min(syncsafe(header, 6), file.size - HEADER_BYTES);
  let tag: OpenFile = { size, read: (at, length) => file.read(HEADER_BYTES + at, length) };
  if (version < 4 && flags & TAG_FLAGS.unsynchronised) {
    const whole = resynchronised(tag.read(0, Math.min(size, MAX_TAG_BYTES)));
    tag = { size: whole.length, read: (at, length) => whole.subarray(at, at + length) };
  }
  const frames = [...framesOf(tag, version, flags)];
  return {
    fields: frames.flatMap(fieldsOf).filter(({ value }) => value !== ''),
    coverBytes: frames.find(({ id }) => id === 'APIC' || id === 'PIC')?.size,
    end: HEADER_BYTES + size + (flags & TAG_FLAGS.footer ? HEADER_BYTES : 0),
  };
}
