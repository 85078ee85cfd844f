// What the name of a file or folder says about a video.
import { readableName } from '../../../system/files/names.js';
import type { MusicVideoRecord } from '../records.js';

/** Words that describe the copy and not the work. The title ends before the first. */
const RELEASE_WORDS = `\\d{3,4}[pi] 4k uhd hdr(?:10)? 10bit 3d h?sbs h?tab [xh][ .]?26[45] hevc xvid divx\\d? aac ac3 dts
  ddp?5 truehd blu-?ray bd(?:rip|remux) brrip remux web-?(?:dl|rip) hd(?:tv|rip|dvd) pdtv dvd(?:rip|scr|\\d)?
  telesync screener repack unrated remastered`;
const RELEASE = new RegExp(`[ _.,([-]+(?:${RELEASE_WORDS.split(/\s+(?!\.)/).join('|')})(?![a-z\\d]).*`, 'is');
/** As in `{tmdb-603}` or `[imdbid=tt0133093]`. */
const ID_TAG = /[[{](imdb|tmdb|tvdb)(?:id)?[-=](\w+)[\]}]/gi;
const BRACKETED_YEAR = /^(.*\S)[ _.]*[([]((?:18|19|20)\d\d)(?:[-–]\d{0,4})?[)\]]/s;
const BARE_YEAR = /(?<=[^ _.,-])[ _.,-]+((?:19|20)\d\d)(?![a-z\d])/gi;

/** Dots stand for spaces only in a name that has none. */
export function tidy(text: string): string {
  const spaced = text.trim().includes(' ') ? text : text.replaceAll('.', ' ');
  return spaced
    .replace(/[_\s]+/g, ' ')
    .replace(/^[ .,–-]+(?=\S)|[ ,([–-]+$/g, '')
    .normalize();
}

/** Without what describes the copy. */
export const withoutRelease = (name: string): string =>
  name.replace(/\[[^\]]*\]|\{[^}]*\}/g, '').replace(RELEASE, '');

export interface Named {
  title: string;
  year?: number;
  uniqueIds?: MusicVideoRecord['uniqueIds'];
}

function titleAndYear(name: string): Named {
  const [, title, year] = BRACKETED_YEAR.exec(name) ?? [];
  if (title) return { title: tidy(withoutRelease(title)) || tidy(title), year: Number(year) };
  const bare = withoutRelease(name);
  // The last, so that a title may hold a year; and none that is yet to come, as in "Signal 2077".
  const found = [...bare.matchAll(BARE_YEAR)].findLast(
    (match) => Number(match[1]) <= new Date().getFullYear() + 1,
  );
  if (found) return { title: tidy(bare.slice(0, found.index)), year: Number(found[1]) };
  return { title: tidy(bare) || name };
}

/** `name` has no extension. */
export function parseTitle(name: string): Named {
  const readable = readableName(name);
  const uniqueIds = [...readable.matchAll(ID_TAG)].map(([, type = '', value = ''], index) => ({
    type: type.toLowerCase(),
    value,
    isDefault: index === 0,
  }));
  return { ...titleAndYear(readable), ...(uniqueIds.length > 0 && { uniqueIds }) };
}

/** A film's own folder names it, unless only the file gives a year. */
export function parseMovieName(name: string, ownFolder?: string): Named {
  const fromFile = parseTitle(name);
  if (ownFolder === undefined) return fromFile;
  const fromFolder = parseTitle(ownFolder);
  return fromFile.year && !fromFolder.year ? fromFile : fromFolder;
}

/** `Artist - Title (Year)`. */
export function parseMusicVideoName(name: string): MusicVideoRecord {
  const [, artist, rest] = /^(?:\d{1,3}[ .-]+ )?(.+?)[ _][-–][ _](.+)$/s.exec(readableName(name)) ?? [];
  return artist && rest ? { ...parseTitle(rest), artists: [tidy(artist)] } : parseTitle(name);
}
