// Info labels, conditions and built-ins share one syntax: Name(argument, "quoted, argument").

/** Splits at each `separator` that stands outside brackets and double quotes. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let quoted = false;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (quoted && char === '\\') at++;
    else if (char === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (char === '(' || char === '[') depth++;
    else if (char === ')' || char === ']') depth = Math.max(0, depth - 1);
    else if (char === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function unquote(argument: string): string {
  const [, key = '', inner] = /^(\w+=)?"(.*)"$/s.exec(argument) ?? [];
  return inner === undefined ? argument : key + inner.replace(/\\(["\\])/g, '$1');
}

export interface Call {
  /** In lower case. */
  name: string;
  args: string[];
}

export function parseCall(text: string): Call {
  const open = text.indexOf('(');
  if (open < 0) return { name: text.trim().toLowerCase(), args: [] };
  const close = text.lastIndexOf(')');
  const inside = text.slice(open + 1, close > open ? close : undefined).trim();
  const args = inside === '' ? [] : splitOutside(inside, ',').map((argument) => unquote(argument.trim()));
  return { name: text.slice(0, open).trim().toLowerCase(), args };
}
