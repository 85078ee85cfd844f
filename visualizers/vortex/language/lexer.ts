import { CompileError } from './errors.js';
import { SCRIPT_LIMITS } from './limits.js';

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** Of a string, its value. */
  readonly text: string;
  readonly line: number;
}

/** These count as symbols. */
const KEYWORDS = new Set(
  'break case const continue default do else enum false for if is null return switch true typedef while'.split(
    ' ',
  ),
);
const SPELT_OUT = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['xor', '^^'],
  ['not', '!'],
]);
const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', 0: '\0', '"': '"', "'": "'", '\\': '\\' }),
);
/** DOS editors end a file with it. */
const END_OF_FILE_MARK = '\x1a';

/** In the order in which they are tried. */
const PATTERNS = [
  ['space', /[\s\u200b]+|\/\/[^\n]*|\/\*[^]*?\*\//y],
  ['number', /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?f?/iy],
  ['name', /[a-z_]\w*/iy],
  ['string', /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y],
  ['symbol', /!is\b|\+\+|--|&&|\|\||\^\^|(?:>>>|>>|<<|\/(?!\*)|[-+*%&|^<>=!])=?|[~?:;,.@()[\]{}]/y],
] as const;

function valueOf(quoted: string): string {
  if (quoted.length >= 6 && quoted.startsWith('"""')) return quoted.slice(3, -3);
  // An unknown escape keeps its backslash, which is then most likely part of a Windows path.
  return quoted.slice(1, -1).replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (whole, code: string) => {
    return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? whole);
  });
}

function tokenOf(kind: Token['kind'], text: string, line: number): Token {
  if (kind === 'string') return { kind, text: valueOf(text), line };
  if (KEYWORDS.has(text) || SPELT_OUT.has(text))
    return { kind: 'symbol', text: SPELT_OUT.get(text) ?? text, line };
  return { kind, text, line };
}

function matchAt(source: string, at: number, line: number) {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind, text };
  }
  const [character = ''] = source.slice(at, at + 2);
  if (character === '/') throw new CompileError(line, 'this comment is never closed');
  if (character === '"' || character === "'") throw new CompileError(line, 'this string is never closed');
  throw new CompileError(line, `the character ${JSON.stringify(character)} does not belong here`);
}

export function tokenize(source: string): Token[] {
  if (source.length > SCRIPT_LIMITS.sourceCharacters)
    throw new CompileError(1, `the file has more than ${SCRIPT_LIMITS.sourceCharacters} characters`);
  const tokens: Token[] = [];
  let line = 1;
  for (let at = 0; at < source.length && source[at] !== END_OF_FILE_MARK;) {
    const { kind, text } = matchAt(source, at, line);
    if (kind !== 'space') tokens.push(tokenOf(kind, text, line));
    line += text.split('\n').length - 1;
    at += text.length;
  }
  return tokens;
}
