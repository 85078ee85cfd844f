import type { Expression, TypeSyntax } from './syntax.js';
import type { Tokens } from './tokens.js';

/** Loosest first. Unlike in C, the bitwise operators bind tighter than the comparisons. */
const LEVELS = ['||', '&&', '== != is !is ^^', '< <= > >=', '|', '^', '&', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index] as const)),
);
const ASSIGNMENTS = new Set('= += -= *= /= %= &= |= ^= <<= >>= >>>='.split(' '));
const PREFIXES = new Set('- + ! ~ ++ -- @'.split(' '));

export const atArrayType = (tokens: Tokens): boolean =>
  (tokens.peek().text === 'array' && tokens.symbol(1) === '<') ||
  (tokens.symbol(1) === '[' && tokens.symbol(2) === ']');

export function parseType(tokens: Tokens): TypeSyntax {
  return tokens.nested(() => {
    const { line } = tokens;
    if (tokens.peek().kind !== 'name') throw tokens.unexpected('a type');
    let type: TypeSyntax = { kind: 'named', name: tokens.name(), line };
    if (type.name === 'array' && tokens.accept('<')) {
      tokens.deepen();
      type = { kind: 'array', of: parseType(tokens), line };
      tokens.closeAngle();
    }
    while (tokens.symbol() === '@' || tokens.symbol() === '[') {
      tokens.deepen();
      const kind = tokens.next().text === '@' ? 'handle' : 'array';
      if (kind === 'array') tokens.expect(']');
      type = { kind, of: type, line };
    }
    return type;
  });
}

export function parseArguments(tokens: Tokens): Expression[] {
  tokens.expect('(');
  return tokens.listUntil(')', () => parseExpression(tokens));
}

export function parseBracketed(tokens: Tokens): Expression {
  tokens.expect('(');
  const inner = parseExpression(tokens);
  tokens.expect(')');
  return inner;
}

function parseNamed(tokens: Tokens): Expression {
  const { line } = tokens;
  if (atArrayType(tokens))
    return { kind: 'construct', type: parseType(tokens), args: parseArguments(tokens), line };
  const name = tokens.name();
  return tokens.symbol() === '('
    ? { kind: 'call', name, args: parseArguments(tokens), line }
    : { kind: 'name', name, line };
}

function parsePrimary(tokens: Tokens): Expression {
  const { kind, line } = tokens.peek();
  if (kind === 'name') return parseNamed(tokens);
  if (kind === 'number') return { kind, text: tokens.next().text, line };
  if (kind === 'string') {
    let text = '';
    while (tokens.peek().kind === 'string') text += tokens.next().text;
    return { kind, text, line };
  }
  if (tokens.accept('true')) return { kind: 'bool', value: true, line };
  if (tokens.accept('false')) return { kind: 'bool', value: false, line };
  if (tokens.accept('null')) return { kind: 'null', line };
  if (tokens.accept('{'))
    return { kind: 'list', items: tokens.listUntil('}', () => parseExpression(tokens)), line };
  if (tokens.symbol() === '(') return parseBracketed(tokens);
  throw tokens.unexpected('a value');
}

function parsePostfix(tokens: Tokens): Expression {
  let operand = parsePrimary(tokens);
  for (;;) {
    const [operator, { line }] = [tokens.symbol(), tokens];
    if (tokens.accept('++') || tokens.accept('--')) {
      operand = { kind: 'postfix', operator, operand, line };
    } else if (tokens.accept('[')) {
      operand = { kind: 'index', array: operand, index: parseExpression(tokens), line };
      tokens.expect(']');
    } else if (tokens.accept('.')) {
      const name = tokens.name();
      const args = tokens.symbol() === '(' ? parseArguments(tokens) : undefined;
      operand = { kind: 'member', object: operand, name, args, line };
    } else {
      return operand;
    }
    tokens.deepen();
  }
}

function parsePrefix(tokens: Tokens): Expression {
  if (!PREFIXES.has(tokens.symbol())) return parsePostfix(tokens);
  const { text: operator, line } = tokens.next();
  tokens.deepen();
  return { kind: 'prefix', operator, operand: parsePrefix(tokens), line };
}

function parseBinary(tokens: Tokens, loosest: number): Expression {
  let left = tokens.nested(() => parsePrefix(tokens));
  for (;;) {
    const level = PRECEDENCE.get(tokens.symbol()) ?? -1;
    if (level < loosest) return left;
    const { text: operator, line } = tokens.next();
    tokens.deepen();
    left = {
      kind: 'binary',
      operator,
      left,
      right: tokens.nested(() => parseBinary(tokens, level + 1)),
      line,
    };
  }
}

export function parseExpression(tokens: Tokens): Expression {
  return tokens.nested(() => {
    tokens.deepen();
    const left = parseBinary(tokens, 0);
    const { line } = tokens;
    if (ASSIGNMENTS.has(tokens.symbol()))
      return { kind: 'assignment', operator: tokens.next().text, left, right: parseExpression(tokens), line };
    if (!tokens.accept('?')) return left;
    const yes = parseExpression(tokens);
    tokens.expect(':');
    return { kind: 'conditional', condition: left, yes, no: parseExpression(tokens), line };
  });
}
