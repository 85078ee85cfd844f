import { mat4 } from 'gl-matrix';
import { clamp } from '../../../system/graphics/geometry.js';
import type { Graphics } from '../../drawing/graphics.js';
import type { Primitive } from '../../drawing/primitives.js';
import type { Texture } from '../../drawing/recording.js';
import { FIRST_STATE, type DrawState, type Effect } from '../../drawing/state.js';
import type { Runtime } from '../language/runtime.js';

/** At 45 degrees, a square from -1 to 1 fills the height at z = 2.414. */
const LENS = { angle: Math.PI / 4, near: 0.25, far: 2000 };
/** Scripts have z going into the screen, and eye space has it coming out. */
const LEFT_HANDED = mat4.fromScaling(mat4.create(), [1, 1, -1]);
/** Sphere mapping counts v upwards, and images downwards. */
const UPRIGHT = mat4.fromValues(1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1);
/** The alpha that blending leaves in a picture means nothing. */
const OPAQUE: Effect = { source: 'vec4 shade() { return vec4(texture(image, uv).rgb, 1.0) * tint; }' };
/** For what fills a whole target, which is little work here and much for the GPU. */
const PASS_FUEL = 600_000;
const VERTEX_FUEL = 160;
export const STATE_FUEL = 600;

/** What gfxSetTexture and gfxSetRenderTarget take. */
export interface Sheet {
  readonly texture: Texture | undefined;
  readonly isTarget: boolean;
  readonly isOpaque?: boolean;
}

/** Vortex's drawing state, on top of Graphics. */
export class Canvas {
  /** Has the four levels of the last gfxColour. */
  readonly colour = new Float32Array(4);
  private open?: Primitive;
  private lens = { ratio: 0, projection: mat4.create() };
  private isScreenUntouched = true;
  private snapshot?: Texture;

  constructor(
    readonly graphics: Graphics,
    private readonly runtime: Runtime,
  ) {}

  /** Nothing but the contents of targets lasts from one frame to the next. */
  reset(): void {
    mat4.copy(this.graphics.model, LEFT_HANDED);
    this.graphics.set({ depthTest: 'lequal' });
    this.graphics.normal(0, 0, -1);
    this.setAspect(1);
    this.setColour(1, 1, 1, 1);
    this.open = undefined;
    this.isScreenUntouched = true;
  }

  /** At 0 the square from -1 to 1 is stretched over the screen, and at 1 it stays square. */
  setAspect(share: number): void {
    const { width, height } = this.graphics.size;
    const ratio = 1 + clamp(share || 0, 0, 1) * (width / height - 1);
    if (ratio !== this.lens.ratio)
      this.lens = {
        ratio,
        projection: mat4.perspective(mat4.create(), LENS.angle, ratio, LENS.near, LENS.far),
      };
    this.graphics.set({ projection: this.lens.projection });
  }

  setColour(red: number, green: number, blue: number, alpha: number): void {
    const { colour } = this;
    colour[0] = red;
    colour[1] = green;
    colour[2] = blue;
    colour[3] = alpha;
    this.graphics.colour(red, green, blue, alpha);
  }

  /** Between gfxBegin and gfxEnd, it holds for all the vertices. */
  set(changes: Partial<DrawState>): void {
    this.runtime.spend(STATE_FUEL);
    this.graphics.set(changes);
  }

  setTexture(sheet: Sheet | null | undefined, isEnvironment = false): void {
    const texture = sheet?.texture;
    const reflects = isEnvironment && texture !== undefined;
    this.set({
      texture,
      effect: texture && sheet.isOpaque ? OPAQUE : undefined,
      textureFrom: reflects ? 'sphere' : undefined,
      textureMatrix: reflects ? UPRIGHT : undefined,
    });
    // Only a new run takes normals along.
    if (reflects) this.aside(0, () => undefined);
  }

  /** Anything that is no target means the screen. A target keeps its colours, but not its depth. */
  setTarget(sheet: Sheet | null | undefined): void {
    const { graphics } = this;
    const target = (sheet?.isTarget && sheet.texture) || graphics.picture;
    graphics.drawOn(target);
    if (target !== graphics.picture) this.clear();
  }

  /** Without a colour, only the depth. */
  clear(colour?: [red: number, green: number, blue: number]): void {
    this.runtime.spend(PASS_FUEL / 6);
    this.graphics.clear(colour && [...colour, 1]);
    if (colour) this.touch();
  }

  /** The screen as drawn so far, or the last frame if nothing is on it yet. */
  screen(): Sheet {
    const { graphics } = this;
    if (this.isScreenUntouched)
      return { texture: graphics.previousPicture(), isTarget: false, isOpaque: true };
    this.runtime.spend(PASS_FUEL);
    this.snapshot ??= graphics.textures.target({ size: 1, topDown: true });
    graphics.textures.copy(graphics.picture, this.snapshot);
    return { texture: this.snapshot, isTarget: false, isOpaque: true };
  }

  /** With no primitive, the vertices that follow are ignored. */
  begin(primitive: Primitive | undefined): void {
    this.end();
    this.open = primitive;
    if (primitive) this.graphics.begin(primitive);
  }

  vertex(x: number, y: number, z: number): void {
    if (!this.open) return;
    this.runtime.spend(VERTEX_FUEL);
    this.graphics.vertex(x, y, z);
  }

  end(): void {
    if (!this.open) return;
    this.open = undefined;
    this.runtime.spend(2 * VERTEX_FUEL);
    this.graphics.end();
    this.touch();
  }

  /** Draws a whole shape of so many vertices, even between gfxBegin and gfxEnd. */
  shape(vertices: number, draw: (graphics: Graphics) => void): void {
    this.aside(vertices, draw);
    this.touch();
  }

  /** Draws flat on `target`, from -1 to 1, and leaves the script's state as it was. */
  pass(target: Texture, changes: Partial<DrawState>, draw: (graphics: Graphics) => void): void {
    this.runtime.spend(PASS_FUEL);
    this.aside(0, (graphics) => {
      const { state, target: before } = graphics;
      graphics.push();
      mat4.identity(graphics.model);
      graphics.state = { ...FIRST_STATE, ...changes };
      graphics.drawOn(target);
      draw(graphics);
      graphics.drawOn(before);
      graphics.state = state;
      graphics.pop();
    });
  }

  /** For an effect whose picture has moved to another texture. */
  follow(from: Texture, to: Texture): void {
    if (this.graphics.state.texture === from) this.set({ texture: to });
    if (this.graphics.target === from) this.setTarget({ texture: to, isTarget: true });
  }

  private aside(vertices: number, draw: (graphics: Graphics) => void): void {
    const { open, graphics, colour } = this;
    this.runtime.spend((4 + vertices) * VERTEX_FUEL);
    this.end();
    draw(graphics);
    graphics.colour(colour[0] ?? 1, colour[1] ?? 1, colour[2] ?? 1, colour[3]);
    this.begin(open);
  }

  private touch(): void {
    if (this.graphics.target === this.graphics.picture) this.isScreenUntouched = false;
  }
}
