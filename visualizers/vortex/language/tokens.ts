import { CompileError } from './errors.js';
import { tokenize, type Token } from './lexer.js';
import { SCRIPT_LIMITS } from './limits.js';

/** The parser's place in a script. */
export class Tokens {
  private readonly tokens: Token[];
  private readonly end: Token;
  private at = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
    this.end = { kind: 'end', text: '', line: this.tokens.at(-1)?.line ?? 1 };
  }

  get line(): number {
    return this.peek().line;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  /** Empty where the token is no symbol. */
  symbol(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'symbol' ? text : '';
  }

  next(): Token {
    return this.tokens[this.at++] ?? this.end;
  }

  accept(symbol: string): boolean {
    if (this.symbol() !== symbol) return false;
    this.at++;
    return true;
  }

  expect(symbol: string): void {
    if (this.accept(symbol)) return;
    // A semicolon is missed at the end of what came before.
    throw this.unexpected(`'${symbol}'`, symbol === ';' ? this.peek(-1).line : this.line);
  }

  /** Takes one `>`, also from the `>>` of `array<array<int>>`. */
  closeAngle(): void {
    if (this.symbol().startsWith('>>'))
      this.tokens[this.at] = { ...this.peek(), text: this.symbol().slice(1) };
    else this.expect('>');
  }

  name(): string {
    if (this.peek().kind !== 'name') throw this.unexpected('a name');
    return this.next().text;
  }

  /** Reads items with commas between them, and the symbol that closes them. */
  listUntil<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(read());
      if (this.symbol() !== close && !this.accept(',')) throw this.unexpected(`',' or '${close}'`);
    }
    return items;
  }

  /** Counts a level until the `nested` around it ends. Every later pass recurses as deep as the tree is. */
  deepen(): void {
    if (++this.depth > SCRIPT_LIMITS.nesting)
      throw new CompileError(this.line, `this is nested more than ${SCRIPT_LIMITS.nesting} deep`);
  }

  nested<Result>(read: () => Result): Result {
    const { depth } = this;
    const result = read();
    this.depth = depth;
    return result;
  }

  unexpected(wanted: string, line = this.line): CompileError {
    const { kind, text } = this.peek();
    const found = kind === 'end' ? 'the end of the file' : kind === 'string' ? 'a string' : `'${text}'`;
    return new CompileError(line, `expected ${wanted}, but found ${found}`);
  }
}
