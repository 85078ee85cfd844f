import { MAX_DEPTH } from './limits.js';

const code = (character: string) => character.charCodeAt(0);
const [QUOTE, BACKSLASH] = [code('"'), code('\\')];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [code('{'), code('}'), code('['), code(']')];

/** Follows the nesting of JSON byte by byte, without parsing it. */
export class JsonScanner {
  /** The closing brackets that are due, innermost last. */
  private readonly due: number[] = [];
  private inString = false;
  private escaped = false;

  get depth(): number {
    return this.due.length;
  }

  /** Whatever stands outside an array or object is passed over. */
  take(byte: number): void {
    if (this.inString) {
      this.inString = this.escaped || byte !== QUOTE;
      this.escaped = !this.escaped && byte === BACKSLASH;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      this.due.push(byte === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY);
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      // It also closes what was left open inside it, so that one broken message does not swallow the next.
      const index = this.due.lastIndexOf(byte);
      if (index >= 0) this.due.length = index;
    } else {
      this.inString = byte === QUOTE && this.depth > 0;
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
