// Runs in the lane of the file's mount or server.
import { lstatSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { withFile, type OpenFile } from '../../system/files/disk.js';
import type { Place } from '../../system/files/files.js';
import { pathBytes } from '../../system/files/names.js';
import { childPath } from '../../system/files/paths.js';
import type { Tags } from '../items/media-item.js';
import { decodeLegacyText } from './code-pages.js';
import { readId3v2 } from './id3v2.js';
import { readMpeg } from './mpeg.js';
import { firstOf, type RawTags } from './raw-tags.js';
import { songTags } from './song-tags.js';

const BLOCK_BYTES = 32 * 1024;
/** Such as `17` or `(17)Rock`, from the list of ID3v1. */
const NUMBERED_GENRE = /^(\(\d+\)|\d+$)/;

const containers = () => import('./containers.js');

/** Parsers read a few bytes at a time, and on a share each read is a round trip. */
function buffered(file: OpenFile): OpenFile {
  let start = 0;
  let block: Buffer = Buffer.alloc(0);
  const read = (at: number, length: number) => {
    if (at < start || Math.min(at + length, file.size) > start + block.length) {
      block = file.read(at, Math.max(length, BLOCK_BYTES));
      start = at;
    }
    return block.subarray(at - start, at - start + length);
  };
  return { size: file.size, read };
}

async function rawTagsOf(file: OpenFile, isMp3: boolean): Promise<RawTags> {
  const tag = readId3v2(file);
  const sound = isMp3 ? readMpeg(file, tag?.end ?? 0) : undefined;
  const all = tag?.fields ?? [];
  const fields = all.filter(({ name, value }) => name !== 'GENRE' || !NUMBERED_GENRE.test(value));
  const has = (wanted: string) => fields.some(({ name }) => name === wanted);
  const own = sound && { fields, sound, coverBytes: tag?.coverBytes };
  if (own && has('TITLE') && has('ARTIST') && fields.length === all.length) return own;
  try {
    const other = await (await containers()).readContainer(file);
    // In an MP3 file the rest is ID3v1 or APE. In any other, it is the format's own tag, and ID3v2 a stray one.
    const merged = sound ? firstOf(fields, other.fields) : firstOf(other.fields, fields);
    return { fields: merged, sound: sound ?? other.sound, coverBytes: tag?.coverBytes ?? other.coverBytes };
  } catch (error) {
    if (own) return own;
    throw error;
  }
}

/** A scan decodes the text of a whole album at once. */
export function readRawTags(place: Place): Promise<RawTags> {
  return withFile(place, (file) => rawTagsOf(buffered(file), /\.mp3$/i.test(place.path)));
}

/**
 * Reads several files of a folder in one call, since a call costs as much as reading a file. The result is undefined for
 * one that cannot be read, and for a link, which may lead to another mount: `readRawTags` deals with those.
 */
export async function readRawTagsIn(folder: Place, names: string[]): Promise<(RawTags | undefined)[]> {
  const read = async (path: string) =>
    isAbsolute(path) && lstatSync(pathBytes(path)).isSymbolicLink()
      ? undefined
      : readRawTags({ ...folder, path });
  const results: (RawTags | undefined)[] = [];
  for (const name of names) results.push(await read(childPath(folder.path, name)).catch(() => undefined));
  return results;
}

export async function readTags(place: Place): Promise<{ tags: Tags; hasCover: boolean }> {
  const raw = await readRawTags(place);
  decodeLegacyText([raw]);
  return { tags: songTags(raw).tags, hasCover: raw.coverBytes !== undefined };
}

export async function readCover(place: Place, maxBytes: number): Promise<Uint8Array> {
  const { coverOf } = await containers();
  const cover = await withFile(place, (file) => coverOf(buffered(file)));
  if (!cover) throw new Error('it holds no cover');
  if (cover.length > maxBytes) throw new Error('its cover is too large');
  return cover;
}
