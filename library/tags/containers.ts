// The tags of every format that music-metadata reads.
import { parseBlob, type IAudioMetadata, type IPicture } from 'music-metadata';
import type { OpenFile } from '../../system/files/disk.js';
import { frameFields } from './id3-frames.js';
import { fieldName, firstOf, type Field, type RawTags, type Sound } from './raw-tags.js';

/** An Ogg page is shorter than this. */
const LAST_PAGE_BYTES = 65_536;
/** Opus counts its samples at this rate, whatever was recorded. */
const OPUS_RATE = 48_000;
const FREE_FORM = /^(----:com\.apple\.iTunes|TXXX):/i;

/** music-metadata's own file reader uses libuv's pool, so it gets a blob whose reads block this thread instead. */
function blobOf(file: OpenFile): Blob {
  // A real Blob for each of the many small reads would take longer than the reading.
  const slice = (start: number, end: number) => ({
    arrayBuffer: () => Promise.resolve(new Uint8Array(file.read(start, end - start)).buffer),
  });
  return Object.defineProperties(new Blob([]), { size: { value: file.size }, slice: { value: slice } });
}

const coverIn = ({ common }: IAudioMetadata): IPicture | undefined =>
  common.picture?.find(({ type }) => /front/i.test(type ?? '')) ?? common.picture?.[0];

/** The tags that music-metadata has given one name across formats. */
function commonFields({ common }: IAudioMetadata): Field[] {
  const rating = common.rating?.[0]?.rating;
  const values = {
    TITLE: common.title,
    ARTIST: common.artists,
    ALBUMARTIST: common.albumartist,
    ALBUM: common.album,
    GENRE: common.genre,
    TRACKNUMBER: common.track.no,
    DISCNUMBER: common.disk.no,
    TOTALDISCS: common.disk.of,
    DISCSUBTITLE: common.discsubtitle,
    DATE: common.date ?? common.year,
    ORIGINALDATE: common.originaldate ?? common.originalyear,
    COMPILATION: common.compilation && 1,
    ARTISTSORT: common.artistsort,
    ALBUMARTISTSORT: common.albumartistsort,
    COMPOSER: common.composer,
    CONDUCTOR: common.conductor,
    LYRICIST: common.lyricist,
    LABEL: common.label,
    MOOD: common.mood,
    BPM: common.bpm,
    RATING: rating && Math.round(rating * 10) * 10,
    COMMENT: common.comment?.find(({ descriptor }) => !descriptor)?.text,
    LYRICS: common.lyrics?.[0]?.text,
    MUSICBRAINZTRACKID: common.musicbrainz_recordingid,
    MUSICBRAINZALBUMID: common.musicbrainz_albumid,
    MUSICBRAINZARTISTID: common.musicbrainz_artistid,
    MUSICBRAINZALBUMARTISTID: common.musicbrainz_albumartistid,
    MUSICBRAINZRELEASEGROUPID: common.musicbrainz_releasegroupid,
  };
  return Object.entries(values).flatMap(([name, given]) =>
    [given].flat().flatMap((value) => (value ? { name, value: String(value) } : [])),
  );
}

/** The tags that carry their own names, which keeps all of their values. */
function namedFields({ native }: IAudioMetadata): Field[] {
  return Object.entries(native).flatMap(([format, tags]) =>
    tags.flatMap(({ id, value }): Field[] => {
      if (typeof value !== 'string') return [];
      if (format === 'vorbis' || format === 'APEv2' || FREE_FORM.test(id))
        return [{ name: fieldName(id.replace(FREE_FORM, '')), value }];
      return format.startsWith('ID3v2') && id.startsWith('T') ? frameFields(id, [value]) : [];
    }),
  );
}

/** music-metadata would read a whole Ogg file to find its length, which its last page states. */
function oggDuration(file: OpenFile, { format }: IAudioMetadata): number | undefined {
  const rate = format.codec === 'Opus' ? OPUS_RATE : format.sampleRate;
  const tail = file.read(Math.max(0, file.size - LAST_PAGE_BYTES), LAST_PAGE_BYTES);
  const page = tail.lastIndexOf('OggS\0');
  if (!rate || page < 0 || page + 14 > tail.length) return undefined;
  return Math.max(0, Number(tail.readBigInt64LE(page + 6))) / rate;
}

function soundOf(file: OpenFile, metadata: IAudioMetadata): Sound {
  const { format } = metadata;
  const isOgg = format.container === 'Ogg';
  const duration = isOgg ? oggDuration(file, metadata) : format.duration;
  const bitrate = isOgg && duration ? (file.size * 8) / duration : format.bitrate;
  return {
    duration,
    bitrate: bitrate && Math.round(bitrate / 1000),
    sampleRate: format.sampleRate,
    channels: format.numberOfChannels,
  };
}

export async function readContainer(file: OpenFile): Promise<RawTags> {
  const metadata = await parseBlob(blobOf(file));
  const legacy = new Set(
    [...(metadata.native.ID3v1 ?? []), ...(metadata.native.exif ?? [])].map(({ value }) => value),
  );
  const fields = firstOf(namedFields(metadata), commonFields(metadata));
  return {
    fields: fields.map((field) => ({
      ...field,
      legacy: legacy.has(field.value) && !/[^\0-\xff]/.test(field.value),
    })),
    sound: soundOf(file, metadata),
    coverBytes: coverIn(metadata)?.data.length,
  };
}

export async function coverOf(file: OpenFile): Promise<Uint8Array | undefined> {
  return coverIn(await parseBlob(blobOf(file)))?.data;
}
