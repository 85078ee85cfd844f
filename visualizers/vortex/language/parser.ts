import { CompileError } from './errors.js';
import { parseExpression, parseType } from './parse-expressions.js';
import { parseBlock, parseDeclarations } from './parse-statements.js';
import type { Expression, Heading, ParameterSyntax, Passing, Script, TypeSyntax } from './syntax.js';
import { Tokens } from './tokens.js';

const DIRECTIONS: Passing[] = ['in', 'out', 'inout'];
const UNSUPPORTED = new Set(['class', 'interface', 'import', 'funcdef', 'namespace']);

function parsePassing(tokens: Tokens): Passing {
  if (!tokens.accept('&')) return 'value';
  const direction = DIRECTIONS.find((word) => word === tokens.peek().text);
  if (direction) tokens.next();
  return direction ?? 'inout';
}

function parseParameter(tokens: Tokens): ParameterSyntax {
  const { line } = tokens;
  const [isConst, type, passing] = [tokens.accept('const'), parseType(tokens), parsePassing(tokens)];
  const name = tokens.peek().kind === 'name' ? tokens.name() : '';
  return {
    line,
    isConst,
    type,
    passing,
    name,
    value: tokens.accept('=') ? parseExpression(tokens) : undefined,
  };
}

function parseHeading(tokens: Tokens, returns: TypeSyntax): Heading {
  const { line } = tokens;
  const name = tokens.name();
  tokens.expect('(');
  if (tokens.peek().text === 'void' && tokens.symbol(1) === ')') tokens.next();
  return { line, name, returns, parameters: tokens.listUntil(')', () => parseParameter(tokens)) };
}

/** `float f(...) {` is a function, and `float[] a(...);` a variable. */
function atFunction(tokens: Tokens): boolean {
  if (tokens.symbol(1) !== '(') return false;
  let ahead = 2;
  for (let open = 1; open > 0; ahead++) {
    if (tokens.peek(ahead).kind === 'end' || tokens.symbol(ahead) === ';') return true;
    open += Number(tokens.symbol(ahead) === '(') - Number(tokens.symbol(ahead) === ')');
  }
  return tokens.symbol(ahead) !== ';' && tokens.symbol(ahead) !== ',';
}

/** An enum is another name for int, and some constants. */
function parseEnum(tokens: Tokens, { aliases, globals }: Script): void {
  const type: TypeSyntax = { kind: 'named', name: 'int', line: tokens.line };
  aliases.push({ name: tokens.name(), type });
  tokens.expect('{');
  let following: Expression = { kind: 'number', text: '0', line: tokens.line };
  tokens.listUntil('}', () => {
    const { line } = tokens;
    const name = tokens.name();
    globals.push({
      line,
      name,
      type,
      isConst: true,
      value: tokens.accept('=') ? parseExpression(tokens) : following,
    });
    const one: Expression = { kind: 'number', text: '1', line };
    following = { kind: 'binary', operator: '+', left: { kind: 'name', name, line }, right: one, line };
  });
}

export function parse(source: string): Script {
  const tokens = new Tokens(source);
  const script: Script = { aliases: [], globals: [], functions: [] };
  while (tokens.peek().kind !== 'end') {
    const { text, line } = tokens.peek();
    if (UNSUPPORTED.has(text)) throw new CompileError(line, `'${text}' is not supported in presets`);
    if (tokens.accept('enum')) {
      parseEnum(tokens, script);
    } else if (tokens.accept('typedef')) {
      script.aliases.push({ type: parseType(tokens), name: tokens.name() });
      tokens.expect(';');
    } else if (!tokens.accept(';')) {
      const [isConst, type] = [tokens.accept('const'), parseType(tokens)];
      if (atFunction(tokens))
        script.functions.push({ ...parseHeading(tokens, type), body: parseBlock(tokens) });
      else for (const global of parseDeclarations(tokens, type, isConst)) script.globals.push(global);
    }
  }
  return script;
}

/** Reads how a built-in is declared, such as `float Sin(float)`. */
export function parseSignature(signature: string): Heading {
  const tokens = new Tokens(signature);
  return parseHeading(tokens, parseType(tokens));
}
