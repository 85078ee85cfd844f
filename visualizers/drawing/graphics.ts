import { mat3, mat4 } from 'gl-matrix';
import type { Size } from '../../system/display/screen.js';
import { InputError } from '../../system/logging/errors.js';
import { LIMITS } from './limits.js';
import { ASSEMBLIES, type Primitive } from './primitives.js';
import type { Recorder } from './recorder.js';
import { VERTEX_WORDS, type Texture } from './recording.js';
import { FIRST_STATE, type Colour, type DrawState } from './state.js';
import { Textures } from './textures.js';

/** Arrays with three, three, two and four numbers a vertex. Where one is absent, the current value is used. */
export interface Mesh {
  readonly positions: ArrayLike<number>;
  readonly normals?: ArrayLike<number>;
  readonly texCoords?: ArrayLike<number>;
  readonly colours?: ArrayLike<number>;
  /** Without them, the vertices are taken in order. */
  readonly indices?: ArrayLike<number>;
}

type Matrix = Float32Array & Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 12 | 13 | 14, number>;

const OPAQUE_WHITE = 0xffffffff;
const byteOf = (level: number): number => (level >= 1 ? 255 : level > 0 ? (level * 255 + 0.5) | 0 : 0);

/**
 * Immediate-mode drawing for one scene. Vertices are moved to eye space here, so that a change of the matrix or the
 * colour does not end a batch: only one of the state, the shape or the target does.
 */
export class Graphics {
  readonly textures: Textures;
  /** What the scene draws on unless it says otherwise. It has v = 0 at its top. */
  readonly picture: Texture;
  /** From object to eye space. Change it in place with gl-matrix, though not between `begin` and `end`. */
  readonly model = mat4.create() as Matrix;
  /** To go back to an earlier state, assign it. */
  state = FIRST_STATE;
  target: Texture;
  private previous?: Texture;
  private readonly stack = Array.from({ length: LIMITS.stackDepth }, () => mat4.create());
  private depth = 0;
  private readonly normalMatrix = mat3.create() as Matrix;
  private needsNormals = false;
  private primitive?: Primitive;
  private runStart = 0;
  private frameStart = { vertices: 0, indices: 0, commands: 0 };
  private packedColour = OPAQUE_WHITE;
  private u = 0;
  private v = 0;
  private normalX = 0;
  private normalY = 0;
  private normalZ = 1;

  constructor(private readonly recorder: Recorder) {
    this.textures = new Textures(recorder);
    this.target = this.picture = this.textures.target({ size: 1, topDown: true });
  }

  /** Of the stage, which changes to hold the frame rate. */
  get size(): Size {
    return this.recorder.size;
  }

  /** The scene's picture as the last frame left it, from the frame after the first call on. */
  previousPicture(): Texture {
    return (this.previous ??= this.textures.target({ size: 1, topDown: true }));
  }

  /** For the stage. */
  beginFrame(): void {
    const { vertexCount, indexCount, commandCount } = this.recorder;
    this.frameStart = { vertices: vertexCount, indices: indexCount, commands: commandCount };
    if (this.previous) this.textures.copy(this.picture, this.previous);
    mat4.identity(this.model);
    this.state = FIRST_STATE;
    this.primitive = undefined;
    this.packedColour = OPAQUE_WHITE;
    this.depth = this.u = this.v = 0;
    this.normal(0, 0, 1);
    this.drawOn(this.picture);
    this.clear([0, 0, 0, 1]);
  }

  set(changes: Partial<DrawState>): void {
    this.state = { ...this.state, ...changes };
  }

  /** A texture that is no target takes the drawing and keeps none of it. */
  drawOn(target: Texture): void {
    this.target = target;
    this.recorder.add({ kind: 'target', id: target.id });
    this.checkCommands();
  }

  /** Without a colour, only the depth is cleared. */
  clear(colour?: Colour, depth = true): void {
    this.recorder.add({ kind: 'clear', colour, depth });
    this.checkCommands();
  }

  /** Saves the model matrix. */
  push(): void {
    const saved = this.stack[this.depth];
    if (!saved) throw new InputError(`it pushes more than ${LIMITS.stackDepth} matrices`);
    mat4.copy(saved, this.model);
    this.depth++;
  }

  /** One too many does nothing. */
  pop(): void {
    if (this.depth > 0) mat4.copy(this.model, this.stack[--this.depth] as mat4);
  }

  colour(red: number, green: number, blue: number, alpha = 1): void {
    this.packedColour =
      (byteOf(red) | (byteOf(green) << 8) | (byteOf(blue) << 16) | (byteOf(alpha) << 24)) >>> 0;
  }

  texCoord(u: number, v: number): void {
    this.u = u;
    this.v = v;
  }

  normal(x: number, y: number, z: number): void {
    this.normalX = x;
    this.normalY = y;
    this.normalZ = z;
  }

  /** The state must not change until `end`. */
  begin(primitive: Primitive): void {
    const { lights, textureFrom, effect } = this.state;
    this.primitive = primitive;
    this.runStart = this.recorder.vertexCount;
    this.needsNormals = lights.length > 0 || textureFrom !== undefined || effect !== undefined;
    if (this.needsNormals) mat3.normalFromMat4(this.normalMatrix, this.model);
  }

  vertex(x: number, y: number, z: number): void {
    const { recorder, model: m } = this;
    if (recorder.vertexCount - this.frameStart.vertices >= LIMITS.verticesPerFrame)
      throw new InputError(`it draws more than ${LIMITS.verticesPerFrame} vertices in a frame`);
    recorder.roomForVertices(1);
    const { floats } = recorder;
    const at = recorder.vertexCount++ * VERTEX_WORDS;
    floats[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
    floats[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    floats[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
    floats[at + 6] = this.u;
    floats[at + 7] = this.v;
    recorder.words[at + 8] = this.packedColour;
    if (!this.needsNormals) return;
    const { normalMatrix: n, normalX, normalY, normalZ } = this;
    floats[at + 3] = n[0] * normalX + n[3] * normalY + n[6] * normalZ;
    floats[at + 4] = n[1] * normalX + n[4] * normalY + n[7] * normalZ;
    floats[at + 5] = n[2] * normalX + n[5] * normalY + n[8] * normalZ;
    if (this.state.textureFrom !== 'object') return;
    floats[at + 6] = x;
    floats[at + 7] = y;
  }

  /** `indices` count from the first vertex since `begin`. One that is out of range stands for the first. */
  end(indices?: ArrayLike<number>): void {
    const { recorder, runStart, primitive, state } = this;
    if (!primitive) return;
    this.primitive = undefined;
    const vertices = recorder.vertexCount - runStart;
    const count = vertices === 0 ? 0 : (indices?.length ?? vertices);
    const { shape, order, pieces, corner } = ASSEMBLIES[state.fill][primitive];
    const total = Math.max(0, pieces(count));
    if (recorder.indexCount + total * order.length - this.frameStart.indices > LIMITS.indicesPerFrame)
      throw new InputError('it draws too many triangles and lines in a frame');
    let at = recorder.draw(shape, state, total * order.length);
    const written = recorder.indices;
    if (indices && primitive === 'triangles' && state.fill === 'solid') {
      // Large meshes are of this kind, and need no reordering.
      for (let place = 0; place < 3 * total; place++) {
        const index = indices[place] ?? 0;
        written[at++] = runStart + (index >= 0 && index < vertices ? index : 0);
      }
      this.checkCommands();
      return;
    }
    for (let piece = 0; piece < total; piece++) {
      for (const which of order) {
        const place = corner(piece, which, count);
        const index = indices ? (indices[place] ?? 0) : place;
        written[at++] = runStart + (index >= 0 && index < vertices ? index : 0);
      }
    }
    this.checkCommands();
  }

  drawMesh(
    { positions, normals, texCoords, colours, indices }: Mesh,
    primitive: Primitive = 'triangles',
  ): void {
    const colour = this.packedColour;
    this.begin(primitive);
    for (let index = 0, at = 0; at + 2 < positions.length; index++, at += 3) {
      if (normals) this.normal(normals[at] ?? 0, normals[at + 1] ?? 0, normals[at + 2] ?? 1);
      if (texCoords) this.texCoord(texCoords[2 * index] ?? 0, texCoords[2 * index + 1] ?? 0);
      if (colours) {
        const first = 4 * index;
        this.colour(
          colours[first] ?? 1,
          colours[first + 1] ?? 1,
          colours[first + 2] ?? 1,
          colours[first + 3],
        );
      }
      this.vertex(positions[at] ?? 0, positions[at + 1] ?? 0, positions[at + 2] ?? 0);
    }
    this.end(indices);
    this.packedColour = colour;
  }

  /** At z = 0, with u = v = 0 at the first corner. */
  rectangle(x1: number, y1: number, x2: number, y2: number): void {
    this.begin('quads');
    for (let corner = 0; corner < 4; corner++) {
      const u = corner === 1 || corner === 2 ? 1 : 0;
      const v = corner >> 1;
      this.texCoord(u, v);
      this.vertex(u ? x2 : x1, v ? y2 : y1, 0);
    }
    this.end();
  }

  private checkCommands(): void {
    if (this.recorder.commandCount - this.frameStart.commands > LIMITS.commandsPerFrame)
      throw new InputError(
        `it changes its drawing state more than ${LIMITS.commandsPerFrame} times in a frame`,
      );
  }
}
