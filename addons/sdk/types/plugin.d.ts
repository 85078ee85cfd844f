import type { Item, Media } from './items.js';

interface ValueOfType {
  string: string;
  number: number;
  boolean: boolean;
  'string[]': readonly string[];
}

/** With `?` a parameter may be missing. A `string[]` takes each value of a name that is repeated. */
export type ParamType = keyof ValueOfType | 'string?' | 'number?' | 'boolean?';

/** One action's parameters, by name. */
export type ParamTypes = Readonly<Record<string, ParamType>> & { action?: never };

/** The values that go with `ParamTypes`. */
export type Params<Types extends ParamTypes> = {
  [Name in keyof Types as Types[Name] extends keyof ValueOfType ? Name : never]: ValueOfType[Types[Name] &
    keyof ValueOfType];
} & {
  [
    Name in keyof Types as Types[Name] extends keyof ValueOfType ? never : Name
  ]?: Types[Name] extends `${infer Type extends keyof ValueOfType}?` ? ValueOfType[Type] : never;
};

/** A list, a generator or an async generator. */
export type Items = Iterable<Item> | AsyncIterable<Item>;

export type SortMethod =
  | 'unsorted'
  | 'label'
  | 'labelIgnoreThe'
  | 'labelIgnoreFolders'
  | 'title'
  | 'titleIgnoreThe'
  | 'sortTitle'
  | 'sortTitleIgnoreThe'
  | 'originalTitle'
  | 'originalTitleIgnoreThe'
  | 'date'
  | 'dateAdded'
  | 'dateTaken'
  | 'year'
  | 'duration'
  | 'size'
  | 'file'
  | 'path'
  | 'track'
  | 'episode'
  | 'artist'
  | 'artistIgnoreThe'
  | 'album'
  | 'albumIgnoreThe'
  | 'genre'
  | 'country'
  | 'studio'
  | 'studioIgnoreThe'
  | 'rating'
  | 'userRating'
  | 'mpaa'
  | 'lastPlayed'
  | 'playCount'
  | 'listeners'
  | 'bitrate';

/** An order, with Kodi's masks for what the labels show under it: `%J` is the date, and `%D` the duration. */
export interface MaskedSortMethod {
  method: SortMethod;
  labelMask?: string;
  label2Mask?: string;
}

/** A folder's items, and how to show them. */
export interface Listing {
  items: Items;
  /** Such as `movies`, `episodes` or `songs`. The skin chooses its views by this. */
  content?: string;
  /** The folder's name in the heading. */
  category?: string;
  /** The orders on offer. The first is used until the viewer chooses. */
  sortMethods?: readonly (SortMethod | MaskedSortMethod)[];
  /** Replaces the open folder instead of going one deeper, as a next page should. */
  updateListing?: boolean;
  /** With false the action runs again when the viewer comes back to the folder. */
  cacheToDisk?: boolean;
  /** The id of one of the skin's views. */
  viewMode?: number;
  /** With false the folder does not open, and the viewer stays in place. */
  succeeded?: boolean;
}

/** A folder, something to play, or nothing from an action that only does something. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function without `return` gives void
export type ActionResult = Items | Listing | { play: Media } | void;

export type Actions = Readonly<Record<string, ParamTypes>> & { root: ParamTypes };

export type Handler<Types extends ParamTypes> = (
  params: Params<Types>,
) => ActionResult | Promise<ActionResult>;

export type Handlers<Declared extends Actions> = { [Name in keyof Declared]: Handler<Declared[Name]> };

export interface Plugin<Declared extends Actions> {
  /** The `plugin://` URL of an action. It is encoded so that it can stand in a built-in. */
  url<Name extends keyof Declared & string>(
    action: Name,
    ...params: Record<string, never> extends Params<Declared[Name]>
      ? [params?: Params<Declared[Name]>]
      : [params: Params<Declared[Name]>]
  ): string;
  /** Calls the handler of the action that this run is for, and hands its result to the box. */
  run(handlers: Handlers<Declared>): Promise<void>;
}

/** Declares a plug-in's actions and their parameters. `root` is the one that opens first. */
export function definePlugin<const Declared extends Actions>(actions: Declared): Plugin<Declared>;
