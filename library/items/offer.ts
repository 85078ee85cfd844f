/** What `setInfo` takes, by its keys in lower case. A value has whatever type the add-on gave: facts.ts reads them. */
export type Facts = Readonly<Record<string, unknown>>;

/**
 * An item in an add-on's own words, with their formatting tags. The rest of the MediaItem holds the same as plain
 * text. Its paths have passed the add-on's guard, and the commands of its menu have not.
 */
export interface Offer {
  /** The add-on's id. */
  readonly addon: string;
  readonly label: string;
  readonly label2: string;
  /** By their names in lower case. */
  readonly properties: Readonly<Record<string, string>>;
  readonly mime?: string;
  readonly video?: Facts;
  readonly music?: Facts;
  readonly picture?: Facts;
  readonly ratings?: Readonly<Record<string, { rating: number; votes: number }>>;
  readonly uniqueIds?: Readonly<Record<string, string>>;
  readonly resume?: { position: number; total: number };
  readonly subtitles?: string[];
  readonly contextMenu?: { label: string; command: string }[];
  /** What a plug-in has resolved the item's path to. */
  readonly stream?: string;
  /** Whether it came with a label or tags. Only then does Kodi show it to clients in place of the path. */
  readonly streamIsDescribed?: boolean;
}
