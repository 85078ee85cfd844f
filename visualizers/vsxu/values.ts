// What crosses from one module to another. A value belongs to the module that made it, which may refill it in each
// frame; a module that reads one must not change it. Particle systems are the exception.
import type { ReadonlyMat4 } from 'gl-matrix';
import type { Bitmap } from '../../system/graphics/frame.js';
import type { Mesh } from '../drawing/graphics.js';
import type { Texture } from '../drawing/recording.js';
import { IDENTITY, type Colour, type DrawState, type Vector } from '../drawing/state.js';
import { sequenceOf, type Sequence } from './sequence.js';

export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export interface MeshValue extends Mesh {
  /** Goes up whenever the arrays are refilled, so that what is made of them can be kept until then. */
  readonly version: number;
}

/** Modifiers change it in place and pass it on. The arrays have room for at least `count` particles. */
export interface ParticleSystem {
  count: number;
  /** Three numbers a particle. */
  positions: Float32Array;
  velocities: Float32Array;
  /** Four numbers a particle. */
  colours: Float32Array;
  /** One number a particle. Ages and lifetimes are in seconds. */
  sizes: Float32Array;
  birthSizes: Float32Array;
  ages: Float32Array;
  lifetimes: Float32Array;
}

export interface TextureValue {
  readonly texture: Texture;
  /** What the texture modifiers have done to its coordinates. */
  readonly matrix?: ReadonlyMat4;
  readonly sampling?: DrawState['sampling'];
}

/** By the names that parameter specs use. */
export interface Values {
  int: number;
  float: number;
  float3: Vector;
  float4: Colour;
  quaternion: Quaternion;
  matrix: ReadonlyMat4;
  float_array: ArrayLike<number>;
  /** Three numbers an entry. */
  float3_array: ArrayLike<number>;
  string: string;
  /** The name of a file. */
  resource: string;
  sequence: Sequence;
  mesh: MeshValue | undefined;
  particlesystem: ParticleSystem | undefined;
  /** With straight alpha. A new picture is a new object. */
  bitmap: Bitmap | undefined;
  texture: TextureValue | undefined;
  /** As an input, it draws all that is connected to it, in order. As an output it is never set: `output` draws. */
  render: () => void;
}

export type ValueType = keyof Values;

export const FIRST_VALUES: Readonly<Values> = {
  int: 0,
  float: 0,
  float3: [0, 0, 0],
  float4: [0, 0, 0, 0],
  quaternion: [0, 0, 0, 1],
  matrix: IDENTITY,
  float_array: [],
  float3_array: [],
  string: '',
  resource: '',
  sequence: sequenceOf([1, 1]),
  mesh: undefined,
  particlesystem: undefined,
  bitmap: undefined,
  texture: undefined,
  render: () => undefined,
};
