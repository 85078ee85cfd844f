// Turns runs of vertices into the three shapes that GLES draws.
import type { Shape } from './recording.js';
import type { DrawState } from './state.js';

interface Pattern {
  shape: Shape;
  /** How many lines, triangles or quads so many vertices make. */
  pieces: (count: number) => number;
  /** The vertices of a piece, within the run. */
  corner: (piece: number, corner: number, count: number) => number;
  corners: number;
}

const list = (shape: Shape, corners: number): Pattern => ({
  shape,
  corners,
  pieces: (count) => Math.floor(count / corners),
  corner: (piece, corner) => piece * corners + corner,
});

const PATTERNS = {
  points: list('points', 1),
  lines: list('lines', 2),
  triangles: list('triangles', 3),
  quads: list('triangles', 4),
  lineStrip: {
    shape: 'lines',
    corners: 2,
    pieces: (count) => count - 1,
    corner: (piece, corner) => piece + corner,
  },
  lineLoop: {
    shape: 'lines',
    corners: 2,
    pieces: (count) => (count > 1 ? count : 0),
    corner: (piece, corner, count) => (piece + corner) % count,
  },
  triangleStrip: {
    shape: 'triangles',
    corners: 3,
    pieces: (count) => count - 2,
    // Every other one is turned round, so that all face the same way.
    corner: (piece, corner) => piece + (piece % 2 === 1 && corner < 2 ? 1 - corner : corner),
  },
  triangleFan: {
    shape: 'triangles',
    corners: 3,
    pieces: (count) => count - 2,
    corner: (piece, corner) => (corner === 0 ? 0 : piece + corner),
  },
  quadStrip: {
    shape: 'triangles',
    corners: 4,
    pieces: (count) => Math.floor(count / 2) - 1,
    corner: (piece, corner) => 2 * piece + (corner < 2 ? corner : 5 - corner),
  },
} satisfies Record<string, Pattern>;

export type Primitive = keyof typeof PATTERNS;

const SOLID = [[], [0], [0, 1], [0, 1, 2], [0, 1, 2, 0, 2, 3]];
const OUTLINE = [[], [0], [0, 1], [0, 1, 1, 2, 2, 0], [0, 1, 1, 2, 2, 3, 3, 0]];
const DOTS = [[], [0], [0, 1], [0, 1, 2], [0, 1, 2, 3]];

export interface Assembly extends Pattern {
  /** The corners of a piece, in the order in which they are drawn. */
  order: readonly number[];
}

function assembly(pattern: Pattern, fill: DrawState['fill']): Assembly {
  const filled = fill === 'solid' || pattern.shape !== 'triangles';
  const orders = filled ? SOLID : fill === 'lines' ? OUTLINE : DOTS;
  return { ...pattern, shape: filled ? pattern.shape : fill, order: orders[pattern.corners] ?? [] };
}

const assembliesFor = (fill: DrawState['fill']) =>
  Object.fromEntries(
    Object.entries(PATTERNS).map(([name, pattern]) => [name, assembly(pattern, fill)]),
  ) as Record<Primitive, Assembly>;

export const ASSEMBLIES = {
  solid: assembliesFor('solid'),
  lines: assembliesFor('lines'),
  points: assembliesFor('points'),
};
