// What tags, NFO files, scrapers and clients say of music. The names are those of JSON-RPC's properties.
import type { ArtistName } from '../tags/artist-names.js';

export type MusicType = 'artist' | 'album' | 'song';

export interface MusicEntry {
  type: MusicType;
  id: number;
}

/** Paths or URLs, by art type. */
export type Art = Record<string, string>;

/** An image that an NFO file or a scraper has on offer. */
export interface ArtOffer {
  arttype: string;
  url: string;
  previewurl?: string;
}

interface Described {
  title?: string;
  genre?: string[];
  mood?: string[];
}

interface Released extends Described {
  artists?: ArtistName[];
  displayartist?: string;
  sortartist?: string;
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. */
  releasedate?: string;
  originaldate?: string;
  /** From 0 to 10. */
  rating?: number;
  userrating?: number;
  votes?: number;
}

interface Documented {
  description?: string;
  style?: string[];
  type?: string;
  offers?: ArtOffer[];
}

export interface ArtistFacts extends Described, Documented {
  musicbrainzartistid?: string;
  sortname?: string;
  gender?: string;
  disambiguation?: string;
  born?: string;
  formed?: string;
  died?: string;
  disbanded?: string;
  instrument?: string[];
  yearsactive?: string[];
}

export interface AlbumFacts extends Released, Documented {
  musicbrainzalbumid?: string;
  musicbrainzreleasegroupid?: string;
  theme?: string[];
  albumlabel?: string;
  albumstatus?: string;
  compilation?: boolean;
  isboxset?: boolean;
}

export interface SongFacts extends Released {
  /** Names by role. */
  credits?: Record<string, string[]>;
  track?: number;
  disc?: number;
  disctitle?: string;
  /** In seconds. */
  duration?: number;
  comment?: string;
  lyrics?: string;
  musicbrainztrackid?: string;
  bpm?: number;
  samplerate?: number;
  bitrate?: number;
  channels?: number;
  /** Milliseconds since 1970. */
  dateadded?: number;
}

export type Facts = ArtistFacts & AlbumFacts & SongFacts;

export interface FoundSong {
  path: string;
  facts: SongFacts;
  art: Art;
}

/** An artist who has a folder of their own, or whom a scraper knows. */
export interface FoundArtist {
  name: ArtistName;
  folder: string;
  facts: ArtistFacts;
  art: Art;
}

/** The part of an album that lies in one folder. */
export interface FoundAlbum {
  identity: string;
  /** The album's own folder, which is above those of its discs. */
  folder: string;
  facts: AlbumFacts;
  art: Art;
  songs: FoundSong[];
}

/** What a job of the scanner tells the main thread. */
export interface MusicChange extends MusicEntry {
  change: 'added' | 'updated' | 'removed';
}

/** Without the members that are undefined, so that spreading it overwrites only what it says. */
export function stated<T extends object>(facts: T): Partial<T> {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)) as Partial<T>;
}
