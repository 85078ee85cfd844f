import type { ReadonlySignal } from '@preact/signals-core';

export interface Favourite {
  readonly title: string;
  readonly thumbnail: string;
  /** What it does, as a built-in and its arguments: `PlayMedia` and a path, or `ActivateWindow`, a window and a path. */
  readonly command: { readonly name: string; readonly args: readonly string[] };
}

/** Two favourites are the same when their commands are. Each change resolves once it is on disk. */
export interface Favourites {
  readonly all: ReadonlySignal<readonly Favourite[]>;
  /** Reads `all`, so it is reactive too. */
  has(favourite: Favourite): boolean;
  /** Adds it, or removes it if it is there, as Kodi does. */
  toggle(favourite: Favourite): Promise<void>;
  rename(favourite: Favourite, title: string): Promise<void>;
  move(favourite: Favourite, by: number): Promise<void>;
}
