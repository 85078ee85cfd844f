// Finds the part of the screen in which two display lists differ.
import { QUAD_BYTES, VERTEX_BYTES, type Frame, type QuadBatch, type Rect } from '../frame.js';

export type DisplayList = Pick<Frame, 'vertices' | 'batches'>;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Texels that have changed, in fractions of their texture. */
export interface TextureChange {
  texture: number;
  box: Box;
}

interface Quad {
  batch: QuadBatch;
  floats: Float32Array;
  words: Uint32Array;
  /** Where its first vertex starts in both arrays. */
  start: number;
}

const VERTEX_WORDS = VERTEX_BYTES / 4;
const QUAD_WORDS = QUAD_BYTES / 4;
/** Where each pair of coordinates is in a vertex. */
const PAIR = { position: 0, texture: 2, mask: 4 };
export const NOWHERE: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
export const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export const boxOf = ({ x, y, width, height }: Rect): Box => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});

export function union(a: Box, b: Box): Box {
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  return { left, top, right: Math.max(a.right, b.right), bottom: Math.max(a.bottom, b.bottom) };
}

/** The whole pixels of `rect` that the box touches. */
export function within(box: Box, rect: Rect): Rect {
  const limit = boxOf(rect);
  const [x, y] = [Math.max(limit.left, Math.floor(box.left)), Math.max(limit.top, Math.floor(box.top))];
  const width = Math.min(limit.right, Math.ceil(box.right)) - x;
  const height = Math.min(limit.bottom, Math.ceil(box.bottom)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
}

const overlap = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function quadsOf({ vertices, batches }: DisplayList): Quad[] {
  const [floats, words] = [new Float32Array(vertices), new Uint32Array(vertices)];
  const quads: Quad[] = [];
  for (const batch of batches) {
    if (batch.kind !== 'quads') continue;
    for (let index = 0; index < batch.quadCount; index++)
      quads.push({ batch, floats, words, start: (batch.firstQuad + index) * QUAD_WORDS });
  }
  return quads;
}

function bounds({ floats, start }: Quad, pair: number): Box {
  let box = NOWHERE;
  for (let at = start + pair; at < start + QUAD_WORDS; at += VERTEX_WORDS) {
    const [x, y] = [floats[at] ?? 0, floats[at + 1] ?? 0];
    box = union(box, { left: x, top: y, right: x, bottom: y });
  }
  return box;
}

function sameClip(a?: Rect, b?: Rect): boolean {
  return a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height;
}

function same(a?: Quad, b?: Quad): boolean {
  if (!a || !b || a.batch.texture !== b.batch.texture || a.batch.mask !== b.batch.mask) return false;
  for (let word = 0; word < QUAD_WORDS; word++)
    if (a.words[a.start + word] !== b.words[b.start + word]) return false;
  return sameClip(a.batch.clip, b.batch.clip);
}

function reads(quad: Quad, { texture, box }: TextureChange): boolean {
  return (
    (quad.batch.texture === texture && overlap(bounds(quad, PAIR.texture), box)) ||
    (quad.batch.mask === texture && overlap(bounds(quad, PAIR.mask), box))
  );
}

/** The quads that are in only one of the lists. Those that remain are in the same order in both. */
function differing(before: Quad[], after: Quad[]): Quad[] {
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  while (tail < shorter && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const [old, fresh] = [before.slice(0, before.length - tail), after.slice(0, after.length - tail)];
  const unmatched = (quads: Quad[], others: Quad[]) =>
    quads.filter((quad, index) => !same(quad, others[index]));
  return [...unmatched(old, fresh), ...unmatched(fresh, old)];
}

/** A layer's picture cannot be compared, so with one in either list all of the screen may differ. */
export function damageBetween(before: DisplayList, after: DisplayList, changes: TextureChange[]): Box {
  if ([before, after].some(({ batches }) => batches.some(({ kind }) => kind === 'layer'))) return EVERYWHERE;
  const quads = quadsOf(after);
  const repainted = quads.filter((quad) => changes.some((change) => reads(quad, change)));
  const damage = [...differing(quadsOf(before), quads), ...repainted]
    .map((quad) => bounds(quad, PAIR.position))
    .reduce(union, NOWHERE);
  return Number.isNaN(damage.left) || Number.isNaN(damage.top) ? EVERYWHERE : damage;
}
