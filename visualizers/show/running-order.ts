import type { Preset } from './presets.js';

const anyOf = (presets: Preset[]): Preset | undefined => presets[Math.floor(Math.random() * presets.length)];

/** Says which preset comes next. Those that have failed are passed over. */
export class RunningOrder {
  readonly presets: Preset[];
  private readonly transitions: Preset[];
  /** It stays as it is, so that Previous leads back, and each preset comes once before any comes again. */
  private readonly shuffled: Preset[];

  /** `failed` holds editions. */
  constructor(
    files: Preset[],
    private readonly failed: ReadonlySet<string>,
  ) {
    this.presets = files.filter(({ isTransition }) => !isTransition);
    this.transitions = files.filter(({ isTransition }) => isTransition);
    this.shuffled = this.presets
      .map((preset) => ({ preset, place: Math.random() }))
      .sort((first, second) => first.place - second.place)
      .map(({ preset }) => preset);
  }

  withPath(path: string): Preset | undefined {
    return [...this.presets, ...this.transitions].find((file) => file.path === path);
  }

  withId(id: string | undefined): Preset | undefined {
    return this.working(this.presets).find((preset) => preset.id === id);
  }

  /** It goes round, and ends with `from` itself if no other works. */
  after(from: Preset | undefined, direction: 1 | -1, shuffled: boolean): Preset | undefined {
    const order = shuffled ? this.shuffled : this.presets;
    const facing = direction === 1 ? order : order.toReversed();
    const next = facing.findIndex(({ id }) => id === from?.id) + 1;
    return this.working([...facing.slice(next), ...facing.slice(0, next)])[0];
  }

  anyBut(other: Preset | undefined): Preset | undefined {
    return anyOf(this.working(this.presets).filter(({ id }) => id !== other?.id));
  }

  anyTransition(): Preset | undefined {
    return anyOf(this.working(this.transitions));
  }

  private working(files: Preset[]): Preset[] {
    return files.filter(({ edition }) => !this.failed.has(edition));
  }
}
