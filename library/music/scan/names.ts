// What folder and file names say of a song that has no tags.
import { readableName } from '../../../system/files/names.js';
import { withoutExtension } from '../../items/paths.js';
import { artistNames } from '../../tags/artist-names.js';
import type { Byline, SongTags } from '../../tags/song-tags.js';

const DISC_FOLDER = /^(?:cd|dis[ck])[ ._-]*(\d{1,3})(?!\d)/i;
/** `3 Title` could be a title, so a single digit needs a dot or a dash after it. */
const NUMBERED = /^(?:(\d{1,2})[-.](?=\d\d))?(\d{2,3}|\d(?= ?[-.] ))[ ._)-]+(?=\S)/;
const YEAR = /^[([]?((?:19|20)\d\d)(?:[)\]]| -) (?:- )?(?=.)|\s*[([]((?:19|20)\d\d)[)\]]$/;
const DASH = ' - ';

export function discOfFolder(name: string): number | undefined {
  const disc = DISC_FOLDER.exec(name)?.[1];
  return disc === undefined ? undefined : Number(disc);
}

const spaced = (name: string): string => (name.includes(' ') ? name : name.replaceAll('_', ' ')).trim();

/** `Artist - Name`, or the name alone. */
function byArtist(text: string): { artist?: string; name: string } {
  const at = text.indexOf(DASH);
  return at > 0 ? { artist: text.slice(0, at), name: text.slice(at + DASH.length) } : { name: text };
}

function takeYear(text: string): { year?: string; rest: string } {
  const [match = '', leading, trailing] = YEAR.exec(text) ?? [];
  return { year: leading ?? trailing, rest: text.replace(match, '') || text };
}

function takeNumber(text: string): { disc?: number; track?: number; rest: string } {
  const [match, disc, track] = NUMBERED.exec(text) ?? [];
  if (match === undefined) return { rest: text };
  return { disc: disc ? Number(disc) : undefined, track: Number(track), rest: text.slice(match.length) };
}

function readFileName(name: string) {
  const first = takeNumber(spaced(withoutExtension(readableName(name))));
  const { artist, name: rest } = byArtist(first.rest);
  const number = first.track === undefined ? takeNumber(rest) : { ...first, rest };
  return { artist, disc: number.disc, track: number.track, title: number.rest };
}

function readFolderName(name: string) {
  const outer = takeYear(name);
  const { artist, name: rest } = byArtist(outer.rest);
  const inner = takeYear(rest);
  return { artist, album: inner.rest, year: outer.year ?? inner.year };
}

const bylineOf = (shown = ''): Byline => ({
  shown,
  sorted: '',
  artists: artistNames({ shown: [shown], listed: [], ids: [], sorted: [] }),
});

/**
 * Fills in a missing title and disc number. Only a song with neither artist nor album takes those from its folders,
 * since one with an artist alone is a single. `folders` lead from the source to the song.
 */
export function withNames(song: SongTags, folders: readonly string[], fileName: string): SongTags {
  const { tags, byline } = song;
  const folderDisc = discOfFolder(folders.at(-1) ?? '');
  if (tags.title && (tags.album ?? byline.shown)) return { ...song, tags: { disc: folderDisc, ...tags } };
  const file = readFileName(fileName);
  const named = { title: file.title, track: file.track, disc: file.disc ?? folderDisc, ...tags };
  if (tags.album ?? byline.shown) return { ...song, tags: named };

  const above = folders
    .slice(0, folderDisc === undefined ? undefined : -1)
    .map((name) => spaced(readableName(name)));
  const folder = readFolderName(above.at(-1) ?? '');
  const albumArtist = folder.artist ?? above.at(-2);
  return {
    ...song,
    tags: { album: folder.album, releaseDate: folder.year, ...named },
    byline: bylineOf(file.artist ?? albumArtist),
    albumByline: song.albumByline.shown ? song.albumByline : bylineOf(albumArtist),
  };
}
