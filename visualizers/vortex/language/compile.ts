import { compileFunction } from 'node:vm';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import type { Program } from './checked.js';
import { check } from './checker.js';
import { CompileError, Fault } from './errors.js';
import { generate, type Module } from './generator.js';
import { Heap } from './heap.js';
import type { Library } from './library.js';
import { SCRIPT_LIMITS } from './limits.js';
import { parse } from './parser.js';
import { Runtime } from './runtime.js';

/** Whether `call` failed by a slip of the script's, after which it can still be called. */
export const isFault = (error: unknown): error is InputError =>
  error instanceof InputError && error.cause instanceof Fault;

/** A compiled script with its globals. All its errors are InputErrors that begin with the file and the line. */
export class CompiledScript {
  private readonly heap: Heap;
  private readonly program: Program;
  private readonly module: Module;

  /** Built-ins that take long pay `runtime` for it. */
  constructor(
    private readonly name: string,
    source: string,
    library: Library,
    private readonly runtime = new Runtime(),
  ) {
    this.heap = new Heap(runtime);
    try {
      this.program = check(parse(source), library, this.heap);
      const { code, table } = generate(this.program);
      const instantiate = compileFunction(code, ['run', 'table', 'fround', 'imul']) as (
        ...args: unknown[]
      ) => Module;
      this.module = instantiate(runtime, table, Math.fround, Math.imul);
    } catch (error) {
      throw this.located(error);
    }
  }

  has(entry: string): boolean {
    return this.program.entries.has(entry);
  }

  /** Gives the globals their values. */
  setUp(): void {
    try {
      this.run(this.program.setUp);
    } catch (error) {
      // Until its turn comes, a global array or object is null.
      if (!(error instanceof InputError && error.cause instanceof TypeError)) throw error;
      throw this.located(new Error('a global is used here before its declaration has run'));
    }
  }

  /** Runs a function that takes no arguments, if there is one of this name. */
  call(entry: string): unknown {
    return this.run(this.program.entries.get(entry) ?? 0);
  }

  private run(id: number): unknown {
    try {
      this.runtime.fuel = SCRIPT_LIMITS.fuel;
      const result = this.module.routines[id]?.(0);
      this.heap.collect(this.module.globals);
      return result;
    } catch (error) {
      throw this.located(error);
    }
  }

  private located(error: unknown): InputError {
    const { line } = error instanceof CompileError ? error : this.runtime;
    // The stack can run out before the limits do, with very many locals or very wide expressions.
    const message = error instanceof RangeError ? 'it is nested too deeply' : messageOf(error);
    return new InputError(`${this.name}:${line}: ${message}`, { cause: error });
  }
}
