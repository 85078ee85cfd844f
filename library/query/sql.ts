/** A piece of SQL with the values of its parameters. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly unknown[] = [],
  ) {}
}

/** For text of our own, such as a column's name. Never for what a user gave. */
export const raw = (text: string): Sql => new Sql(text);

/** A tag for templates: another `Sql` is joined in, and any other value is bound as a parameter. */
export function sql(strings: TemplateStringsArray, ...parts: unknown[]): Sql {
  let text = strings[0] ?? '';
  const values: unknown[] = [];
  for (const [index, part] of parts.entries()) {
    text += (part instanceof Sql ? part.text : '?') + (strings[index + 1] ?? '');
    values.push(...(part instanceof Sql ? part.values : [part]));
  }
  return new Sql(text, values);
}

export const ALWAYS = raw('1');
export const NEVER = raw('0');

/** Joins in halves, because SQLite limits the depth of an expression and a chain is as deep as it is long. */
function combine(parts: readonly Sql[], word: Sql, empty: Sql): Sql {
  if (parts.length < 2) return parts[0] ? sql`(${parts[0]})` : empty;
  const half = parts.length >> 1;
  return sql`(${combine(parts.slice(0, half), word, empty)} ${word} ${combine(parts.slice(half), word, empty)})`;
}

export const allOf = (parts: readonly Sql[]): Sql => combine(parts, raw('AND'), ALWAYS);
export const anyOf = (parts: readonly Sql[]): Sql => combine(parts, raw('OR'), NEVER);

/** A column of milliseconds since 1970 as `YYYY-MM-DD hh:mm:ss`, the form in which filters compare times. */
export const localTime = (column: string): string => `datetime(${column} / 1000, 'unixepoch', 'localtime')`;
