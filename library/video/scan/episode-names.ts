// Kodi's ways of numbering episodes in file names.
import { readableName } from '../../../system/files/names.js';
import { isoDate } from '../../nfo/values.js';
import { tidy, withoutRelease } from './names.js';

export interface EpisodeName {
  /** Several for a file with several episodes. One that is named by date has its year as its season. */
  numbers: { season: number; episode: number }[];
  /** Whether the name spells out both season and episode. An NFO file overrules one that does not. */
  explicit: boolean;
  /** `YYYY-MM-DD`. */
  aired?: string;
  /** What follows the numbers, which may be nothing. */
  title: string;
}

const SEASON_AND_EPISODE = [
  /(?<![a-z])s(\d{1,4})[ ._x-]*ep?(\d{1,4})/i,
  /(?<![a-z])season[ ._-]*(\d{1,4})[ ._,-]*episode[ ._-]*(\d{1,4})/i,
  /(?<![a-z\d])(\d{1,2}|(?:19|20)\d\d(?=x\d\d(?!\d)))x(\d{1,3})(?!\d)/i,
];
/** What may follow at once: `E02`, `-E02`, `.S01E02`, `-1x02`, `x02`, or `-02` if it is no `-720p`. */
const FURTHER_EPISODE =
  /^(?:[ ._&+-]*(?:s(?<s>\d+)[ ._-]*e|(?<x>\d{1,2})x)|(?<dash>-)?(?:[ ._&+]?ep?|x(?!26[45]))|(?<bare>[-_]))(?<episode>\d{1,3})(?![\d]|[pi]\b|bit)/i;
const LONGEST_RANGE = 10;
const YEAR_FIRST = /(?<!\d)((?:19|20)\d\d)[ ._-](\d\d)[ ._-](\d\d)(?!\d)/;
const YEAR_LAST = /(?<!\d)(\d\d)[._-](\d\d)[._-]((?:19|20)\d\d)(?!\d)/;
const EPISODE_ALONE = /(?<![a-z\d])(?:episode[ ._-]*|ep[ ._-]?|e)(\d{1,4})(?!\d)/i;
const PART = /(?<![a-z\d])p(?:ar)?t[ ._-]+([ivx]+|\d+)(?![a-z\d])/i;
const LEADING_NUMBER = /^(\d{1,2})(?![a-z\d])/i;
/** `102` is season 1, episode 2. */
const RUN_TOGETHER = /(?<![a-z\d(])(?!(?:19|20)\d\d)(\d{1,2})(\d\d)(?![a-z\d)])/i;
const TRAILING_NUMBER = /(?:\s-\s|[ ._](?=\d+\s*$))(\d{1,2})(?![a-z\d])/i;
const SEASON_FOLDER =
  /(?:^|[ ._-])(?:season|series|staffel|saison|temporada|stagione|seizoen|s)[ ._-]*(\d{1,4})(?![a-z\d])/i;

export function seasonOfFolder(name: string): number | undefined {
  if (/^specials?$/i.test(name)) return 0;
  const season = SEASON_FOLDER.exec(name)?.[1];
  return season === undefined ? undefined : Number(season);
}

function fromRoman(numeral: string): number {
  const values = Array.from(numeral.toLowerCase(), (letter) =>
    letter === 'x' ? 10 : letter === 'v' ? 5 : 1,
  );
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

const after = (match: RegExpExecArray): string => match.input.slice(match.index + match[0].length);
const titleIn = (rest: string): string => tidy(withoutRelease(rest.replace(/^[a-i](?![a-z])|^[\])]/i, '')));

function withFurther(season: number, episode: number, text: string): Pick<EpisodeName, 'numbers' | 'title'> {
  let last = { season, episode };
  const numbers = [last];
  let rest = text;
  for (let match = FURTHER_EPISODE.exec(rest); match; match = FURTHER_EPISODE.exec(rest)) {
    const { s, x, dash, bare, episode: digits } = match.groups ?? {};
    const next = { season: Number(s ?? x ?? last.season), episode: Number(digits) };
    const step = next.episode - last.episode;
    if (bare && (step < 1 || step > LONGEST_RANGE)) break;
    if ((dash ?? bare) === '-' && step <= LONGEST_RANGE) {
      for (let between = 1; between < step; between++)
        numbers.push({ ...next, episode: last.episode + between });
    }
    if (step !== 0 || next.season !== last.season) numbers.push(next);
    last = next;
    rest = after(match);
  }
  return { numbers, title: titleIn(rest) };
}

function explicitly(name: string): EpisodeName | undefined {
  for (const form of SEASON_AND_EPISODE) {
    const match = form.exec(name);
    if (match) return { ...withFurther(Number(match[1]), Number(match[2]), after(match)), explicit: true };
  }
  return undefined;
}

/** With the year last, Kodi takes the month to come first. */
function byDate(name: string): EpisodeName | undefined {
  const match = YEAR_FIRST.exec(name) ?? YEAR_LAST.exec(name);
  if (!match) return undefined;
  const [a = 0, b = 0, c = 0] = match.slice(1).map(Number);
  const aired = isoDate(a, b, c) ?? isoDate(c, a, b) ?? isoDate(c, b, a);
  if (!aired) return undefined;
  const [season = 0, month = 0, day = 0] = aired.split('-').map(Number);
  const numbers = [{ season, episode: month * 100 + day }];
  return { numbers, explicit: false, aired, title: titleIn(after(match)) || aired };
}

function loosely(name: string, folderSeason: number | undefined): EpisodeName | undefined {
  const numbered = (match: RegExpExecArray, season: number, episode: number) => ({
    ...withFurther(season, episode, after(match)),
    explicit: false,
  });
  const alone = EPISODE_ALONE.exec(name) ?? LEADING_NUMBER.exec(name);
  if (alone) return numbered(alone, folderSeason ?? 1, Number(alone[1]));
  const joined = RUN_TOGETHER.exec(name);
  if (joined) {
    const [season, episode] = [Number(joined[1]), Number(joined[2])];
    const isAbsolute = season === 0 || (folderSeason ?? season) !== season;
    return isAbsolute
      ? numbered(joined, folderSeason ?? 1, Number(joined[0]))
      : numbered(joined, season, episode);
  }
  const last = PART.exec(name) ?? TRAILING_NUMBER.exec(name);
  return last ? numbered(last, folderSeason ?? 1, Number(last[1]) || fromRoman(last[1] ?? '')) : undefined;
}

/** What a name says beside the show's title and the words that describe the copy. */
export function withoutShow(name: string, showTitle: string): string {
  const bare = withoutRelease(readableName(name)).trim();
  const isTitled = `${bare.replace(/[._]/g, ' ')} `.toLowerCase().startsWith(`${showTitle.toLowerCase()} `);
  return isTitled ? bare.slice(showTitle.length).replace(/^[ ._-]+/, '') : bare;
}

/** `name` has no extension, and `folders` lead from the show's folder to the file. */
export function parseEpisodeName(
  name: string,
  folders: readonly string[],
  showTitle = '',
): EpisodeName | undefined {
  const readable = readableName(name);
  const folderSeason = folders.map(seasonOfFolder).findLast((season) => season !== undefined);
  return (
    explicitly(readable) ??
    byDate(readable) ??
    explicitly(readableName(folders.at(-1) ?? '')) ??
    // A number in the show's title, as in "Unit 101", is no episode.
    loosely(withoutShow(name, showTitle), folderSeason)
  );
}
