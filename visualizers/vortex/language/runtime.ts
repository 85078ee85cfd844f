import { Fault } from './errors.js';
import { SCRIPT_LIMITS } from './limits.js';

/** What generated code calls to stay within bounds. */
export class Runtime {
  fuel = 0;
  /** Of the statement that is running. */
  line = 1;

  spend(fuel: number): void {
    if ((this.fuel -= fuel) < 0) throw new Error('it runs for too long: is this loop or recursion endless?');
  }

  enter(depth: number, fuel: number): void {
    if (depth > SCRIPT_LIMITS.callDepth)
      throw new Error(`its calls go more than ${SCRIPT_LIMITS.callDepth} deep`);
    this.spend(fuel);
  }

  /** Goes on with the caller's line. */
  returned<Result>(result: Result, line: number): Result {
    this.line = line;
    return result;
  }

  checkIndex(index: number, length: number): number {
    if (index >= 0 && index < length) return index;
    throw new Fault(`the index ${index} is outside an array of length ${length}`);
  }

  get(array: unknown[], index: number): unknown {
    return array[this.checkIndex(index, array.length)];
  }

  set(array: unknown[], index: number, value: unknown): unknown {
    return (array[this.checkIndex(index, array.length)] = value);
  }

  divisor(value: number): number {
    if (value === 0) throw new Fault('an integer is divided by zero');
    return value;
  }

  present(handle: unknown): unknown {
    if (handle === null) throw new Fault('this handle is null');
    return handle;
  }
}
