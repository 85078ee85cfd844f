// The methods of arrays and strings.
import type { Heap } from './heap.js';
import type { Natives } from './library.js';
import type { Type } from './types.js';

/** These may be called on a const array. */
export const READING_METHODS = new Set(['length', 'isEmpty']);

const INSERT_FUEL = 200;

const SIZED: Natives = {
  'uint length()': ({ length }: string | unknown[]) => length,
  'bool isEmpty()': ({ length }: string | unknown[]) => length === 0,
};

function arrayMethods(heap: Heap, element: Type): Natives {
  const { runtime } = heap;
  function insert(array: unknown[], index: number, value: unknown): void {
    runtime.spend(INSERT_FUEL + array.length - runtime.checkIndex(index, array.length + 1));
    heap.resize(array, array.length + 1, element, value);
    if (index < array.length - 1) array.splice(index, 0, array.pop());
  }
  function remove(array: unknown[], index: number): void {
    runtime.spend(array.length - runtime.checkIndex(index, array.length));
    array.splice(index, 1);
  }
  return {
    ...SIZED,
    'void resize(uint)': (array: unknown[], length: number) => heap.resize(array, length, element),
    [`void insertAt(int, ${element.name})`]: insert,
    [`void insertLast(${element.name})`]: (array: unknown[], value: unknown) =>
      insert(array, array.length, value),
    'void removeAt(int)': remove,
    'void removeLast()': (array: unknown[]) => remove(array, array.length - 1),
  };
}

export function methodsOf(type: Type, heap: Heap): Natives {
  if (type.kind === 'array') return arrayMethods(heap, type.element);
  if (type.kind === 'object') return type.host.methods ?? {};
  return type.kind === 'string' ? SIZED : {};
}
