import type { Size } from '../../system/display/screen.js';
import { VERTEX_WORDS, type Command, type Draw, type Recording, type Shape } from './recording.js';
import type { DrawState } from './state.js';

const FIRST_CAPACITY = 4096;

function isSame(first: DrawState, second: DrawState): boolean {
  const within = (some: DrawState, other: DrawState) =>
    (Object.keys(some) as (keyof DrawState)[]).every((key) => some[key] === other[key]);
  return first === second || (within(first, second) && within(second, first));
}

/** Gathers one frame from all the scenes on stage. */
export class Recorder {
  size: Size = { width: 1, height: 1 };
  floats = new Float32Array(FIRST_CAPACITY * VERTEX_WORDS);
  /** The same memory, for the colours. */
  words = new Uint32Array(this.floats.buffer);
  indices = new Uint32Array(FIRST_CAPACITY);
  vertexCount = 0;
  indexCount = 0;
  private commands: Command[] = [];
  private lastId = 0;

  get commandCount(): number {
    return this.commands.length;
  }

  newId(): number {
    return ++this.lastId;
  }

  add(command: Command): void {
    this.commands.push(command);
  }

  roomForVertices(count: number): void {
    const needed = (this.vertexCount + count) * VERTEX_WORDS;
    if (needed <= this.words.length) return;
    const larger = new Uint32Array(2 * needed);
    larger.set(this.words);
    this.words = larger;
    this.floats = new Float32Array(larger.buffer);
  }

  /** Counts `count` more indices as drawn, and returns where in `indices` the caller is to write them. */
  draw(shape: Shape, state: DrawState, count: number): number {
    const first = this.indexCount;
    this.indexCount += count;
    if (this.indexCount > this.indices.length) {
      const larger = new Uint32Array(2 * this.indexCount);
      larger.set(this.indices);
      this.indices = larger;
    }
    const last = this.commands.at(-1);
    if (last?.kind === 'draw' && last.shape === shape && isSame(last.state, state)) {
      last.count += count;
      last.state = state;
    } else if (count > 0) {
      this.commands.push({ kind: 'draw', shape, state, first, count } satisfies Draw);
    }
    return first;
  }

  /** Takes back what was drawn since there were `commandCount` commands. What was made or deleted stays. */
  dropDrawing(commandCount: number): void {
    this.commands = this.commands.filter(({ kind }, index) => index < commandCount || kind !== 'draw');
  }

  finish(picture?: number): Recording {
    const vertices = new Float32Array(this.words.slice(0, this.vertexCount * VERTEX_WORDS).buffer);
    const recording = { ...this.size, vertices, indices: this.indices.slice(0, this.indexCount), picture };
    this.vertexCount = this.indexCount = 0;
    return { ...recording, commands: this.commands.splice(0) };
  }
}
