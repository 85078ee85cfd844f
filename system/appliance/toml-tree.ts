// smol-toml stops at the first mistake and keeps no positions. So the structure is read here, a statement at a
// time, and smol-toml decodes the strings.
import { parse } from 'smol-toml';

export interface Mistake {
  /** From 1. It is 0 for one that concerns the whole file. */
  line: number;
  /** Never holds text from the file, any of which may be a password. */
  message: string;
}

/** Numbers and truth values stay as they were typed, so that a password such as 00123456 keeps its zeros. */
export interface Scalar {
  kind: 'scalar';
  line: number;
  text: string;
  /** Offsets in the file's text: of the character after the `=`, `[` or `,` before it, and of its own end. */
  start: number;
  end: number;
}
export interface List {
  kind: 'list';
  line: number;
  members: TomlNode[];
}
export interface Table {
  kind: 'table';
  line: number;
  /** In the order of the file. Keys are in lower case, dotted ones are joined, and one may come several times. */
  entries: [key: string, value: TomlNode][];
}
/** Stands for a value that could not be read, and has been reported. */
export interface Broken {
  kind: 'broken';
  line: number;
}
export type TomlNode = Scalar | List | Table | Broken;

const BLANKS = /[^\S\r\n]*/y;
const BLANK_LINES = /(?:\s|#[^\r\n]*)*/y;
const LINE_END = /[^\S\r\n]*(?:#[^\r\n]*)?(?=[\r\n]|$)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const HEADER = /\[\[?[^[\]\r\n]+\]\]?/y;
const KEY = /[^=#[\]{},\r\n]+=/y;
const QUOTES = /["'“”„‘’‚«»]/g;
const STRINGS = [/"""[^]*?"{3,5}/y, /'''[^]*?'{3,5}/y, /"(?:[^"\\\r\n]|\\.)*"/y, /'[^'\r\n]*'/y];
/** Curly quotes from a word processor, and a Windows path whose last backslash swallows the closing quote. */
const LOOSE_STRINGS = [
  /["“”„«»][^\r\n]*?["“”«»](?=[^\S\r\n]*(?:[#,\]}\r\n]|$))/y,
  /['‘’‚][^\r\n]*?['‘’](?=[^\S\r\n]*(?:[#,\]}\r\n]|$))/y,
];
const BARE = /[^#\r\n]*[^#\s]/y;
const NESTED_BARE = /[^#,=[\]{}\r\n]*[^#,=[\]{}\s]/y;
const DEEPEST = 8;

class Unreadable extends Error {}

/** Backslashes that make no sense as escapes, as in "\\nas\films", are meant as they stand. */
function decodeString(typed: string): string {
  const isLong = /^("""|''')/.test(typed);
  try {
    const text = parse(`text = ${typed}`).text as string;
    const isShare = /^"\\\\[^\\]/.test(typed);
    if (isLong || !(isShare || /\p{Cc}/u.test(text))) return text;
  } catch {
    if (isLong) throw new Unreadable('this text has a backslash that TOML does not allow');
  }
  return typed.slice(1, -1);
}

const keyOf = (typed: string): string =>
  typed
    .replace(QUOTES, '')
    .replace(/\s*\.\s*/g, '.')
    .trim()
    .toLowerCase();

class Reader {
  readonly mistakes: Mistake[] = [];
  private at = 0;
  private counted = { at: 0, line: 1 };

  constructor(private readonly text: string) {}

  document(): Table {
    const root = this.newTable();
    let section = root;
    for (this.take(BLANK_LINES); this.at < this.text.length; this.take(BLANK_LINES)) {
      const { line } = this;
      try {
        if (this.text[this.at] === '[') {
          // Even below a broken heading, a Wi-Fi password must not be taken for the box's own.
          section = this.newTable();
          root.entries.push([this.heading(), section]);
        } else this.entry(section, 0);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.mistakes.push({ line, message: error.message });
        if (this.line === line) this.take(REST_OF_LINE);
      }
    }
    return root;
  }

  private get line(): number {
    const breaks = this.text.slice(this.counted.at, this.at).match(/\r\n?|\n/g)?.length ?? 0;
    this.counted = { at: this.at, line: this.counted.line + breaks };
    return this.counted.line;
  }

  private newTable(): Table {
    return { kind: 'table', line: this.line, entries: [] };
  }

  private take(...patterns: RegExp[]): string | undefined {
    for (const pattern of patterns) {
      pattern.lastIndex = this.at;
      const found = pattern.exec(this.text)?.[0];
      if (found === undefined) continue;
      this.at += found.length;
      return found;
    }
    return undefined;
  }

  private heading(): string {
    const typed = this.take(HEADER);
    if (typed === undefined || this.take(LINE_END) === undefined)
      throw new Unreadable(
        'a heading stands alone between brackets, like [wifi]; the lines below it were skipped',
      );
    return keyOf(typed.replace(/[[\]]/g, ''));
  }

  private entry(table: Table, depth: number): void {
    const key = this.take(KEY);
    if (key === undefined) throw new Unreadable('a line should look like key = "value", or begin with #');
    const entry: Table['entries'][number] = [keyOf(key.slice(0, -1)), { kind: 'broken', line: this.line }];
    table.entries.push(entry);
    const value = this.value(depth);
    if (depth === 0 && this.take(LINE_END) === undefined)
      throw new Unreadable('something follows the value; a quote inside a text is written \\"');
    entry[1] = value;
  }

  private value(depth: number, start = this.at): TomlNode {
    if (depth > DEEPEST) throw new Unreadable('there are too many brackets');
    this.take(BLANKS);
    const { line } = this;
    if (this.take(/\[/y)) {
      const members: TomlNode[] = [];
      this.sequence(']', (from) => members.push(this.value(depth + 1, from)));
      return { kind: 'list', line, members };
    }
    if (this.take(/\{/y)) {
      const table = this.newTable();
      this.sequence('}', () => this.entry(table, depth + 1));
      return table;
    }
    return { kind: 'scalar', line, text: this.scalar(depth), start, end: this.at };
  }

  private scalar(depth: number): string {
    const proper = this.take(...STRINGS);
    if (proper !== undefined) return decodeString(proper);
    const loose = this.take(...LOOSE_STRINGS);
    if (loose !== undefined)
      return decodeString(/^['‘’‚]/.test(loose) ? `'${loose.slice(1, -1)}'` : `"${loose.slice(1, -1)}"`);
    if (this.text.charAt(this.at).match(QUOTES)) throw new Unreadable('the closing quote is missing');
    const bare = this.take(depth === 0 ? BARE : NESTED_BARE);
    if (bare === undefined) throw new Unreadable('the value is missing');
    if (this.text[this.at] === '#') throw new Unreadable('a value with # in it needs quotes around it');
    return bare;
  }

  private sequence(close: string, member: (start: number) => unknown): void {
    for (let mayGoOn = true; ;) {
      const start = this.at;
      this.take(BLANK_LINES);
      if (this.text[this.at] === close) break;
      if (!mayGoOn || this.at === this.text.length)
        throw new Unreadable(`a comma or the closing ${close} is missing`);
      member(start);
      this.take(BLANK_LINES);
      mayGoOn = this.take(/,/y) !== undefined;
    }
    this.at++;
  }
}

/** A section is an entry of the root, whether its heading has one pair of brackets or two. */
export function readToml(text: string): { root: Table; mistakes: Mistake[] } {
  const reader = new Reader(text);
  return { root: reader.document(), mistakes: reader.mistakes };
}
