import { saveSeason } from '../write/groups.js';
import { readRecord } from '../write/read-record.js';
import { offered } from './artwork.js';
import type { Lookup } from './lookup.js';
import type { VideoJob } from './messages.js';
import { entriesAt } from './update.js';

/** As Kodi does after adding episodes: a season that has begun since its show was looked up has no images yet. */
export async function addSeasonArt(job: VideoJob, lookup: Lookup, folder: string): Promise<void> {
  await job.flush();
  const [entry] = job.read((connection) => entriesAt(connection, 'tvshow', folder));
  const show = entry && job.read((connection) => readRecord(connection, entry)?.record);
  const bare = show?.seasons?.filter(({ art = {} }) => Object.keys(art).length === 0) ?? [];
  if (!show || bare.length === 0) return;
  const availableArt = await lookup.artwork(folder, show);
  job.write(folder, (connection) => {
    for (const { season } of bare)
      saveSeason(connection, entry.id, { season, art: offered({ availableArt }, season) });
    job.announce({ how: 'touched' });
  });
}
