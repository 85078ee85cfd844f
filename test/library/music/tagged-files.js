// Writes music files with the tags that a test asks for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';

const TONE = '-f lavfi -i sine=duration=2.2 -map_metadata -1'.split(' ');
const UTF8 = 3;
const FRONT_COVER = 3;

let audio;
/** Two seconds of MP3 without any tag. */
export const bareMp3 = () => (audio ??= encoded('mp3', {}, ['-id3v2_version', '0']));

/** A file that ffmpeg has tagged, in the format that its extension names. */
export function encoded(extension, tags, options = []) {
  const metadata = Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);
  return readFileSync(ffmpeg([...TONE, ...metadata, ...options], join(scratchFolder(), `tone.${extension}`)));
}

const syncsafe = (size) => Buffer.from([21, 14, 7, 0].map((shift) => (size >> shift) & 0x7f));

/** A Buffer is text in a code page, a list is several values, and `TXXX:NAME` is a frame with a description. */
function frameBody(id, description, value) {
  if (id === 'APIC')
    return Buffer.concat([Buffer.from(`\0image/png\0${String.fromCharCode(FRONT_COVER)}\0`), value]);
  if (id === 'POPM') return Buffer.concat([Buffer.from('no@email\0'), Buffer.of(value, 0, 0, 0, 0)]);
  if (id === 'UFID') return Buffer.from(`http://musicbrainz.org\0${value}`);
  if (Buffer.isBuffer(value)) return Buffer.concat([Buffer.of(0), value]);
  const lead = { TXXX: `${description}\0`, COMM: 'eng\0', USLT: 'eng\0' }[id] ?? '';
  return Buffer.concat([Buffer.of(UTF8), Buffer.from(lead + [value].flat().join('\0'))]);
}

/** An MP3 file with an ID3v2.4 tag. */
export function mp3(frames) {
  const parts = Object.entries(frames).map(([name, value]) => {
    const [id, description] = name.split(':');
    const body = frameBody(id, description, value);
    return Buffer.concat([Buffer.from(id), syncsafe(body.length), Buffer.alloc(2), body]);
  });
  const tag = Buffer.concat(parts);
  return Buffer.concat([Buffer.from('ID3\x04\0\0'), syncsafe(tag.length), tag, bareMp3()]);
}

export function mp3WithId3v1({ title, artist, album, year, track, genre }) {
  const tag = Buffer.alloc(128);
  for (const [at, text] of [
    [0, 'TAG'],
    [3, title],
    [33, artist],
    [63, album],
    [93, year],
  ])
    Buffer.from(text).copy(tag, at);
  tag.set([track, genre], 126);
  return Buffer.concat([bareMp3(), tag]);
}
