// What an NFO file, a file name or a scraper says of a video, and what the video library stores.
import type { Actor, Streams, WatchState } from '../items/media-item.js';

export interface Rating {
  name: string;
  /** From 0 to 10. */
  rating: number;
  votes: number;
  isDefault: boolean;
}

export interface VideoRecord {
  title: string;
  originalTitle?: string;
  sortTitle?: string;
  plot?: string;
  plotOutline?: string;
  tagline?: string;
  year?: number;
  /** `YYYY-MM-DD`. For an episode, when it was first aired. */
  premiered?: string;
  /** In seconds. */
  runtime?: number;
  mpaa?: string;
  trailer?: string;
  top250?: number;
  userRating?: number;
  ratings?: Rating[];
  uniqueIds?: { type: string; value: string; isDefault: boolean }[];
  genres?: string[];
  countries?: string[];
  studios?: string[];
  tags?: string[];
  directors?: string[];
  writers?: string[];
  cast?: Actor[];
  /** Milliseconds since 1970. */
  dateAdded?: number;
  /** Paths or URLs, by art type. */
  art?: Record<string, string>;
  /** Further images on offer, from the `<thumb>` and `<fanart>` tags. */
  availableArt?: { type: string; url: string; preview?: string; season?: number }[];
  streams?: Streams;
  /** From an NFO file. It applies only to a file that has no watch state of its own yet. */
  watched?: WatchState;
}

export interface MovieRecord extends VideoRecord {
  set?: { name: string; overview?: string; art?: Record<string, string> };
  showLinks?: string[];
}

export interface ShowRecord extends VideoRecord {
  status?: string;
  episodeGuide?: string;
  seasons?: { season: number; name?: string; art?: Record<string, string> }[];
}

export interface EpisodeRecord extends VideoRecord {
  season: number;
  episode: number;
  /** Where a special belongs among the other episodes. */
  displaySeason?: number;
  displayEpisode?: number;
  productionCode?: string;
}

export interface MusicVideoRecord extends VideoRecord {
  artists?: string[];
  album?: string;
  track?: number;
}
