import { parseCall, splitOutside, type Call } from './call-syntax.js';

/** Where a label stands, so that `ListItem.*` and `Control.*` know which item and window are meant. */
export interface InfoScope {
  readonly window?: object;
  readonly list?: object;
  readonly item?: object;
  /** The id of the add-on that asks, or whose window it is. It sees less of the screen than others do. */
  readonly addon?: string;
  /** Set in the box's own windows, which alone may show its password. */
  readonly trusted?: boolean;
}

/** Text whose formatting tags are meant as such, because a skin wrote it. */
export interface Formatted {
  markup: string;
  text: string;
}

/** A string is always shown as it is. Numbers are for progress bars and comparisons, and are rounded as text. */
export type InfoValue = string | number | Formatted;

/** Reads a value from signals, so that whatever called it is computed again when the value changes. */
export type Reader<T> = (scope: InfoScope) => T;

/** Gives the value of an info. `args` are those of its name: `Player.Time(hh:mm)` has one. */
export type Provider<T> = (args: readonly string[], scope: InfoScope) => T;

/** Compiles a whole family of infos, such as `Container(id).ListItem(n).*`. Undefined passes it on. */
export type Family<T> = (path: readonly Call[]) => Reader<T> | undefined;

class Infos<T> {
  private readonly providers = new Map<string, Provider<T>>();
  private readonly families: Family<T>[] = [];

  /** Takes providers by name, such as `Player.Title`. Names are matched without regard to case. */
  add(providers: Record<string, Provider<T>>): void {
    for (const [name, provider] of Object.entries(providers))
      this.providers.set(name.toLowerCase(), provider);
  }

  addFamily(family: Family<T>): void {
    this.families.push(family);
  }

  /** Undefined when nothing is known by that name. */
  compile(expression: string): Reader<T> | undefined {
    const path = splitOutside(expression.trim(), '.').map(parseCall);
    const provider = this.providers.get(path.map(({ name }) => name).join('.'));
    if (provider) {
      const args = path.flatMap((call) => call.args);
      return (scope) => provider(args, scope);
    }
    for (const family of this.families) {
      const reader = family(path);
      if (reader) return reader;
    }
    return undefined;
  }
}

/** What skins, JSON-RPC and add-ons can ask about the box. Each feature adds its own. */
export class InfoRegistry {
  readonly labels = new Infos<InfoValue>();
  readonly booleans = new Infos<boolean>();
}

export function textOf(value: InfoValue): string {
  if (typeof value === 'object') return value.text;
  return typeof value === 'number' ? String(Math.round(value)) : value;
}
