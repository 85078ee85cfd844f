// Runs in the lane of the file's mount: a channel list can have tens of thousands of lines.
import { readPart, readWhole } from '../../system/files/disk.js';
import type { Place } from '../../system/files/files.js';
import { isHls, parsePlaylist } from './parse-playlist.js';

const HEADER_BYTES = 4096;

export async function holdsStream(place: Place): Promise<boolean> {
  return isHls(Buffer.from(await readPart(place, 0, HEADER_BYTES)).toString());
}

export async function parseFile(place: Place, maxBytes: number): Promise<ReturnType<typeof parsePlaylist>> {
  return parsePlaylist(Buffer.from(await readWhole(place, maxBytes)));
}
