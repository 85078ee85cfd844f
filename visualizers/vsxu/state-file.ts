// The syntax of a state: one command a line, its words apart by spaces. Nothing here knows the modules.
import { InputError } from '../../system/logging/errors.js';

export const MAX_COMPONENTS = 2000;
export const MAX_COMMANDS = 30_000;

export interface Address {
  readonly component: string;
  readonly parameter: string;
}

interface Assignment extends Address {
  readonly line: number;
  readonly text: string;
}

export interface StateFile {
  readonly components: { line: number; identifier: string; name: string }[];
  readonly settings: Assignment[];
  /** In the order in which they are drawn. Like all addresses here, they are past the aliases of macros. */
  readonly connections: { line: number; to: Address; from: Address }[];
  /** One in a pool plays only while a master channel calls for that pool. */
  readonly sequences: (Assignment & { pool?: string })[];
  readonly masterChannels: { line: number; text: string }[];
  readonly scripts: number[];
  readonly unknown: { line: number; command: string }[];
}

/** How many words must follow each command that we act on. */
const WORDS = new Map([
  ['component_create', 2],
  ['param_set', 2],
  ['ps64', 2],
  ['param_connect', 4],
  ['param_alias', 6],
  ['pseq_p inject', 3],
  ['seq_pool pseq_inject', 4],
  ['mseq_channel inject', 1],
]);
const TWO_WORDS = /^(pseq_p|seq_pool|mseq_channel)$/;
/** These matter to an editor only. A macro is no more than a prefix of names, and its aliases. */
const LAYOUT =
  /^(meta_set|macro_create|component_(pos|size)|cpp|note_\w+|break|(seq_pool|mseq_channel) \w+)$/;
const COMMENT = /^([;#]|\/\/|$)/;

const keyOf = ({ component, parameter }: Address): string => `${component} ${parameter}`;

class Reader {
  readonly file: StateFile = {
    components: [],
    settings: [],
    connections: [],
    sequences: [],
    masterChannels: [],
    scripts: [],
    unknown: [],
  };
  commands = 0;
  private readonly aliases = new Map<string, Address>();

  constructor(private readonly name: string) {}

  read(text: string, line: number): void {
    const words = text.normalize().split(/\s+/);
    const length = TWO_WORDS.test(words[0]?.toLowerCase() ?? '') ? 2 : 1;
    const command = words.splice(0, length).join(' ').toLowerCase();
    const needed = WORDS.get(command);
    if (++this.commands > MAX_COMMANDS) this.fail(line, `a state has at most ${MAX_COMMANDS} commands`);
    if (needed === undefined) {
      if (command.startsWith('vsxl_')) this.file.scripts.push(line);
      else if (!LAYOUT.test(command)) this.file.unknown.push({ line, command });
      return;
    }
    if (words.length < needed) this.fail(line, `${command} needs ${needed} words after it`);
    this.act(command, words, line);
  }

  /** An alias may be declared after its use, so this comes last. */
  resolveAliases(): void {
    const { connections, settings, sequences } = this.file;
    for (const connection of connections) {
      connection.to = this.resolve(connection.to, connection.line);
      connection.from = this.resolve(connection.from, connection.line);
    }
    for (const entry of [...settings, ...sequences]) Object.assign(entry, this.resolve(entry, entry.line));
  }

  private act(command: string, words: string[], line: number): void {
    const { file } = this;
    const word = (index: number) => words[index] ?? '';
    const address = (index: number): Address => ({ component: word(index), parameter: word(index + 1) });
    switch (command) {
      case 'component_create':
        if (file.components.push({ line, identifier: word(0), name: word(1) }) > MAX_COMPONENTS)
          this.fail(line, `a state has at most ${MAX_COMPONENTS} components`);
        break;
      case 'param_set':
        file.settings.push({ line, ...address(0), text: words.slice(2).join(' ') });
        break;
      case 'ps64':
        file.settings.push({ line, ...address(0), text: Buffer.from(word(2), 'base64').toString() });
        break;
      case 'param_connect':
        file.connections.push({ line, to: address(0), from: address(2) });
        break;
      case 'param_alias':
        this.aliases.set(keyOf(address(2)), address(4));
        break;
      case 'pseq_p inject':
        file.sequences.push({ line, ...address(0), text: word(2) });
        break;
      case 'seq_pool pseq_inject':
        file.sequences.push({ line, pool: word(0), ...address(1), text: word(3) });
        break;
      case 'mseq_channel inject':
        file.masterChannels.push({ line, text: word(1) });
    }
  }

  private resolve(address: Address, line: number): Address {
    const MAX_NESTING = 64;
    let reached = address;
    for (let step = 0; step < MAX_NESTING; step++) {
      const next = this.aliases.get(keyOf(reached));
      if (!next) return reached;
      reached = next;
    }
    return this.fail(line, `the alias ${address.parameter} of ${address.component} leads to no parameter`);
  }

  private fail(line: number, problem: string): never {
    throw new InputError(`${this.name}:${line}: ${problem}`);
  }
}

export function readStateFile(name: string, text: string): StateFile {
  const reader = new Reader(name);
  for (const [index, line] of text.split('\n').entries())
    if (!COMMENT.test(line.trim())) reader.read(line.trim(), index + 1);
  if (reader.commands === reader.file.unknown.length)
    throw new InputError(`${name}: it is not a VSXu state, for no line of it is one of their commands`);
  reader.resolveAliases();
  return reader.file;
}
