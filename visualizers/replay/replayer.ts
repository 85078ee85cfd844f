import { readInt } from '../../system/display/native/bind.js';
import { clear, drawOn, type Surface } from '../../system/graphics/gl/framebuffer.js';
import { GL, gl } from '../../system/graphics/gl/libgles.js';
import { VERTEX_WORDS, type Command, type Draw, type Recording, type Texture } from '../drawing/recording.js';
import type { DrawState } from '../drawing/state.js';
import { applyState } from './apply-state.js';
import { Shaders } from './shaders.js';
import { clearBuffers, Surfaces, type Target } from './surfaces.js';

const SHAPES = { points: GL.POINTS, lines: GL.LINES, triangles: GL.TRIANGLES };
const WRAPS = { repeat: GL.REPEAT, clamp: GL.CLAMP_TO_EDGE, mirror: GL.MIRRORED_REPEAT };
/** The length, type and first word of the position, normal, texture position and colour. */
const ATTRIBUTES = [
  [3, GL.FLOAT, 0],
  [3, GL.FLOAT, 3],
  [2, GL.FLOAT, 6],
  [4, GL.UNSIGNED_BYTE, 8],
] as const;

/** Draws recordings with GL, each exactly once and in order. */
export class Replayer {
  private readonly surfaces = new Surfaces();
  private readonly shaders = new Shaders();
  private readonly buffers = new Uint32Array(2);
  private readonly vertexArray = readInt((slot) => gl.glGenVertexArrays(1, slot));
  private target?: Target;
  private picture?: number;

  constructor() {
    gl.glGenBuffers(2, this.buffers);
  }

  replay(recording: Recording): void {
    this.surfaces.setStage(recording);
    this.upload(recording);
    this.target = undefined;
    for (const command of recording.commands) this.perform(command);
    this.picture = recording.picture;
    gl.glDepthMask(1);
    gl.glFrontFace(GL.CCW);
  }

  /** Puts the last picture on a surface, opaque. */
  present(surface: Surface): void {
    const picture = this.surfaces.targets.get(this.picture ?? 0);
    if (!picture) {
      clear(surface);
      return;
    }
    drawOn(picture);
    gl.glColorMask(0, 0, 0, 1);
    clearBuffers([0, 0, 0, 1], false);
    gl.glColorMask(1, 1, 1, 1);
    this.surfaces.copier.copy(picture, surface);
  }

  delete(): void {
    this.surfaces.deleteAll();
    this.shaders.delete();
    gl.glDeleteBuffers(2, this.buffers);
    gl.glDeleteVertexArrays(1, Uint32Array.of(this.vertexArray));
  }

  private upload({ vertices, indices }: Recording): void {
    const [vertexBuffer = 0, indexBuffer = 0] = this.buffers;
    gl.glBindVertexArray(this.vertexArray);
    gl.glBindBuffer(GL.ARRAY_BUFFER, vertexBuffer);
    gl.glBufferData(GL.ARRAY_BUFFER, vertices.byteLength, vertices, GL.STREAM_DRAW);
    gl.glBindBuffer(GL.ELEMENT_ARRAY_BUFFER, indexBuffer);
    gl.glBufferData(GL.ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, GL.STREAM_DRAW);
    for (const [index, [length, type, word]] of ATTRIBUTES.entries()) {
      gl.glEnableVertexAttribArray(index);
      gl.glVertexAttribPointer(index, length, type, Number(type !== GL.FLOAT), 4 * VERTEX_WORDS, 4 * word);
    }
  }

  private perform(command: Command): void {
    const { surfaces } = this;
    switch (command.kind) {
      case 'draw':
        this.draw(command);
        return;
      case 'clear':
        if (this.target) clearBuffers(command.colour, command.depth);
        return;
      case 'image':
        surfaces.setImage(command.id, command.bitmap);
        break;
      case 'newTarget':
        surfaces.addTarget(command.id, command.options);
        break;
      case 'delete':
        surfaces.delete(command.id);
        break;
      case 'target':
        this.target = surfaces.targets.get(command.id);
        break;
      case 'copy': {
        const [from, to] = [surfaces.targets.get(command.from), surfaces.targets.get(command.to)];
        if (from && to && from !== to) surfaces.copier.copy(from, to);
        gl.glBindVertexArray(this.vertexArray);
      }
    }
    // Each of these may have bound another framebuffer, or deleted this one.
    if (this.target && ![...surfaces.targets.values()].includes(this.target)) this.target = undefined;
    if (this.target) drawOn(this.target);
  }

  private draw({ state, shape, first, count }: Draw): void {
    if (!this.target) return;
    this.bindTexture(1, state.effect?.second, state);
    const textured = this.bindTexture(0, state.texture, state);
    applyState(this.shaders.use(state, textured), state, this.target);
    gl.glDrawElements(SHAPES[shape], count, GL.UNSIGNED_INT, 4 * first);
  }

  /** Returns whether there is such a texture. The target itself cannot be read while it is drawn on. */
  private bindTexture(unit: number, { id }: Texture = { id: 0 }, { sampling }: DrawState): boolean {
    const [image, target] = [this.surfaces.images.get(id), this.surfaces.targets.get(id)];
    const texture = image ?? (target === this.target ? undefined : target?.texture);
    gl.glActiveTexture(GL.TEXTURE0 + unit);
    gl.glBindTexture(GL.TEXTURE_2D, texture?.name ?? 0);
    const filter = sampling.smooth ? GL.LINEAR : GL.NEAREST;
    texture?.sample(
      sampling.smooth && image ? GL.LINEAR_MIPMAP_NEAREST : filter,
      filter,
      WRAPS[sampling.wrap],
    );
    return texture !== undefined;
  }
}
