// Adds to what the tags say: NFO files, scrapers and local art.
import type { FileEntry } from '../../../system/files/files.js';
import { readableName } from '../../../system/files/names.js';
import { childPath, nameOf, resolvePath } from '../../../system/files/paths.js';
import { embeddedCoverUrl } from '../../art/image-url.js';
import { withoutArticle } from '../../items/natural-order.js';
import { isUrl } from '../../items/paths.js';
import type { Source } from '../../library.js';
import type { Nfo } from '../../nfo/parse-nfo.js';
import { readNfo } from '../../nfo/read-nfo.js';
import { searchKey } from '../../query/keys.js';
import type { Job } from '../../scanner/job.js';
import type { ArtistName } from '../../tags/artist-names.js';
import {
  stated,
  type Art,
  type ArtOffer,
  type Facts,
  type FoundAlbum,
  type FoundArtist,
  type FoundSong,
} from '../records.js';
import { songFacts, VARIOUS_ARTISTS_ID, type Grouping } from './albums.js';
import { LocalArt } from './local-art.js';
import type { Lookups } from './lookups.js';
import { albumFromNfo, artistFromNfo } from './nfo.js';
import type { Sought } from './scraper.js';
import { hasArtistId, storedArtistId } from './stored.js';

export interface Listing {
  path: string;
  files: FileEntry[];
}

/** A folder of songs, and those around it that lie in its source. */
export interface Setting {
  source: Source;
  songs: Listing;
  /** The same folder, unless that is a disc's. */
  album: Listing;
  above?: Listing;
  disc?: number;
}

const looseName = (name = ''): string => searchKey(withoutArticle(name).replace(/, the$/i, ''));

/** A scraper's word on these would make another album or artist of what the tags name. */
const withoutNames = (facts: Facts = {}): Facts =>
  stated({ ...facts, title: undefined, artists: undefined, displayartist: undefined });

/** The tags and the NFO file overrule a scraper, whose images follow theirs. */
function underLocal(scraped: Facts, local: Facts): Facts {
  const offers = [...(local.offers ?? []), ...(scraped.offers ?? [])];
  return { ...withoutNames(scraped), ...local, ...(offers.length > 0 && { offers }) };
}

/** The first image on offer of each type. */
function artOnOffer(folder: string, offers: ArtOffer[] = []): Art {
  const located = (url: string) => (isUrl(url) || url.startsWith('/') ? url : resolvePath(folder, url));
  return Object.fromEntries(offers.toReversed().map(({ arttype, url }) => [arttype, located(url)]));
}

export class Describer {
  /** Each artist is described once in a job, however many albums they have. */
  private readonly described = new Set<string>();
  private readonly artistNfos = new Map<string, Promise<Nfo | undefined>>();
  /** The MusicBrainz ids that the album scraper has given, by the artist's name. */
  private readonly scrapedIds = new Map<string, string | undefined>();

  constructor(private readonly job: Job) {}

  async albums(setting: Setting, groupings: Grouping[], lookups: Lookups): Promise<FoundAlbum[]> {
    const nfo = await this.nfoIn(setting.album, 'album');
    const said = nfo?.roots[0] && albumFromNfo(nfo.roots[0]);
    const titled = groupings.filter(({ facts }) => facts.title);
    const albums: FoundAlbum[] = [];
    for (const grouping of groupings) {
      const { title = '', displayartist: artist, musicbrainzalbumid: musicBrainzId } = grouping.facts;
      const isAlone = groupings.length === 1 || (titled.length === 1 && title !== '');
      const own = title && (isAlone || looseName(said?.title) === looseName(title)) ? said : undefined;
      const sought = { type: 'album', title, artist, musicBrainzId } as const;
      const scraped = title
        ? await lookups.factsOf(grouping.identity, sought, own || isAlone ? nfo : undefined)
        : {};
      for (const { name, musicBrainzId } of scraped.artists ?? [])
        this.scrapedIds.set(looseName(name), musicBrainzId);
      const isGuessed = grouping.songs.every((song) => song.isGuessed);
      const facts = underLocal(scraped, { ...grouping.facts, ...(isGuessed ? own : withoutNames(own)) });
      const found = this.withArt(setting, grouping, isAlone);
      albums.push({ ...found, facts, art: { ...artOnOffer(found.folder, facts.offers), ...found.art } });
    }
    return albums;
  }

  async artists(setting: Setting, albums: FoundAlbum[], lookups: Lookups): Promise<FoundArtist[]> {
    const artists: FoundArtist[] = [];
    for (const name of albums.flatMap(({ facts }) => facts.artists ?? [])) {
      // The folder of an album that is named after its artist is not the artist's.
      const isEponymous = albums.some(({ facts }) => looseName(facts.title) === looseName(name.name));
      const places = [setting.above, isEponymous ? undefined : setting.album];
      const artist = await this.artist(
        lookups,
        name,
        places.flatMap((place) => place ?? []),
      );
      if (artist) artists.push(artist);
    }
    return artists;
  }

  private async artist(
    lookups: Lookups,
    name: ArtistName,
    places: Listing[],
  ): Promise<FoundArtist | undefined> {
    const home = await this.homeOf(name, places);
    const folder = home?.place.path ?? '';
    const key = `${name.name}\n${folder}`;
    if (this.described.has(key)) return undefined;
    this.described.add(key);
    // The tags of another album may have identified the artist, and a scraper must not overrule them.
    const knownId =
      name.musicBrainzId ?? this.job.read((connection) => storedArtistId(connection, name.name));
    const musicBrainzId = knownId ?? this.scrapedIds.get(looseName(name.name));
    const sought = { type: 'artist', title: name.name, musicBrainzId } as const;
    const scraped = knownId === VARIOUS_ARTISTS_ID ? {} : await lookups.factsOf(name.name, sought, home?.nfo);
    const own = withoutNames(home?.nfo?.roots[0] && artistFromNfo(home.nfo.roots[0]));
    // Two artists with one id would be taken for one.
    const isTaken = this.job.read((connection) => hasArtistId(connection, scraped.musicbrainzartistid));
    const facts = underLocal(
      knownId || isTaken ? { ...scraped, musicbrainzartistid: undefined } : scraped,
      own,
    );
    if (!home && Object.keys(facts).length === 0) return undefined;
    // The next scan finds the artist by the id in the tags.
    if (name.musicBrainzId) facts.musicbrainzartistid = name.musicBrainzId;
    const local = home && new LocalArt(folder, home.place.files).own(name.name);
    return { name, folder, facts, art: { ...artOnOffer(folder, facts.offers), ...local } };
  }

  /** The folder that is named after the artist, or whose artist.nfo names them. */
  private async homeOf({ name, sortName }: ArtistName, places: Listing[]) {
    const spellings = [name, sortName ?? name].map(looseName);
    for (const place of places) {
      if (!this.artistNfos.has(place.path)) this.artistNfos.set(place.path, this.nfoIn(place, 'artist'));
      const nfo = await this.artistNfos.get(place.path);
      const claims = [readableName(nameOf(place.path)), nfo?.roots[0]?.text('name')];
      if (claims.some((claim) => claim && spellings.includes(looseName(claim)))) return { place, nfo };
    }
    return undefined;
  }

  /** A song has a cover of its own only where the covers within an album differ. */
  private withArt(setting: Setting, { identity, facts, songs }: Grouping, isAlone: boolean) {
    const { path } = setting.songs;
    const beside = new LocalArt(path, setting.songs.files);
    const local = isAlone ? new LocalArt(setting.album.path, setting.album.files).own(facts.title) : {};
    const discThumb = isAlone && setting.disc !== undefined ? beside.own().thumb : undefined;
    const covered = songs.filter(({ coverBytes }) => coverBytes !== undefined);
    const embedded = (name: string) => embeddedCoverUrl(childPath(path, name));
    const differ = new Set(covered.map(({ coverBytes }) => coverBytes)).size > 1;
    const thumb = local.thumb ?? discThumb ?? (covered[0] && embedded(covered[0].name));
    return {
      identity,
      folder: setting.album.path,
      art: { ...local, ...(thumb && { thumb }), ...(discThumb && { [`thumb${setting.disc}`]: discThumb }) },
      songs: songs.map((song): FoundSong => {
        const own = differ && song.coverBytes !== undefined ? embedded(song.name) : beside.ofSong(song.name);
        return {
          path: childPath(path, song.name),
          facts: songFacts(song),
          art: own ? { thumb: own } : {},
        };
      }),
    };
  }

  private async nfoIn({ path, files }: Listing, type: Sought['type']): Promise<Nfo | undefined> {
    const file = files.find(({ name }) => name.toLowerCase() === `${type}.nfo`);
    return file && readNfo(this.job, childPath(path, file.name), type);
  }
}
