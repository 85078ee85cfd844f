import { didYouMean } from './nearest.js';
import type { Mistake, Scalar, Table, TomlNode } from './toml-tree.js';

/** What is left on the card in place of a password. */
const STARS = /^\*+$/;
const URL_PASSWORD = /^([a-z][a-z\d+.-]*:\/\/[^/:]*:)(?!\d+\/)([^/]+|.+)(@.*)$/is;
const TRUTHS: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

/** A password in the file. `id` says whose it is, so that it is found again once stars stand in its place. */
export interface Secret {
  id: string;
  value: string;
  node: Scalar;
  /** It is the part of a URL between the user and the host. */
  inUrl: boolean;
}

/** What the sections of one file share. */
export interface Findings {
  mistakes: Mistake[];
  secrets: Secret[];
  /** The secrets that were taken off the card earlier, by id. */
  stored: Readonly<Record<string, string>>;
}

/** So that `time_zone`, `time-zone` and `timezone` are one key. */
export const plainKey = (key: string): string => key.replace(/[\s_-]/g, '');

/** The keys below one heading. Whatever is wrong is reported as it is read, and then counts as absent. */
export class Section<Key extends string> {
  /** False once anything in it is wrong. */
  sound = true;
  readonly line: number;
  private readonly nodes = new Map<Key, TomlNode>();
  private readonly secrets: Secret[] = [];

  /** `explain` goes on from "this key is unknown". */
  constructor(
    table: Table,
    keys: readonly Key[],
    private readonly findings: Findings,
    explain: (typed: string) => string,
  ) {
    this.line = table.line;
    for (const [typed, node] of table.entries) {
      const key = keys.find((known) => plainKey(known) === plainKey(typed));
      const first = key && this.nodes.get(key);
      if (node.kind === 'broken') this.sound = false;
      if (!key)
        this.refuse(
          node,
          `this key is unknown${explain(typed) || didYouMean(typed, keys) || `; here belong ${keys.join(', ')}`}`,
        );
      else if (first)
        this.refuse(node, `${key} was given in line ${first.line} already; is a heading missing?`);
      else this.nodes.set(key, node);
    }
  }

  has(key: Key): boolean {
    return this.nodes.has(key);
  }

  lineOf(key: Key): number {
    return this.nodes.get(key)?.line ?? this.line;
  }

  refuse({ line }: { line: number }, message: string): void {
    this.sound = false;
    if (!this.findings.mistakes.some((told) => told.line === line && told.message === message))
      this.findings.mistakes.push({ line, message });
  }

  /** It keeps quiet when the key is probably there, and misspelt. */
  require(key: Key): void {
    if (!this.has(key) && this.sound) this.refuse(this, `this section needs a line with ${key} = "…"`);
  }

  /** One value counts as a list of one. */
  scalars(key: Key): Scalar[] {
    const node = this.nodes.get(key);
    return (node?.kind === 'list' ? node.members : node ? [node] : []).flatMap(
      (member) => this.scalarOf(key, member) ?? [],
    );
  }

  scalar(key: Key): Scalar | undefined {
    const node = this.nodes.get(key);
    return node && this.scalarOf(key, node);
  }

  /** `read` gives undefined for what does not fit, and `wanted` says what would. */
  read<T>(key: Key, read: (text: string) => T | undefined, wanted: (text: string) => string): T | undefined {
    const node = this.scalar(key);
    const value = node && read(node.text.trim());
    if (node && value === undefined) this.refuse(node, `${key} ${wanted(node.text)}`);
    return value;
  }

  text(key: Key): string | undefined {
    return this.read(
      key,
      (text) => (text && !/\p{Cc}/u.test(text) ? text : undefined),
      () => 'takes one line of text',
    );
  }

  truth(key: Key): boolean | undefined {
    return this.read(key, truthOf, () => 'takes true or false');
  }

  secret(node: Scalar, id: string, value = node.text, inUrl = false): string | undefined {
    if (value === '') return value;
    const real = STARS.test(value) ? this.findings.stored[id] : value;
    if (real === undefined) {
      this.refuse(node, 'this password was taken off the card, and the box does not have it; write it again');
      return undefined;
    }
    this.secrets.push({ id, value: real, node, inUrl });
    return real;
  }

  /** A path or URL, which may hold a login. */
  address(node: Scalar): string | undefined {
    const text = node.text.trim();
    if (!text || /\p{Cc}/u.test(text)) {
      this.refuse(node, 'a path or address is one line of text');
      return undefined;
    }
    const [, before, password, after] = URL_PASSWORD.exec(text) ?? [];
    if (!before || !password || !after) return text;
    const real = this.secret(node, `url ${before}${after}`, password, true);
    return real && before + real + after;
  }

  /** Says that what was read will be stored, so that its passwords may leave the card. */
  accept(): void {
    this.findings.secrets.push(...this.secrets.splice(0));
  }

  private scalarOf(key: Key, node: TomlNode): Scalar | undefined {
    if (node.kind === 'scalar') return node;
    if (node.kind !== 'broken') this.refuse(node, `${key} takes text between quotes, not brackets`);
    return undefined;
  }
}

export function truthOf(text: string): boolean | undefined {
  return Object.entries(TRUTHS).find(([word]) => word === text.toLowerCase())?.[1];
}
