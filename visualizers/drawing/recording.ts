// One frame of drawing, as it goes from the stage's thread to the render thread.
import type { Size } from '../../system/display/screen.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import type { Colour, DrawState } from './state.js';

export type { Texture } from './state.js';

export interface TargetOptions {
  /** In pixels, or a share of the stage's size, which it then follows. */
  readonly size: Size | number;
  /** Puts v = 0 at the top of what is drawn, as DirectX does. OpenGL has it at the bottom. */
  readonly topDown?: boolean;
}

/** A vertex is its position and normal in eye space and its u and v, as floats, and then four bytes of colour. */
export const VERTEX_WORDS = 9;

export type Shape = 'points' | 'lines' | 'triangles';

export interface Draw {
  kind: 'draw';
  shape: Shape;
  state: DrawState;
  first: number;
  count: number;
}

export type Command =
  | Draw
  | { kind: 'image'; id: number; bitmap: Bitmap }
  | { kind: 'newTarget'; id: number; options: TargetOptions }
  | { kind: 'delete'; id: number }
  | { kind: 'target'; id: number }
  | { kind: 'clear'; colour?: Colour; depth: boolean }
  | { kind: 'copy'; from: number; to: number };

export interface Recording extends Size {
  vertices: Float32Array<ArrayBuffer>;
  indices: Uint32Array<ArrayBuffer>;
  commands: Command[];
  /** The target that is to be shown. */
  picture?: number;
}
