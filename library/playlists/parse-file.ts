// Runs in the lane of the file's mount: a channel list can have tens of thousands of lines.
import { readWhole } from '../../system/files/disk.js';
import type { Place } from '../../system/files/files.js';
import { parsePlaylist } from './parse-playlist.js';

export async function parseFile(place: Place, maxBytes: number): Promise<ReturnType<typeof parsePlaylist>> {
  return parsePlaylist(Buffer.from(await readWhole(place, maxBytes)));
}
