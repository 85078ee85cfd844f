/** By the keys of Kodi's `ListItem.setInfo`. The commonest are named here, and the others work too. */
export interface Info {
  title?: string;
  plot?: string;
  genre?: string | readonly string[];
  year?: number;
  /** In seconds. */
  duration?: number;
  /** Such as `movie`, `episode` or `song`. */
  mediatype?: string;
  [key: string]: string | number | boolean | readonly string[] | undefined;
}

/** By the keys of Kodi's `ListItem.addStreamInfo`. */
export interface StreamInfo {
  codec?: string;
  language?: string;
  channels?: number;
  width?: number;
  height?: number;
  aspect?: number;
  /** In seconds. */
  duration?: number;
  stereomode?: string;
  hdrtype?: string;
}

export interface CastMember {
  name: string;
  role?: string;
  thumbnail?: string;
  order?: number;
}

export interface Rating {
  /** Such as `imdb` or `tmdb`. */
  type: string;
  rating: number;
  votes?: number;
  /** This is the one to show. */
  default?: boolean;
}

/** How an item looks, and what is known about it. An image is a URL, a full path, or a texture of the skin. */
export interface ItemDetails {
  label?: string;
  label2?: string;
  thumb?: string;
  icon?: string;
  fanart?: string;
  /** By type, such as `poster` or `clearlogo`. It wins over `thumb`, `icon` and `fanart`. */
  art?: Readonly<Record<string, string | undefined>>;
  info?: { video?: Info; music?: Info; pictures?: Info; game?: Info };
  streamInfo?: { [Type in 'video' | 'audio' | 'subtitle']?: StreamInfo | readonly StreamInfo[] };
  /** Each command is a built-in, such as `RunPlugin(URL)`. */
  contextMenu?: readonly (readonly [label: string, command: string])[];
  /** Paths or URLs. */
  subtitles?: readonly string[];
  mime?: string;
  properties?: Readonly<Record<string, string | number | boolean | undefined>>;
  cast?: readonly CastMember[];
  /** Such as `{ imdb: 'tt0078748' }`. */
  onlineDbIds?: Readonly<Record<string, string>>;
  ratings?: readonly Rating[];
  /** What sorting by date goes by. */
  date?: Date;
  /** Changes nothing: Hearth sends no request ahead to learn a stream's type. */
  contentLookup?: boolean;
  /** Changes nothing: an item never locks the screen. */
  offscreen?: boolean;
}

/** An entry of a folder. */
export interface Item extends ItemDetails {
  /** What is opened, played or run. */
  url: string;
  /** Its `url` is media, or an action that returns `{ play }`. It is then no folder. */
  isPlayable?: boolean;
  /** True unless given. An item that is neither a folder nor playable runs its `url` as a command. */
  isFolder?: boolean;
  /** Details made elsewhere. They replace all of this item's fields but `url`, `isFolder` and `isPlayable`. */
  listItem?: ItemDetails;
}

/** Something to play. */
export interface Media extends ItemDetails {
  url: string;
  /** Sent with each HTTP request for it. */
  headers?: Readonly<Record<string, string>>;
}
