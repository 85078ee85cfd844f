import {
  atArrayType,
  parseArguments,
  parseBracketed,
  parseExpression,
  parseType,
} from './parse-expressions.js';
import type { Case, Declaration, Statement, TypeSyntax } from './syntax.js';
import type { Tokens } from './tokens.js';

function atDeclaration(tokens: Tokens): boolean {
  if (tokens.symbol() === 'const') return true;
  if (tokens.peek().kind !== 'name') return false;
  return tokens.peek(1).kind === 'name' || tokens.symbol(1) === '@' || atArrayType(tokens);
}

/** The names that follow a type, up to the semicolon. */
export function parseDeclarations(tokens: Tokens, type: TypeSyntax, isConst: boolean): Declaration[] {
  const declarations: Declaration[] = [];
  do {
    const { line } = tokens;
    const declaration: Declaration = { line, name: tokens.name(), type, isConst };
    if (tokens.accept('=')) declaration.value = parseExpression(tokens);
    else if (tokens.symbol() === '(')
      declaration.value = { kind: 'construct', type, args: parseArguments(tokens), line };
    declarations.push(declaration);
  } while (tokens.accept(','));
  tokens.expect(';');
  return declarations;
}

function parseSimple(tokens: Tokens): Statement {
  const { line } = tokens;
  if (tokens.accept(';')) return { kind: 'block', body: [], line };
  if (atDeclaration(tokens)) {
    const isConst = tokens.accept('const');
    return {
      kind: 'declarations',
      declarations: parseDeclarations(tokens, parseType(tokens), isConst),
      line,
    };
  }
  const expression = parseExpression(tokens);
  tokens.expect(';');
  return { kind: 'expression', expression, line };
}

function parseUntil(tokens: Tokens, ends: string[]): Statement[] {
  const body: Statement[] = [];
  while (!ends.includes(tokens.symbol())) {
    if (tokens.peek().kind === 'end') throw tokens.unexpected("'}'");
    body.push(parseStatement(tokens));
  }
  return body;
}

export function parseBlock(tokens: Tokens): Statement[] {
  tokens.expect('{');
  const body = parseUntil(tokens, ['}']);
  tokens.next();
  return body;
}

function parseFor(tokens: Tokens, line: number): Statement {
  tokens.expect('(');
  const start = parseSimple(tokens);
  const condition = tokens.symbol() === ';' ? undefined : parseExpression(tokens);
  tokens.expect(';');
  const steps = tokens.listUntil(')', () => parseExpression(tokens));
  return { kind: 'loop', start, condition, steps, body: parseStatement(tokens), line };
}

function parseDo(tokens: Tokens, line: number): Statement {
  const body = parseStatement(tokens);
  tokens.expect('while');
  const condition = parseBracketed(tokens);
  tokens.expect(';');
  return { kind: 'loop', condition, steps: [], body, testsLast: true, line };
}

function parseSwitch(tokens: Tokens, line: number): Statement {
  const subject = parseBracketed(tokens);
  const cases: Case[] = [];
  tokens.expect('{');
  while (!tokens.accept('}')) {
    const label = tokens.accept('case') ? parseExpression(tokens) : undefined;
    if (!label && !tokens.accept('default')) throw tokens.unexpected("'case' or 'default'");
    tokens.expect(':');
    cases.push({ label, body: parseUntil(tokens, ['case', 'default', '}']) });
  }
  return { kind: 'switch', subject, cases, line };
}

function parseStatement(tokens: Tokens): Statement {
  return tokens.nested((): Statement => {
    tokens.deepen();
    const [symbol, { line }] = [tokens.symbol(), tokens];
    if (symbol === '{') return { kind: 'block', body: parseBlock(tokens), line };
    if (tokens.accept('for')) return parseFor(tokens, line);
    if (tokens.accept('do')) return parseDo(tokens, line);
    if (tokens.accept('switch')) return parseSwitch(tokens, line);
    if (tokens.accept('while'))
      return {
        kind: 'loop',
        condition: parseBracketed(tokens),
        steps: [],
        body: parseStatement(tokens),
        line,
      };
    if (tokens.accept('if')) {
      const [condition, yes] = [parseBracketed(tokens), parseStatement(tokens)];
      return {
        kind: 'if',
        condition,
        yes,
        no: tokens.accept('else') ? parseStatement(tokens) : undefined,
        line,
      };
    }
    if (symbol !== 'return' && symbol !== 'break' && symbol !== 'continue') return parseSimple(tokens);
    tokens.next();
    const value = symbol === 'return' && tokens.symbol() !== ';' ? parseExpression(tokens) : undefined;
    tokens.expect(';');
    return symbol === 'return' ? { kind: symbol, value, line } : { kind: symbol, line };
  });
}
