// Writes the library in the form of Kodi's NFO files.
import { pathFromBytes } from '../../../system/files/names.js';
import { childPath, nameOf, parentPath } from '../../../system/files/paths.js';
import { formatTimestamp } from '../../../system/locale/format.js';
import type { Connection } from '../../../system/storage/database.js';
import { locateImage } from '../../art/image-url.js';
import { extensionOf } from '../../items/paths.js';
import { nfoText, tag, tags, type Tag, type Value } from '../../nfo/write-nfo.js';
import { columnOf } from '../../query/select.js';
import { raw } from '../../query/sql.js';
import type { Job } from '../../scanner/job.js';
import { sourceOf } from '../../scanner/roots.js';
import { tagReader } from '../../tags/tag-reader.js';
import { PROPERTIES, readProperties } from '../read/properties.js';
import { artistsOf, json, plain, type Artists } from '../read/property.js';
import { ALIASES } from '../read/selection.js';
import type { Art, ArtOffer } from '../records.js';
import { MISSING_ARTIST } from '../schema.js';

export interface Exported {
  file?: string;
  failcount?: number;
}

interface Options {
  path?: string;
  overwrite?: boolean;
  images?: boolean;
}

type Row = Record<string, Value | Value[]> & { folder: string; label: string };
type Entry = { type: 'album' | 'artist'; row: Row; art: Art; offers: ArtOffer[]; credits: Artists };

const MAX_IMAGE_BYTES = 64 * 1024 * 1024;
const PNG_START = 0x89;

/** `tag=property`, or one word where both have the same name. */
const TAGS = {
  album: `title musicbrainzalbumid musicbrainzreleasegroupid artistdesc=displayartist genre style mood theme compilation
    boxset=isboxset review=description type releasestatus=albumstatus releasedate originalreleasedate=originaldate
    label=albumlabel duration=albumduration rating=exactrating userrating votes releasetype`,
  artist: `name=artist musicBrainzArtistID=musicbrainzartistid sortname type gender disambiguation genre style mood
    yearsactive instruments=instrument born formed biography=description died disbanded`,
};
const EXPORTED = {
  album: 'music_albums WHERE NOT single',
  artist: `music_artists WHERE id != ${MISSING_ARTIST}`,
};

function entriesOf(connection: Connection, type: Entry['type']): Entry[] {
  const table = {
    ...PROPERTIES.list[type],
    folder: { sql: `CAST(${ALIASES[type]}.folder AS BLOB)`, read: pathFromBytes },
    offers: json(`coalesce(nullif(${ALIASES[type]}.offers, ''), '[]')`),
    credits: json(type === 'album' ? artistsOf('music_album_artists', 'x.album_id = al.id') : `'[]'`),
    exactrating: type === 'album' ? plain('al.rating') : undefined,
  };
  const ids = columnOf<number>(connection, raw(`SELECT id FROM ${EXPORTED[type]} ORDER BY id`));
  const rows = readProperties<Row & Omit<Entry, 'type' | 'row'>>(
    connection,
    type,
    ids,
    table,
    Object.keys(table),
  );
  return rows.map((row) => ({ type, row, art: row.art, offers: row.offers, credits: row.credits }));
}

function elementOf({ type, row, offers, credits }: Entry, withPath: boolean): Tag {
  const fields = TAGS[type].split(/\s+/).flatMap((pair) => {
    const [name = '', property = name] = pair.split('=');
    return tags({ [name]: row[property] });
  });
  return tag(type, [
    ...fields,
    ...offers.map(({ arttype, url, previewurl }) =>
      tag('thumb', url, { aspect: arttype, preview: previewurl }),
    ),
    ...credits
      .filter(([id]) => id !== MISSING_ARTIST)
      .map(([, artist, musicBrainzArtistID]) =>
        tag('albumArtistCredits', tags({ artist, musicBrainzArtistID })),
      ),
    ...(withPath ? [tag('path', row.folder)] : []),
  ]);
}

/** Copies what lies elsewhere in the sources, or within a song. */
async function copyImages(
  job: Job,
  { row, art }: Entry,
  write: (name: string, bytes: Uint8Array) => Promise<void>,
) {
  for (const [type, url] of Object.entries(art).filter(([name]) => /^[a-z]+$/.test(name))) {
    const { path, within } = locateImage(url);
    if (!sourceOf(job.sources, path) || (!within && parentPath(path) === row.folder)) continue;
    const bytes = await (within
      ? job.files.run(tagReader('readCover'), path, MAX_IMAGE_BYTES)
      : job.files.read(path, MAX_IMAGE_BYTES));
    const extension = within ? (bytes[0] === PNG_START ? 'png' : 'jpg') : extensionOf(path);
    await write(`${type === 'thumb' ? 'folder' : type}.${extension}`, bytes);
  }
}

async function exportBeside(job: Job, entry: Entry, { overwrite, images }: Options): Promise<true> {
  const { folder } = entry.row;
  const present = await job.files.names(folder);
  const write = async (name: string, content: Uint8Array | string) => {
    const existing = present.find((other) => other.toLowerCase() === name);
    if (overwrite || !existing) await job.files.write(childPath(folder, existing ?? name), content);
  };
  await write(`${entry.type}.nfo`, nfoText(elementOf(entry, false)));
  if (images) await copyImages(job, entry, write);
  return true;
}

export async function exportLibrary(job: Job, options: Options): Promise<Exported> {
  const entries = job.read((connection) => [
    ...entriesOf(connection, 'album'),
    ...entriesOf(connection, 'artist'),
  ]);
  if (options.path) {
    const file = childPath(options.path, `kodi_musicdb${formatTimestamp(new Date()).slice(0, 10)}.xml`);
    await job.files.write(
      file,
      nfoText(
        tag(
          'musicdb',
          entries.map((entry) => elementOf(entry, true)),
        ),
      ),
    );
    return { file };
  }
  // Albums that share a folder would overwrite each other's file.
  const placeOf = ({ type, row }: Entry) => type + row.folder;
  const sharing = new Map<string, number>();
  for (const entry of entries) sharing.set(placeOf(entry), (sharing.get(placeOf(entry)) ?? 0) + 1);
  const housed = entries.filter((entry) => entry.row.folder && sharing.get(placeOf(entry)) === 1);
  let failcount = 0;
  for (const [index, entry] of housed.entries()) {
    job.progress(entry.row.label || nameOf(entry.row.folder), index / housed.length);
    if (!(await job.attempt(entry.row.folder, () => exportBeside(job, entry, options)))) failcount++;
  }
  return failcount > 0 ? { failcount } : {};
}
