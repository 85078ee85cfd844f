import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { sectionNamed } from '../../system/input/keymap/sections.js';
import { InputError } from '../../system/logging/errors.js';
import { edit, ProfileFile } from '../../system/profiles/profile-file.js';
import { array, object, string, withDefault } from '../../system/rpc/schema.js';
import type { Favourite, Favourites } from './favourites.js';

const FORMAT = {
  version: 1,
  empty: { favourites: [] },
  schema: object({
    favourites: array(
      object({
        title: string(),
        thumbnail: withDefault(string(), ''),
        command: object({ name: string({ minLength: 1 }), args: array(string()) }),
      }),
    ),
  }),
};

/** Flags such as `return` change how a favourite opens, but not what it is. */
function identityOf({ command: { name, args } }: Favourite): string {
  const [first = '', second = ''] = args;
  const builtin = name.toLowerCase();
  if (builtin === 'activatewindow') return JSON.stringify([builtin, sectionNamed(first) ?? first, second]);
  return JSON.stringify(builtin === 'playmedia' ? [builtin, first] : [builtin, ...args]);
}

const isSame = (a: Favourite, b: Favourite): boolean => identityOf(a) === identityOf(b);

export class StoredFavourites implements Favourites {
  readonly all: ReadonlySignal<readonly Favourite[]>;
  private readonly file: ProfileFile<{ favourites: Favourite[] }>;

  constructor(core: Pick<Core, 'profiles' | 'log' | 'notices'>) {
    this.file = new ProfileFile<{ favourites: Favourite[] }>('favourites.json', FORMAT, core);
    this.all = computed(() => this.file.current.content.value.favourites);
  }

  has(favourite: Favourite): boolean {
    return this.all.value.some((other) => isSame(other, favourite));
  }

  toggle(favourite: Favourite): Promise<void> {
    return this.save((all) => {
      const others = all.filter((other) => !isSame(other, favourite));
      return others.length < all.length ? others : [...all, favourite];
    });
  }

  async rename(favourite: Favourite, typed: string): Promise<void> {
    const title = typed.trim();
    if (title === '') throw new InputError('a favourite needs a name');
    await this.save((all) => all.map((other) => (isSame(other, favourite) ? { ...other, title } : other)));
  }

  move(favourite: Favourite, by: number): Promise<void> {
    return this.save((all) => {
      const from = all.findIndex((other) => isSame(other, favourite));
      if (from >= 0) all.splice(Math.max(0, from + by), 0, ...all.splice(from, 1));
      return all;
    });
  }

  private save(change: (all: Favourite[]) => Favourite[]): Promise<void> {
    return edit(this.file.current, ({ favourites }) => ({ favourites: change([...favourites]) }));
  }
}
