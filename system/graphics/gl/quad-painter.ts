import { readInt } from '../../display/native/bind.js';
import {
  QUAD_BYTES,
  VERTEX_BYTES,
  type Bitmap,
  type QuadBatch,
  type Rect,
  type TextureCommand,
} from '../frame.js';
import { boxOf, EVERYWHERE, NOWHERE, within, type Box, type TextureChange } from './damage.js';
import { confine, wholePixels, type Surface } from './framebuffer.js';
import { GL, gl } from './libgles.js';
import { IMAGE_UNIT, MASK_UNIT, QuadProgram } from './quad-program.js';
import { Texture } from './texture.js';

const TRIANGLE_CORNERS = [0, 1, 2, 0, 2, 3];
const QUAD_INDEX_BYTES = TRIANGLE_CORNERS.length * Uint32Array.BYTES_PER_ELEMENT;

/** In the order of the shader's locations. */
const ATTRIBUTES = [
  { size: 2, type: GL.FLOAT, offset: 0 },
  { size: 2, type: GL.FLOAT, offset: 8 },
  { size: 2, type: GL.FLOAT, offset: 16 },
  { size: 4, type: GL.UNSIGNED_BYTE, offset: 24 },
];

function quadIndices(quadCount: number): Uint32Array {
  const indices = new Uint32Array(quadCount * TRIANGLE_CORNERS.length);
  let next = 0;
  for (let quad = 0; quad < quadCount; quad++)
    for (const corner of TRIANGLE_CORNERS) indices[next++] = 4 * quad + corner;
  return indices;
}

/** The texture coordinates that see an upload: filtering reaches half a texel, and clamping beyond the edges. */
function reach({ x, y, bitmap }: { x: number; y: number; bitmap: Bitmap }, { width, height }: Texture): Box {
  const low = (texel: number, size: number) => (texel > 0 ? (texel - 0.5) / size : -Infinity);
  const high = (texel: number, size: number) => (texel < size ? (texel + 0.5) / size : Infinity);
  return {
    left: low(x, width),
    top: low(y, height),
    right: high(x + bitmap.width, width),
    bottom: high(y + bitmap.height, height),
  };
}

/** Holds the textures and vertices of a display list on the GPU, and draws its batches of quads. */
export class QuadPainter {
  private readonly textures = new Map<number, Texture>();
  private readonly vertexArray = readInt((slot) => gl.glGenVertexArrays(1, slot));
  private readonly vertexBuffer = readInt((slot) => gl.glGenBuffers(1, slot));
  private readonly plain = new QuadProgram(false);
  private masked: QuadProgram | undefined;
  private inUse: QuadProgram | undefined;
  private indexedQuads = 0;

  constructor() {
    const indexBuffer = readInt((slot) => gl.glGenBuffers(1, slot));
    gl.glBindVertexArray(this.vertexArray);
    gl.glBindBuffer(GL.ELEMENT_ARRAY_BUFFER, indexBuffer);
    gl.glBindBuffer(GL.ARRAY_BUFFER, this.vertexBuffer);
    for (const [location, { size, type, offset }] of ATTRIBUTES.entries()) {
      gl.glEnableVertexAttribArray(location);
      gl.glVertexAttribPointer(location, size, type, Number(type !== GL.FLOAT), VERTEX_BYTES, offset);
    }
  }

  /** Unknown textures are passed over: frames made for a lost context may still be on their way. */
  apply(command: TextureCommand): TextureChange {
    const texture = this.textures.get(command.texture);
    if (command.kind === 'upload') {
      texture?.upload(command.x, command.y, command.bitmap);
      return { texture: command.texture, box: texture ? reach(command, texture) : NOWHERE };
    }
    texture?.delete();
    if (command.kind === 'delete') this.textures.delete(command.texture);
    else this.textures.set(command.texture, new Texture(command.width, command.height));
    return { texture: command.texture, box: EVERYWHERE };
  }

  setVertices(vertices: ArrayBuffer): void {
    if (vertices.byteLength === 0) return;
    gl.glBindBuffer(GL.ARRAY_BUFFER, this.vertexBuffer);
    gl.glBufferData(GL.ARRAY_BUFFER, vertices.byteLength, new Uint8Array(vertices), GL.STREAM_DRAW);
    const quadCount = Math.ceil(vertices.byteLength / QUAD_BYTES);
    if (quadCount <= this.indexedQuads) return;
    this.indexedQuads = 2 * quadCount;
    const indices = quadIndices(this.indexedQuads);
    gl.glBindVertexArray(this.vertexArray);
    gl.glBufferData(GL.ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, GL.STATIC_DRAW);
  }

  /** Sets up GL for `draw`, at the start of a frame and again after each layer. */
  begin(): void {
    gl.glBindVertexArray(this.vertexArray);
    gl.glEnable(GL.BLEND);
    gl.glBlendFunc(GL.ONE, GL.ONE_MINUS_SRC_ALPHA);
    this.inUse = undefined;
  }

  draw(batch: QuadBatch, surface: Surface, area?: Rect): void {
    const texture = this.textures.get(batch.texture);
    const mask = batch.mask === undefined ? undefined : this.textures.get(batch.mask);
    if (!texture || (batch.mask !== undefined && !mask)) return;

    const program = mask ? (this.masked ??= new QuadProgram(true)) : this.plain;
    if (program !== this.inUse) program.use(surface);
    this.inUse = program;
    mask?.bind(MASK_UNIT);
    texture.bind(IMAGE_UNIT);

    const clip = batch.clip && wholePixels(batch.clip);
    confine(surface, clip && area ? within(boxOf(clip), area) : (clip ?? area));
    const indexCount = batch.quadCount * TRIANGLE_CORNERS.length;
    gl.glDrawElements(GL.TRIANGLES, indexCount, GL.UNSIGNED_INT, batch.firstQuad * QUAD_INDEX_BYTES);
  }
}
