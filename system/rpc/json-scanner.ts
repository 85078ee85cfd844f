import { MAX_DEPTH } from './limits.js';

const code = (character: string) => character.charCodeAt(0);
const [QUOTE, BACKSLASH] = [code('"'), code('\\')];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [code('{'), code('}'), code('['), code(']')];

/** Follows the nesting of JSON byte by byte, without parsing it. */
export class JsonScanner {
  depth = 0;
  private inString = false;
  private escaped = false;

  /** Whatever stands outside an array or object is passed over. */
  take(byte: number): void {
    if (this.inString) {
      this.inString = this.escaped || byte !== QUOTE;
      this.escaped = !this.escaped && byte === BACKSLASH;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      this.depth++;
    } else if (this.depth > 0) {
      if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) this.depth--;
      this.inString = byte === QUOTE;
    }
  }
}

export function isTooDeep(text: string): boolean {
  const scanner = new JsonScanner();
  for (let index = 0; index < text.length; index++) {
    scanner.take(text.charCodeAt(index));
    if (scanner.depth > MAX_DEPTH) return true;
  }
  return false;
}
