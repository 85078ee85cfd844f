// Finds the movies or music videos of a folder.
import { isWeb, isShare, nameOf } from '../../../system/files/paths.js';
import type { Source } from '../../library.js';
import type { Folder } from '../../scanner/process/walker.js';
import { saveMovie, saveMusicVideo } from '../write/save.js';
import type { LocalArt } from './artwork.js';
import { Companions } from './companions.js';
import type { Lookup } from './lookup.js';
import type { VideoJob } from './messages.js';
import { parseMovieName, parseMusicVideoName } from './names.js';
import type { Subject } from './update.js';
import { discIn, entersFolder, stacked, videosIn, type Video } from './videos.js';

function artOf(companions: Companions, { stems }: Video, ownsFolder: boolean): LocalArt {
  const { actorsFolder } = companions;
  return {
    own: { ...(ownsFolder && companions.folderArt), ...companions.artOf(stems) },
    set: companions.artOf(['movieset', 'set']),
    actors: actorsFolder && [actorsFolder],
    trailer: companions.trailer(stems, ownsFolder),
  };
}

export async function moviesIn(
  job: VideoJob,
  source: Source,
  lookup: Lookup,
  folder: Folder,
): Promise<Subject[]> {
  const companions = new Companions(folder);
  const disc = await discIn(job, folder);
  const videos = [
    ...(disc ? [disc.video] : []),
    ...stacked(videosIn(folder), (stem) => Boolean(companions.nfo(stem))),
  ];
  const isAlone = videos.length === 1;
  const isTop = folder.path === source.path;
  const ownsFolder =
    isAlone && (!isTop || !folder.folders.some(({ name }) => entersFolder(name, false) && name[0] !== '.'));
  const type = source.content === 'movies' ? 'movie' : 'musicvideo';
  return videos.map((video): Subject => {
    const { path, file, stems } = video;
    const isDisc = video === disc?.video;
    // Kodi prefers movie.nfo too.
    const nfo =
      (ownsFolder ? companions.nfo(type) : undefined) ??
      companions.nfo(...stems) ??
      (isDisc ? disc.nfo : undefined) ??
      (ownsFolder ? companions.loneNfo : undefined);
    const describe = async () => {
      if (isDisc && (isShare(path) || isWeb(path)))
        job.report(path, 'is a disc folder, which plays only from a local or mounted drive');
      const ownFolder = isAlone && !isTop ? nameOf(folder.path) : undefined;
      const named = type === 'movie' ? parseMovieName(stems[0], ownFolder) : parseMusicVideoName(stems[0]);
      return lookup.describe(path, named, nfo, type);
    };
    const save = type === 'movie' ? saveMovie : saveMusicVideo;
    return {
      type,
      path,
      file,
      nfo,
      companions,
      scraped: lookup.scraper !== undefined,
      art: artOf(companions, video, ownsFolder),
      describe,
      save: (connection, records) => records.map((record) => save(connection, path, record)),
    };
  });
}
