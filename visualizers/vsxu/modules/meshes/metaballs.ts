// Wyvill's soft objects, made into triangles by Gibson's surface nets.
import { vec3 } from 'gl-matrix';
import type { Vector } from '../../../drawing/state.js';
import { allowance, countOf } from '../../allowance.js';
import { defineModule } from '../../module.js';
import { Geometry, newPoint } from './geometry.js';

const BALLS = 10;
/** Beyond it a ball adds nothing to the field. Alone, its surface lies at half of this. */
const REACH = 0.42;
const SURFACE = 0.75 ** 3;
const MAX_CELLS = 40;
const ROAMING = 0.42;
const LOWEST: Vector = [-1, -1, -1];
const [sum, cut] = [newPoint(), newPoint()];

/** Samples of the field in the cube from -1 to 1. */
export class Field {
  private readonly side: number;
  private readonly strides: Vector;
  private readonly levels: Float32Array;
  /** The number of the vertex in each cell that the surface crosses. */
  private readonly vertexIn: Uint32Array;
  private readonly crossed: number[] = [];
  private readonly corners: number[];

  constructor(
    readonly cells: number,
    hold: ReturnType<typeof allowance>,
  ) {
    const side = (this.side = cells + 1);
    hold(8 * side ** 3);
    this.strides = [1, side, side * side];
    this.levels = new Float32Array(side ** 3);
    this.vertexIn = new Uint32Array(side ** 3);
    this.corners = Array.from(
      { length: 8 },
      (_, at) => (at & 1) + ((at >> 1) & 1) * side + (at >> 2) * side ** 2,
    );
  }

  build(mesh: Geometry, balls: readonly Vector[]): void {
    this.levels.fill(-SURFACE);
    for (const ball of balls) this.add(ball);
    const quads = this.findCrossings();
    mesh.reset(this.crossed.length, 6 * quads);
    this.crossed.forEach((cell, index) => this.placeVertex(mesh, cell, index));
    let at = 0;
    for (const cell of this.crossed)
      for (let axis = 0; axis < 3; axis++) if (this.cuts(cell, axis)) at = this.join(mesh, cell, axis, at);
    mesh.smoothNormals();
  }

  /** The outermost samples stay empty, which closes the surface. */
  private add(ball: Vector): void {
    const { cells, side, levels } = this;
    const reach = (REACH * cells) / 2;
    const [x0, y0, z0] = [
      ((ball[0] + 1) * cells) / 2,
      ((ball[1] + 1) * cells) / 2,
      ((ball[2] + 1) * cells) / 2,
    ];
    const first = (centre: number) => Math.max(1, Math.ceil(centre - reach));
    const last = (centre: number) => Math.min(cells - 1, centre + reach);
    for (let z = first(z0); z <= last(z0); z++) {
      for (let y = first(y0); y <= last(y0); y++) {
        for (let x = first(x0), end = last(x0); x <= end; x++) {
          const near = 1 - ((x - x0) ** 2 + (y - y0) ** 2 + (z - z0) ** 2) / (reach * reach);
          const at = x + side * (y + side * z);
          if (near > 0) levels[at] = (levels[at] ?? 0) + near * near * near;
        }
      }
    }
  }

  private isInside(sample: number): boolean {
    return (this.levels[sample] ?? 0) > 0;
  }

  /** Whether the surface cuts the edge that leads from a sample along an axis. */
  private cuts(sample: number, axis: number): boolean {
    return this.isInside(sample) !== this.isInside(sample + (this.strides[axis] ?? 0));
  }

  /** Returns the number of edges that are cut. */
  private findCrossings(): number {
    const { crossed, corners, levels, side } = this;
    let edges = 0;
    let behind = 0;
    crossed.length = 0;
    for (let cell = 0, end = levels.length - (corners[7] ?? 0); cell < end; cell++) {
      // The four far corners of one cell are the near ones of the next.
      const far = cell + 1;
      const ahead =
        Number(this.isInside(far)) +
        Number(this.isInside(far + side)) +
        Number(this.isInside(far + side * side)) +
        Number(this.isInside(far + side * side + side));
      const inside = behind + ahead;
      behind = ahead;
      if (inside === 0 || inside === 8) continue;
      this.vertexIn[cell] = crossed.push(cell) - 1;
      for (let axis = 0; axis < 3; axis++) if (this.cuts(cell, axis)) edges++;
    }
    return edges;
  }

  /** At the mean of the points where the cell's edges are cut. */
  private placeVertex(mesh: Geometry, cell: number, index: number): void {
    const { levels, corners, side } = this;
    let cuts = 0;
    vec3.zero(sum);
    for (let corner = 0; corner < 8; corner++) {
      const sample = cell + (corners[corner] ?? 0);
      for (let axis = 0; axis < 3; axis++) {
        if (corner & (1 << axis) || !this.cuts(sample, axis)) continue;
        const from = levels[sample] ?? 0;
        vec3.set(cut, corner & 1, (corner >> 1) & 1, corner >> 2);
        cut[axis] = from / (from - (levels[sample + (this.strides[axis] ?? 0)] ?? 0));
        vec3.add(sum, sum, cut);
        cuts++;
      }
    }
    vec3.set(cut, cell % side, Math.floor(cell / side) % side, Math.floor(cell / side ** 2));
    vec3.scaleAndAdd(cut, LOWEST, vec3.scaleAndAdd(cut, cut, sum, 1 / cuts), 2 / this.cells);
    mesh.place(index, cut, (cut[0] + 1) / 2, (cut[1] + 1) / 2);
  }

  /** Makes a quad of the vertices in the four cells round a cut edge. */
  private join({ indices }: Geometry, cell: number, axis: number, at: number): number {
    const { vertexIn, strides } = this;
    const outwards = this.isInside(cell);
    const one = strides[(axis + (outwards ? 1 : 2)) % 3] ?? 0;
    const other = strides[(axis + (outwards ? 2 : 1)) % 3] ?? 0;
    indices[at] = indices[at + 3] = vertexIn[cell] ?? 0;
    indices[at + 1] = vertexIn[cell - one] ?? 0;
    indices[at + 2] = indices[at + 4] = vertexIn[cell - one - other] ?? 0;
    indices[at + 5] = vertexIn[cell - other] ?? 0;
    return at + 6;
  }
}

export const metaballs = defineModule({
  identifier: 'mesh;solid;metaballs',
  description: 'Balls that drift about and melt into each other.',
  inputs: 'grid_size:float?nc=1',
  outputs: 'mesh:mesh',
  defaults: { grid_size: 20 },
  create(input, output, context) {
    const [mesh, hold] = [new Geometry(context), allowance(context)];
    const balls = Array.from({ length: BALLS }, newPoint);
    const paces = Array.from({ length: 3 * BALLS }, () => 0.4 + context.random());
    let field: Field | undefined;
    output.mesh = mesh;
    return {
      run() {
        const cells = countOf(input.grid_size, 4, MAX_CELLS);
        if (field?.cells !== cells) field = new Field(cells, hold);
        paces.forEach((pace, at) => {
          const ball = balls[Math.floor(at / 3)];
          if (ball) ball[at % 3] = ROAMING * Math.sin(pace * context.now.seconds + at * at);
        });
        field.build(mesh, balls);
      },
    };
  },
});
