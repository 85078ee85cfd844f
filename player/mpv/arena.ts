import koffi, { type TypeObject } from 'koffi';
import { pathBytes } from '../../system/files/names.js';
import type { Pointer } from './libmpv.js';

/** Native memory for values that point at each other, freed all at once. */
export class Arena {
  private readonly blocks: Pointer[] = [];

  /** Runs `use` with an arena that ends when it returns. */
  static during<T>(use: (arena: Arena) => T): T {
    const arena = new Arena();
    try {
      return use(arena);
    } finally {
      arena.free();
    }
  }

  /** Copies values into a C array, and returns its address. */
  put(type: TypeObject | string, ...values: unknown[]): Pointer {
    const block = this.allocate(koffi.sizeof(type) * Math.max(1, values.length));
    for (const [index, value] of values.entries())
      koffi.encode(block, index * koffi.sizeof(type), type, value);
    return block;
  }

  text(text: string): Pointer {
    const bytes = pathBytes(`${text}\0`);
    const block = this.allocate(bytes.length);
    koffi.encode(block, 'uint8_t', bytes, bytes.length);
    return block;
  }

  free(): void {
    for (const block of this.blocks.splice(0)) koffi.free(block);
  }

  private allocate(bytes: number): Pointer {
    const block = koffi.alloc('uint8_t', bytes) as Pointer;
    this.blocks.push(block);
    return block;
  }
}
