// Runs in the lane of the file's mount.
import { parseBlob, selectCover, type IAudioMetadata } from 'music-metadata';
import { withFile, type OpenFile } from '../../system/files/disk.js';
import type { Place } from '../../system/files/files.js';
import type { Tags } from '../items/media-item.js';

/** music-metadata's own file reader uses libuv's pool, so it gets a blob whose reads block this thread instead. */
function blobOf(file: OpenFile): Blob {
  // A real Blob for each of the many small reads would take longer than the reading.
  const slice = (start: number, end: number) => ({
    arrayBuffer: () => Promise.resolve(new Uint8Array(file.read(start, end - start)).buffer),
  });
  return Object.defineProperties(new Blob([]), { size: { value: file.size }, slice: { value: slice } });
}

const parse = (place: Place): Promise<IAudioMetadata> => withFile(place, (file) => parseBlob(blobOf(file)));

/** Kodi's separator of several names within one tag. */
const names = (values?: (string | undefined)[]): string[] | undefined =>
  values?.flatMap((value) => value?.split(' / ') ?? []).flatMap((name) => name.trim() || []);

function withoutBlanks<T extends object>(fields: T): T {
  const isSet = (value: unknown) =>
    value instanceof Object ? Object.keys(value).length > 0 : Boolean(value);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isSet(value))) as T;
}

function tagsFrom({ common, format }: IAudioMetadata): Tags {
  const tags: Tags = {
    title: common.title?.trim(),
    artists: names(common.artists),
    albumArtists: names([common.albumartist]),
    album: common.album?.trim(),
    genres: names(common.genre),
    year: common.year,
    track: common.track.no ?? undefined,
    disc: common.disk.no ?? undefined,
    comment: common.comment?.find(({ descriptor }) => !descriptor)?.text,
    duration: format.duration,
    releaseDate: (common.date ?? common.year?.toString())?.slice(0, 'YYYY-MM-DD'.length),
    originalDate: common.originaldate ?? common.originalyear?.toString(),
    totalDiscs: common.disk.of ?? undefined,
    discTitle: common.discsubtitle?.[0],
    compilation: common.compilation,
    lyrics: common.lyrics?.[0]?.text,
    bpm: common.bpm,
    moods: names([common.mood]),
    credits: withoutBlanks({
      Composer: names(common.composer) ?? [],
      Conductor: names(common.conductor) ?? [],
      Lyricist: names(common.lyricist) ?? [],
    }),
    musicBrainz: withoutBlanks({
      track: common.musicbrainz_recordingid,
      album: common.musicbrainz_albumid,
      releaseGroup: common.musicbrainz_releasegroupid,
      artists: common.musicbrainz_artistid,
      albumArtists: common.musicbrainz_albumartistid,
    }),
    bitrate: format.bitrate && Math.round(format.bitrate / 1000),
    sampleRate: format.sampleRate,
    channels: format.numberOfChannels,
  };
  return withoutBlanks(tags);
}

export async function readTags(place: Place): Promise<{ tags: Tags; hasCover: boolean }> {
  const metadata = await parse(place);
  return { tags: tagsFrom(metadata), hasCover: Boolean(metadata.common.picture?.length) };
}

export async function readCover(place: Place, maxBytes: number): Promise<Uint8Array> {
  const cover = selectCover((await parse(place)).common.picture);
  if (!cover) throw new Error('it holds no cover');
  if (cover.data.length > maxBytes) throw new Error('its cover is too large');
  return cover.data;
}
