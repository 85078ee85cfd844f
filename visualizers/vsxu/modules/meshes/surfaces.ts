// Parametric surfaces.
import { vec3 } from 'gl-matrix';
import type { Vector } from '../../../drawing/state.js';
import { countOf } from '../../allowance.js';
import { newPoint, write, type Geometry, type Point } from './geometry.js';

export const TURN = 2 * Math.PI;

const MAX_SEGMENTS = 1024;
const MAX_CELLS = 256 * 256;

/** How many cells a surface has along u and along v, as a state asks for them. */
export type Cells = readonly [columns: number, rows: number];

/**
 * `pointAt` is called row by row, with u and v from 0 to 1. The outside is where u runs right and v up. If it sets
 * no normal, they are worked out from the triangles.
 */
export function sheet(
  mesh: Geometry,
  cells: Cells,
  pointAt: (point: Point, u: number, v: number, normal: Point) => void,
  coloured = false,
): void {
  const [wide, long] = [countOf(cells[0], 1, MAX_SEGMENTS), countOf(cells[1], 1, MAX_SEGMENTS)];
  const share = Math.min(1, Math.sqrt(MAX_CELLS / (wide * long)));
  const [columns, rows] = [Math.floor(wide * share), Math.floor(long * share)];
  const [point, normal, stride] = [newPoint(), newPoint(), columns + 1];
  mesh.reset(stride * (rows + 1), 6 * columns * rows, coloured);
  const { indices } = mesh;
  for (let row = 0, index = 0, at = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++, index++) {
      pointAt(point, column / columns, row / rows, normal);
      mesh.place(index, point, column / columns, row / rows);
      write(mesh.normals, index, normal);
      if (row === rows || column === columns) continue;
      indices[at] = indices[at + 3] = index;
      indices[at + 1] = index + 1;
      indices[at + 2] = indices[at + 4] = index + stride + 1;
      indices[at + 5] = index + stride;
      at += 6;
    }
  }
  if (vec3.squaredLength(normal) === 0) mesh.smoothNormals();
}

function onGlobe(point: Point, longitude: number, latitude: number, across = 1, up = 1): void {
  const radius = across * up * Math.cos(latitude);
  vec3.set(point, radius * Math.sin(longitude), up * Math.sin(latitude), radius * Math.cos(longitude));
}

export function sphere(mesh: Geometry, cells: Cells): void {
  sheet(mesh, cells, (point, u, v, normal) => {
    onGlobe(point, TURN * u, Math.PI * (v - 0.5));
    vec3.copy(normal, point);
  });
}

/** Gielis's superformula, over a range of angles. */
export type Superformula = Readonly<Record<'start' | 'stop' | 'a' | 'b' | 'm' | 'n1' | 'n2' | 'n3', number>>;

const FARTHEST = 1000;

function superRadius({ a, b, m, n1, n2, n3 }: Superformula, angle: number): number {
  const sum = Math.abs(Math.cos((m * angle) / 4) / a) ** n2 + Math.abs(Math.sin((m * angle) / 4) / b) ** n3;
  return Math.min(sum ** (-1 / n1) || 0, FARTHEST);
}

/** The spherical product of two outlines. */
export function supershape(mesh: Geometry, cells: Cells, around: Superformula, up: Superformula): void {
  sheet(mesh, cells, (point, u, v) => {
    const longitude = around.start + u * (around.stop - around.start);
    const latitude = up.start + v * (up.stop - up.start);
    onGlobe(point, longitude, latitude, superRadius(around, longitude), superRadius(up, latitude));
  });
}

export interface Tube {
  /** `along` runs from 0 to 1. */
  spine(point: Point, along: number): void;
  width(along: number): number;
  height(along: number): number;
  /** A loop keeps its rings upright, so that its ends meet. Otherwise they turn as little as they can. */
  readonly loop: boolean;
}

const UP: Vector = [0, 1, 0];
const HAIR = 1e-3;

/** Ellipses round a curve. */
export function tube(mesh: Geometry, cells: Cells, shape: Tube): void {
  const [centre, ahead, behind] = [newPoint(), newPoint(), newPoint()];
  const [tangent, side, up]: [Point, Point, Point] = [[0, 0, 1], newPoint(), [...UP]];
  let [width, height] = [0, 0];
  function startRing(along: number): void {
    shape.spine(centre, along);
    shape.spine(ahead, along + HAIR);
    shape.spine(behind, along - HAIR);
    if (vec3.distance(ahead, behind) > 0) vec3.normalize(tangent, vec3.subtract(tangent, ahead, behind));
    vec3.cross(side, shape.loop ? UP : up, tangent);
    if (vec3.length(side) < HAIR) vec3.cross(side, [up[1], up[2], up[0]], tangent);
    vec3.cross(up, tangent, vec3.normalize(side, side));
    [width, height] = [shape.width(along), shape.height(along)];
  }
  sheet(mesh, cells, (point, u, v, normal) => {
    if (u === 0) startRing(v);
    const cosine = Math.cos(TURN * u);
    const sine = Math.sin(TURN * u);
    vec3.scaleAndAdd(point, vec3.scaleAndAdd(point, centre, side, width * cosine), up, height * sine);
    vec3.scaleAndAdd(normal, vec3.scale(normal, side, cosine), up, sine);
  });
}

/** Winds p times round the y axis while it rises and falls q times. */
export function knotPoint(point: Point, angle: number, p: number, q: number, phase: number): void {
  const wave = q * angle + phase;
  const radius = 1 + Math.sin(wave) / 2;
  vec3.set(point, radius * Math.cos(p * angle), radius * Math.cos(wave), radius * Math.sin(p * angle));
}
