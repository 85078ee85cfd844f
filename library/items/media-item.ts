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
}
