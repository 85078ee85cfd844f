// Finds a show and its episodes in the show's folder.
import { nameOf } from '../../../system/files/paths.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Folder, Walker } from '../../scanner/process/walker.js';
import type { AnyRecord } from '../stored.js';
import { readRecord } from '../write/read-record.js';
import { saveEpisodes, saveShow } from '../write/save.js';
import { Companions, type Art, type Located } from './companions.js';
import type { Clues } from './episode-match.js';
import { parseEpisodeName, seasonOfFolder, withoutShow, type EpisodeName } from './episode-names.js';
import type { Description, Lookup } from './lookup.js';
import { underNfo } from './merge.js';
import type { VideoJob } from './messages.js';
import { parseTitle } from './names.js';
import type { Known } from './nfo-record.js';
import { entriesAt, type Subject } from './update.js';
import { discIn, videosIn, type Video } from './videos.js';

type Numbers = EpisodeName['numbers'][number];
type Episode = Known & Numbers;

const isNumbered = (record: Known): record is Episode =>
  record.season !== undefined && record.episode !== undefined;

/** Whether the folder is one show, and not a folder of shows. */
export function isShowFolder(folder: Folder): boolean {
  if (new Companions(folder).nfo('tvshow')) return true;
  const inner = folder.folders.filter(({ name }) => !name.startsWith('.'));
  const isSeason = (name: string) =>
    /^(specials|\p{L}+[ ._-]*\d+)$/iu.test(name) && seasonOfFolder(name) !== undefined;
  return inner.length > 0 && inner.every(({ name }) => isSeason(name));
}

/** Pairs the numbers in a file's name with the elements of its NFO file. As in Kodi, a plain `S01E02` wins. */
function paired(name: EpisodeName | undefined, described: Known[]): Episode[] {
  if (!name?.explicit && described.some(isNumbered)) return described.filter(isNumbered);
  const spare = [...described];
  const take = (index: number) => (index < 0 ? undefined : spare.splice(index, 1)[0]);
  const numbers = name?.numbers ?? [];
  const matches = numbers.map(({ episode }) => take(spare.findIndex((record) => record.episode === episode)));
  const named = numbers.map((its, index) => ({ ...(matches[index] ?? spare.shift()), ...its }));
  return [...named, ...spare.filter(isNumbered)];
}

export class Show {
  private readonly top: Companions;
  private readonly named: AnyRecord;
  private guide?: Promise<string | undefined>;

  constructor(
    private readonly job: VideoJob,
    private readonly lookup: Lookup,
    private readonly folder: Folder,
  ) {
    this.top = new Companions(folder);
    this.named = parseTitle(nameOf(folder.path));
  }

  /** The show, and then its episodes. A folder with neither episodes nor an NFO file gives nothing. */
  async subjects(walker: Walker): Promise<Subject[]> {
    const episodes: Subject[] = [];
    const seasonArt = new Map<number, Art>();
    const addArt = (season: number, art: Art) => seasonArt.set(season, { ...seasonArt.get(season), ...art });
    for await (const folder of walker.descend(this.folder)) {
      const companions = folder === this.folder ? this.top : new Companions(folder);
      const disc = await discIn(this.job, folder);
      const videos = [...(disc ? [disc.video] : []), ...videosIn(folder)];
      episodes.push(...videos.map((video) => this.episodesOf(video, companions)));
      const season = seasonOfFolder(nameOf(folder.path));
      if (companions === this.top || season === undefined) continue;
      const { poster, thumb, fanart, banner, landscape } = companions.folderArt;
      const found = Object.entries({ poster: poster ?? thumb, fanart, banner, landscape });
      addArt(season, {
        ...Object.fromEntries(found.filter(([, path]) => path)),
        ...companions.seasonArt.get(season),
      } as Art);
    }
    for (const [season, art] of this.top.seasonArt) addArt(season, art);
    const show = this.itself([...seasonArt].filter(([, art]) => Object.keys(art).length > 0));
    return episodes.length > 0 || show.nfo ? [show, ...episodes] : [];
  }

  private itself(seasons: [number, Art][]): Subject {
    const { top, lookup } = this;
    const { path } = this.folder;
    const nfo = top.nfo('tvshow');
    return {
      type: 'tvshow',
      path,
      nfo,
      companions: top,
      scraped: lookup.scraper !== undefined,
      art: { own: top.folderArt, seasons, actors: top.actorsFolder && [top.actorsFolder] },
      describe: () => lookup.describe(path, this.named, nfo, 'tvshow'),
      save: (connection, records) => records.map((record) => saveShow(connection, path, record)),
    };
  }

  private episodesOf(video: Video, companions: Companions): Subject {
    const { path, file, stems } = video;
    const nfo = companions.nfo(...stems);
    const actors = [...new Set([this.top, companions])].flatMap(({ actorsFolder }) => actorsFolder ?? []);
    const steps = companions.folder.path.slice(this.folder.path.length).split('/').filter(Boolean);
    const folders = steps.map((step) => nameOf(this.folder.path + step));
    return {
      type: 'episode',
      path,
      file,
      nfo,
      companions,
      scraped: this.lookup.scraper !== undefined,
      art: { own: companions.artOf(stems), actors },
      describe: () => this.describeEpisodes(video, folders, nfo),
      save: (connection, records) => {
        const showId = this.entryIn(connection)?.id;
        if (showId === undefined) throw new Error('its show is not in the library');
        return saveEpisodes(
          connection,
          showId,
          path,
          records.filter((record) => isNumbered(record)),
        );
      },
    };
  }

  private async describeEpisodes(
    { path, stems }: Video,
    folders: string[],
    nfo?: Located,
  ): Promise<Description> {
    const name = parseEpisodeName(stems[0], folders, this.named.title);
    const { records: own, isRead } = await this.lookup.readNfo(nfo, 'episodedetails');
    const episodes = paired(name, own);
    const named = ({ episode }: Episode) => ({
      title: name?.title || `Episode ${episode}`,
      premiered: name?.aired,
    });
    const local = episodes.map((episode) => ({ ...named(episode), ...episode }));
    const isNamed = episodes.length > 0 && episodes.every(({ title }) => title);
    const description = { local, isRead, isNamed, isMissed: false };
    if (this.lookup.scraper && !isNamed) {
      const title = name ? name.title : withoutShow(stems[0], this.named.title);
      const clues = {
        aired: name?.aired,
        isExplicit: name?.explicit,
        title: episodes.length > 1 ? '' : title,
      };
      const found: (AnyRecord | undefined)[] = [];
      for (const episode of episodes.length > 0 ? episodes : [own[0] ?? {}])
        found.push(await this.completed(path, episode, clues));
      description.isMissed = found.includes(undefined);
      if (found.some(Boolean))
        return { ...description, scraped: found.flatMap((record, index) => record ?? local[index] ?? []) };
    }
    if (local.length === 0) this.job.report(path, 'has no episode number in its name, such as S01E02');
    return description;
  }

  /** Fills in what the NFO file leaves open. As in Kodi, the scraper has the last word on the numbers. */
  private async completed(path: string, own: Known, clues: Clues): Promise<AnyRecord | undefined> {
    if (own.title) return { ...own, title: own.title };
    const guide = await (this.guide ??= this.readGuide());
    const { season, episode } = own;
    const found = guide && (await this.lookup.episode(path, guide, { ...clues, season, episode }));
    if (!found) return undefined;
    this.lookup.grownShows.add(this.folder.path);
    return { ...underNfo(found, own), season: found.season, episode: found.episode };
  }

  private async readGuide(): Promise<string | undefined> {
    await this.job.flush();
    return this.job.read((connection) => {
      const entry = this.entryIn(connection);
      return entry && readRecord(connection, entry)?.record.episodeGuide;
    });
  }

  private entryIn(connection: Connection) {
    return entriesAt(connection, 'tvshow', this.folder.path)[0];
  }
}
