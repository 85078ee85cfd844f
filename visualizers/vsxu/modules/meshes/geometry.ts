import { vec3 } from 'gl-matrix';
import type { Mesh } from '../../../drawing/graphics.js';
import type { Colour, Vector } from '../../../drawing/state.js';
import { allowance, type Owner } from '../../allowance.js';
import type { MeshValue } from '../../values.js';

export type Point = [x: number, y: number, z: number];

export const MAX_VERTICES = 100_000;

export const newPoint = (): Point => [0, 0, 0];
export const vertexCountOf = ({ positions }: Mesh): number => Math.floor(positions.length / 3);

/** From an array with three numbers an entry. */
export function read(into: Point, array: ArrayLike<number>, index: number): Point {
  into[0] = array[3 * index] ?? 0;
  into[1] = array[3 * index + 1] ?? 0;
  into[2] = array[3 * index + 2] ?? 0;
  return into;
}

export function write(array: Float32Array, index: number, point: Vector): void {
  array[3 * index] = point[0];
  array[3 * index + 1] = point[1];
  array[3 * index + 2] = point[2];
}

const QUAD = [0, 1, 2, 0, 2, 3];
const [corner, side, otherSide, facing] = [newPoint(), newPoint(), newPoint(), newPoint()];

/** A mesh that its module refills. Triangles turn anticlockwise when seen from outside. */
export class Geometry implements MeshValue {
  version = 0;
  positions = new Float32Array(0);
  normals = new Float32Array(0);
  texCoords = new Float32Array(0);
  colours?: Float32Array;
  /** Empty for a cloud of points. */
  indices = new Uint32Array(0);
  private memory = new ArrayBuffer(0);
  private readonly hold: (bytes: number) => void;

  constructor(owner: Owner) {
    this.hold = allowance(owner);
  }

  /** Starts a new version, with every number at zero. */
  reset(vertices: number, indices: number, coloured = false): void {
    const floats = vertices * (coloured ? 12 : 8);
    const bytes = 4 * (floats + indices);
    if (bytes > this.memory.byteLength) {
      // A mesh that has grown once is likely to grow again.
      const room = this.version === 0 ? bytes : 4 * Math.ceil(bytes / 3);
      this.hold(room);
      this.memory = new ArrayBuffer(room);
    }
    const all = new Float32Array(this.memory, 0, floats + indices).fill(0);
    this.positions = all.subarray(0, 3 * vertices);
    this.normals = all.subarray(3 * vertices, 6 * vertices);
    this.texCoords = all.subarray(6 * vertices, 8 * vertices);
    this.colours = coloured ? all.subarray(8 * vertices, floats) : undefined;
    this.indices = new Uint32Array(this.memory, 4 * floats, indices);
    this.version++;
  }

  copy(mesh: Mesh): void {
    this.reset(vertexCountOf(mesh), mesh.indices?.length ?? 0, mesh.colours !== undefined);
    this.positions.set(mesh.positions);
    this.normals.set(mesh.normals ?? []);
    this.texCoords.set(mesh.texCoords ?? []);
    this.colours?.set(mesh.colours ?? []);
    this.indices.set(mesh.indices ?? []);
  }

  place(index: number, point: Vector, u = 0, v = 0): void {
    write(this.positions, index, point);
    this.texCoords[2 * index] = u;
    this.texCoords[2 * index + 1] = v;
  }

  /** In a mesh of separate quads, makes two triangles of the four vertices of one. */
  joinQuad(quad: number): void {
    for (const [at, which] of QUAD.entries()) this.indices[6 * quad + at] = 4 * quad + which;
  }

  tint(index: number, colour: Colour): void {
    this.colours?.set(colour, 4 * index);
  }

  /** Hands each vertex to `change`, which changes its position and normal in place. */
  reshape(change: (point: Point, normal: Point, index: number) => void): void {
    const { positions, normals } = this;
    const [point, normal] = [newPoint(), newPoint()];
    for (let index = 0; 3 * index < positions.length; index++) {
      change(read(point, positions, index), read(normal, normals, index), index);
      write(positions, index, point);
      write(normals, index, normal);
    }
  }

  /** Gives each vertex the mean of its triangles' normals, weighted by their areas. */
  smoothNormals(): void {
    const { positions, normals, indices } = this;
    normals.fill(0);
    for (let first = 0; first < indices.length; first += 3) {
      read(corner, positions, indices[first] ?? 0);
      vec3.subtract(side, read(side, positions, indices[first + 1] ?? 0), corner);
      vec3.subtract(otherSide, read(otherSide, positions, indices[first + 2] ?? 0), corner);
      vec3.cross(facing, side, otherSide);
      for (let at = first; at < first + 3; at++) {
        const index = indices[at] ?? 0;
        vec3.add(corner, read(corner, normals, index), facing);
        write(normals, index, corner);
      }
    }
    this.reshape((_, normal) => vec3.normalize(normal, normal));
  }

  /** The lowest and the highest corner of the box round it. */
  bounds(): [Point, Point] {
    const [low, high] = [read(newPoint(), this.positions, 0), read(newPoint(), this.positions, 0)];
    this.reshape((point) => {
      vec3.min(low, low, point);
      vec3.max(high, high, point);
    });
    return [low, high];
  }
}
