import type { HostObject } from './library.js';
import { SCRIPT_LIMITS } from './limits.js';
import type { Runtime } from './runtime.js';
import { hasIdentity, zeroOf, type Type } from './types.js';

const ELEMENT_BYTES = 8;
/** What an array and an object count as before they hold anything. */
const HEADER_BYTES = 256;
const OBJECT_BYTES = 2048;
const TOO_MUCH = `it takes more than ${SCRIPT_LIMITS.memoryBytes / 2 ** 20} MB of memory`;

/**
 * Makes and counts a script's arrays, strings and objects. While a call runs, its fuel bounds what it can make.
 * Between calls only the globals hold anything, so that is when what is still in use gets measured.
 */
export class Heap {
  /** What was in use when last measured, and all that has been made since. */
  private bytes = 0;
  private lastLine = 1;
  private readonly objects = new Map<unknown, { object: HostObject; bytes: number }>();
  private hasNewObjects = false;

  constructor(readonly runtime: Runtime) {}

  create(type: Type): unknown {
    if (!hasIdentity(type)) return zeroOf(type);
    if (type.kind !== 'object') return this.adopt([]);
    const bytes = OBJECT_BYTES + (type.host.bytes ?? 0);
    this.take(bytes);
    const object = type.host.create?.() ?? {};
    this.objects.set(object, { object, bytes });
    this.hasNewObjects = true;
    return object;
  }

  adopt(array: unknown[]): unknown[] {
    this.take(HEADER_BYTES + ELEMENT_BYTES * array.length);
    return array;
  }

  /** `filler` is what new elements are copies of. */
  resize(array: unknown[], length: number, element: Type, filler?: unknown): unknown[] {
    const before = array.length;
    if (length * ELEMENT_BYTES > SCRIPT_LIMITS.memoryBytes)
      throw new Error(`an array of ${length} elements is too large: ${TOO_MUCH}`);
    this.take(ELEMENT_BYTES * Math.max(0, length - before));
    array.length = length;
    if (!hasIdentity(element)) return array.fill(filler ?? zeroOf(element), before);
    for (let at = before; at < length; at++)
      array[at] = filler === undefined ? this.create(element) : this.clone(filler, element);
    return array;
  }

  clone(value: unknown, type: Type): unknown {
    if (type.kind === 'array' && !hasIdentity(type.element)) return this.adopt((value as unknown[]).slice());
    return hasIdentity(type) ? this.copy(this.create(type), value, type) : value;
  }

  /** Between arrays or objects of one type. */
  copy(to: unknown, from: unknown, type: Type): unknown {
    if (type.kind === 'object') type.host.copy?.(to as never, from as never);
    if (type.kind !== 'array') return to;
    const [target, source] = [to as unknown[], from as unknown[]];
    this.take(ELEMENT_BYTES * source.length);
    target.length = source.length;
    const isDeep = hasIdentity(type.element);
    for (let at = 0; at < source.length; at++)
      target[at] = isDeep ? this.clone(source[at], type.element) : source[at];
    return to;
  }

  join(first: string, second: string): string {
    const length = first.length + second.length;
    if (length > SCRIPT_LIMITS.stringLength)
      throw new Error(`a string has more than ${SCRIPT_LIMITS.stringLength} characters`);
    this.take(2 * (HEADER_BYTES + length));
    return first + second;
  }

  /** Releases the objects that the globals no longer reach, and throws if the rest is too much. */
  collect(globals: () => unknown[]): void {
    if (!this.hasNewObjects && this.bytes <= SCRIPT_LIMITS.memoryBytes) return;
    const reached = new Set<unknown>();
    this.bytes = this.measure(globals(), reached);
    this.hasNewObjects = false;
    for (const { object } of this.objects.values()) {
      if (reached.has(object)) continue;
      object.release?.();
      this.objects.delete(object);
    }
    if (this.bytes <= SCRIPT_LIMITS.memoryBytes) return;
    this.runtime.line = this.lastLine;
    throw new Error(TOO_MUCH);
  }

  private measure(value: unknown, reached: Set<unknown>): number {
    if (typeof value === 'string') return 2 * value.length;
    if (typeof value !== 'object' || value === null || reached.has(value)) return 0;
    reached.add(value);
    if (!Array.isArray(value)) return this.objects.get(value)?.bytes ?? 0;
    const own = HEADER_BYTES + ELEMENT_BYTES * value.length;
    if (typeof value[0] === 'number' || typeof value[0] === 'boolean') return own;
    return value.reduce<number>((sum, item) => sum + this.measure(item, reached), own);
  }

  /** A byte costs one unit of fuel. */
  private take(bytes: number): void {
    this.bytes += bytes;
    this.lastLine = this.runtime.line;
    if (bytes > this.runtime.fuel && this.bytes > SCRIPT_LIMITS.memoryBytes) throw new Error(TOO_MUCH);
    this.runtime.spend(bytes);
  }
}
