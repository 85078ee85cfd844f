import type { Offer } from './offer.js';

export type MediaKind = 'video' | 'audio' | 'picture' | 'playlist' | 'folder' | 'other';

/** What a file says about itself. */
export interface Tags {
  title?: string;
  artists?: string[];
  albumArtists?: string[];
  album?: string;
  genres?: string[];
  year?: number;
  track?: number;
  disc?: number;
  comment?: string;
  /** In seconds. */
  duration?: number;
  /** As precise as the file gives it: `2001`, `2001-02` or `2001-02-03`. */
  releaseDate?: string;
  originalDate?: string;
  totalDiscs?: number;
  discTitle?: string;
  compilation?: boolean;
  lyrics?: string;
  bpm?: number;
  moods?: string[];
  /** Names by role, such as `Composer`. */
  credits?: Record<string, string[]>;
  musicBrainz?: {
    track?: string;
    album?: string;
    releaseGroup?: string;
    artists?: string[];
    albumArtists?: string[];
  };
  /** In kilobits per second. */
  bitrate?: number;
  sampleRate?: number;
  channels?: number;
}

/** How far a file has been watched. */
export interface WatchState {
  playCount: number;
  /** Milliseconds since 1970. */
  lastPlayed?: number;
  /** In seconds. */
  resume?: { position: number; total: number };
}

export type EntryType =
  'movie' | 'set' | 'tvshow' | 'season' | 'episode' | 'musicvideo' | 'artist' | 'album' | 'song';

/** Names something in the scanned library. */
export interface Entry {
  readonly type: EntryType;
  readonly id: number;
}

export interface Actor {
  name: string;
  role: string;
  order: number;
  thumbnail?: string;
}

export interface Streams {
  video: {
    codec: string;
    width: number;
    height: number;
    aspect: number;
    duration: number;
    hdrType?: string;
    language?: string;
    stereoMode?: string;
  }[];
  audio: { codec: string; channels: number; language: string }[];
  subtitle: { language: string }[];
}

/** What the library knows beyond tags. An entry's title, year, genres and duration are in its `tags`. */
export interface Details {
  /** Or an artist's or album's description. */
  plot?: string;
  tagline?: string;
  originalTitle?: string;
  /** From 0 to 10. */
  rating?: number;
  votes?: number;
  userRating?: number;
  /** The default one of its unique ids, at whatever site. */
  uniqueId?: string;
  mpaa?: string;
  /** `YYYY-MM-DD`. */
  premiered?: string;
  directors?: string[];
  writers?: string[];
  studios?: string[];
  countries?: string[];
  showTitle?: string;
  season?: number;
  episode?: number;
  /** The show of a season or episode, the set of a movie, or the album of a song. */
  parent?: Entry;
  /** How many episodes, movies or songs a folder holds, and how many of them were watched. */
  held?: { total: number; watched: number };
  /** Only from `Collection.item`. */
  cast?: Actor[];
  streams?: Streams;
}

/** A file, folder or stream, as lists, playlists, the player and JSON-RPC all see it. */
export interface MediaItem {
  /** An absolute path or a URL. A folder's ends with a slash. */
  readonly path: string;
  readonly label: string;
  readonly kind: MediaKind;
  /** In bytes. */
  readonly size?: number;
  /** Milliseconds since 1970. */
  readonly modified?: number;
  /** Absent until the file's tags have been read. */
  readonly tags?: Tags;
  /** Images by Kodi's art types (`thumb`, `poster`, `fanart`), each a path that `Library.readImage` takes. */
  readonly art: Readonly<Record<string, string>>;
  readonly watched?: WatchState;
  /** Set for what is in the scanned library. */
  readonly entry?: Entry;
  readonly details?: Details;
  /** Set for what an add-on has listed, queued or resolved. */
  readonly offer?: Offer;
}
