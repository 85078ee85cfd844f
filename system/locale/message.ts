/** Text for the viewer, not yet translated. */
export interface Message {
  readonly english: string;
  readonly values: readonly (string | number | Message)[];
}

/**
 * Names an entry of strings.po by its English text, which must be a literal: a test checks that each has
 * an entry. `{0}`, `{1}` and so on stand for the values.
 */
export function msg(english: string, ...values: (string | number | Message)[]): Message {
  return { english, values };
}
