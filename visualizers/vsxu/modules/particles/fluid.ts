// Stam's stable fluids: the velocity of a flat fluid that repeats in both directions. Lengths are in cells.

const SIDE = 32;
const MASK = SIDE - 1;
const PRESSURE_PASSES = 12;
/** The share of its speed that the fluid loses in a second. */
const DRAG = 0.3;
const PADDLE_RADIUS = 3;

const cellAt = (x: number, y: number): number => (x & MASK) + SIDE * (y & MASK);
const valueAt = (grid: Float32Array, x: number, y: number): number => grid[cellAt(x, y)] ?? 0;

function sample(grid: Float32Array, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const right = x - column;
  const near = valueAt(grid, column, row) * (1 - right) + valueAt(grid, column + 1, row) * right;
  const far = valueAt(grid, column, row + 1) * (1 - right) + valueAt(grid, column + 1, row + 1) * right;
  return near + (far - near) * (y - row);
}

function fill(grid: Float32Array, valueOf: (x: number, y: number, old: number) => number): void {
  for (let cell = 0; cell < grid.length; cell++)
    grid[cell] = valueOf(cell & MASK, Math.floor(cell / SIDE), grid[cell] ?? 0);
}

const newGrid = () => new Float32Array(SIDE * SIDE);

export class Fluid {
  static readonly BYTES = 5 * 4 * SIDE * SIDE;
  private readonly u = newGrid();
  private readonly v = newGrid();
  private readonly pressure = newGrid();
  private readonly spare = [newGrid(), newGrid()] as const;

  flowX(x: number, y: number): number {
    return sample(this.u, x, y);
  }

  flowY(x: number, y: number): number {
    return sample(this.v, x, y);
  }

  /** Adds to the velocity round a point. */
  stir(x: number, y: number, pushX: number, pushY: number): void {
    for (let down = -PADDLE_RADIUS; down <= PADDLE_RADIUS; down++) {
      for (let across = -PADDLE_RADIUS; across <= PADDLE_RADIUS; across++) {
        const weight = Math.max(0, 1 - Math.hypot(across, down) / PADDLE_RADIUS);
        const cell = cellAt(Math.round(x) + across, Math.round(y) + down);
        this.u[cell] = (this.u[cell] ?? 0) + weight * pushX;
        this.v[cell] = (this.v[cell] ?? 0) + weight * pushY;
      }
    }
  }

  step(seconds: number): void {
    const { u, v, spare } = this;
    const kept = Math.exp(-DRAG * seconds);
    const carried = (grid: Float32Array) => (x: number, y: number) =>
      kept * sample(grid, x - seconds * valueAt(u, x, y), y - seconds * valueAt(v, x, y));
    fill(spare[0], carried(u));
    fill(spare[1], carried(v));
    u.set(spare[0]);
    v.set(spare[1]);
    this.project();
  }

  /** Takes out the part of the flow that would squeeze the fluid, which leaves the eddies. */
  private project(): void {
    const { u, v, pressure } = this;
    const [divergence] = this.spare;
    const slopeX = (grid: Float32Array, x: number, y: number) =>
      (valueAt(grid, x + 1, y) - valueAt(grid, x - 1, y)) / 2;
    const slopeY = (grid: Float32Array, x: number, y: number) =>
      (valueAt(grid, x, y + 1) - valueAt(grid, x, y - 1)) / 2;
    const relaxed = (x: number, y: number) => {
      const beside = valueAt(pressure, x - 1, y) + valueAt(pressure, x + 1, y);
      return (
        (beside + valueAt(pressure, x, y - 1) + valueAt(pressure, x, y + 1) - valueAt(divergence, x, y)) / 4
      );
    };
    fill(divergence, (x, y) => slopeX(u, x, y) + slopeY(v, x, y));
    pressure.fill(0);
    for (let pass = 0; pass < PRESSURE_PASSES; pass++) fill(pressure, relaxed);
    fill(u, (x, y, old) => old - slopeX(pressure, x, y));
    fill(v, (x, y, old) => old - slopeY(pressure, x, y));
  }
}
