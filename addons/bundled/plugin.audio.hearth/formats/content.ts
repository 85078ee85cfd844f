// What an address can turn out to hold. All text is plain, and all addresses are absolute.

export interface Episode {
  /** Stays the same when the feed changes. */
  key: string;
  title: string;
  summary: string;
  url: string;
  mime?: string;
  isVideo: boolean;
  image?: string;
  seconds?: number;
  /** In milliseconds since 1970. */
  published?: number;
}

export interface Podcast {
  kind: 'podcast';
  title: string;
  summary: string;
  author: string;
  image?: string;
  /** The newest first. */
  episodes: Episode[];
}

export interface Station {
  title: string;
  url: string;
  image?: string;
  groups: string[];
  headers: Record<string, string>;
}

export interface StationList {
  kind: 'list';
  title: string;
  stations: Station[];
}

export interface Stream {
  kind: 'stream';
  title: string;
}

/** An OPML file. */
export interface Outline {
  kind: 'outline';
  feeds: { url: string; title: string }[];
  unusable: number;
}

/** A web page that names its feed. */
export interface Page {
  kind: 'page';
  feed: string;
}

export type Content = Podcast | StationList | Stream | Outline | Page;
