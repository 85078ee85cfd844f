import koffi from 'koffi';
import { InputError, messageOf } from '../../logging/errors.js';

/** A typed array is passed by its address, so a function may also write to it. */
export type Pointer = bigint | ArrayBufferView | null;

interface Arguments {
  int: number;
  uint: number;
  float: number;
  intptr: number;
  uint64: number | bigint;
  str: string;
  'void *': Pointer;
}

interface Results {
  void: undefined;
  int: number;
  uint: number;
  intptr: number;
  uint64: number | bigint;
  str: string | null;
  'void *': bigint | null;
}

/** The C type of the result, then those of the parameters. */
type Signature = readonly [keyof Results, ...(keyof Arguments)[]];

type Bound<S extends Signature> = S extends readonly [unknown, ...infer P extends (keyof Arguments)[]]
  ? (...args: { [I in keyof P]: Arguments[P[I]] }) => Results[S[0]]
  : never;

const RTLD_LAZY = 0x1;
const RTLD_NODELETE = 0x1000;
const dlopen = koffi.load('libdl.so.2').func('dlopen', 'void *', ['str', 'int']);

function load(soname: string, debianPackage: string) {
  try {
    // koffi unloads a library when its thread ends, under the feet of the threads that a GL driver has started.
    dlopen(soname, RTLD_LAZY | RTLD_NODELETE);
    return koffi.load(soname);
  } catch (error) {
    throw new InputError(
      `${soname} cannot be loaded; install it with "sudo apt install ${debianPackage}" (${messageOf(error)})`,
    );
  }
}

/** Loads a system library and gives its functions, with TypeScript types that follow from their C types. */
export function bind<const T extends Record<string, Signature>>(
  soname: string,
  debianPackage: string,
  signatures: T,
): { [Name in keyof T]: Bound<T[Name]> } {
  const library = load(soname, debianPackage);
  const functions = Object.entries(signatures).map(([name, [result, ...parameters]]) => [
    name,
    library.func(name, result, parameters),
  ]);
  return Object.fromEntries(functions) as { [Name in keyof T]: Bound<T[Name]> };
}

/** Runs a function that writes one integer through a pointer, and gives that integer. */
export function readInt(write: (slot: Int32Array) => unknown): number {
  const slot = new Int32Array(1);
  write(slot);
  return slot[0] ?? 0;
}
