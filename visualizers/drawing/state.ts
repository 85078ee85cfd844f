// How vertices become pixels: what fixed-function DirectX and OpenGL could do, and a fragment shader of ours.
import type { ReadonlyMat4 } from 'gl-matrix';

export interface Texture {
  readonly id: number;
}

export type Colour = readonly [red: number, green: number, blue: number, alpha: number];
export type Vector = readonly [x: number, y: number, z: number];

/** OpenGL's, in lower case. */
export type BlendFactor =
  | 'zero'
  | 'one'
  | 'src_alpha_saturate'
  | `${'' | 'one_minus_'}${'src' | 'dst' | 'constant'}_${'color' | 'alpha'}`;

export interface Blend {
  readonly source: BlendFactor;
  readonly destination: BlendFactor;
  readonly equation?: 'add' | 'max' | 'min' | 'subtract' | 'reverse_subtract';
  readonly constant?: Colour;
}

export type Comparison = 'never' | 'less' | 'equal' | 'lequal' | 'greater' | 'notequal' | 'gequal' | 'always';

export interface Light {
  /** Towards the light, in eye space. */
  readonly direction: Vector;
  readonly ambient: Colour;
  readonly diffuse: Colour;
  readonly specular: Colour;
}

export interface Material {
  readonly ambient: Colour;
  /** The vertex colour stands in where it is absent. */
  readonly diffuse?: Colour;
  readonly specular: Colour;
  readonly emission: Colour;
  readonly shininess: number;
}

export interface Effect {
  /**
   * GLSL ES 3.00 that defines `vec4 shade()`. It is our own code, never a file's. It can read `vec2 uv`, `vec4 tint`,
   * `vec3 eyePosition`, `vec3 eyeNormal`, the samplers `image` and `second`, and `vec4 values[4]`.
   */
  readonly source: string;
  /** Up to 16. */
  readonly values?: readonly number[];
  readonly second?: Texture;
}

export const MAX_LIGHTS = 4;

/** A value is replaced, never changed in place. Reuse the objects: vertices are batched while the state stays equal. */
export interface DrawState {
  readonly projection: ReadonlyMat4;
  readonly blend?: Blend;
  /** Without it, depth is neither tested nor written. */
  readonly depthTest?: Comparison;
  readonly depthWrite: boolean;
  /** Which triangles are left out, by how they turn on screen. */
  readonly cull?: 'clockwise' | 'anticlockwise';
  readonly fill: 'solid' | 'lines' | 'points';
  /** Both in pixels of a picture that is 720 high. */
  readonly lineWidth: number;
  readonly pointSize: number;
  /** It is multiplied by the vertex colour, or by the light. */
  readonly texture?: Texture;
  /**
   * Makes the texture coordinates, as OpenGL's modes of these names do. `object` takes a vertex's x and y, and
   * `eye`, `normal` and `reflection` those of its position, normal or reflected ray in eye space.
   */
  readonly textureFrom?: 'sphere' | 'object' | 'eye' | 'normal' | 'reflection';
  /** Applied after `textureFrom`. */
  readonly textureMatrix?: ReadonlyMat4;
  readonly sampling: { readonly wrap: 'repeat' | 'clamp' | 'mirror'; readonly smooth: boolean };
  /** With none, there is no lighting. */
  readonly lights: readonly Light[];
  readonly material: Material;
  /** Linear, by distance from the eye. */
  readonly fog?: { readonly colour: Colour; readonly start: number; readonly end: number };
  readonly effect?: Effect;
}

export const IDENTITY: ReadonlyMat4 = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
const BLACK: Colour = [0, 0, 0, 1];

export const FIRST_STATE: DrawState = {
  projection: IDENTITY,
  depthWrite: true,
  fill: 'solid',
  lineWidth: 1,
  pointSize: 1,
  sampling: { wrap: 'repeat', smooth: true },
  lights: [],
  material: { ambient: [0.2, 0.2, 0.2, 1], specular: BLACK, emission: BLACK, shininess: 0 },
};
