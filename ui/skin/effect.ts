import type { XmlElement } from '../../system/files/xml.js';
import type { Rect } from '../../system/graphics/frame.js';
import {
  centreOf,
  clamp,
  rotation,
  scaling,
  translation,
  type Matrix,
  type Point,
} from '../../system/graphics/geometry.js';
import { tweenOf } from './tween.js';

export interface Look {
  matrix?: Matrix;
  alpha?: number;
}

/** One fade, slide, zoom or rotation of an animation. Times are in milliseconds from the animation's start. */
export interface Effect {
  end: number;
  at(time: number, rect: Rect): Look;
}

type Attributes = XmlElement['attributes'];
type Shape = (progress: number, rect: Rect) => Look;

const numbers = (text: string | undefined): number[] =>
  text ? text.split(',').map((part) => parseFloat(part) || 0) : [];
const mix = (from: number, to: number, progress: number): number => from + (to - from) * progress;

function centreFor({ center }: Attributes, rect: Rect): Point {
  if (center?.toLowerCase() === 'auto') return centreOf(rect);
  const [x = 0, y = 0] = numbers(center);
  return { x, y };
}

/** A zoom's end is one percentage, two of them, or the rectangle that the control takes on. */
function zoomed(values: number[], rect: Rect, centre: Point): Matrix {
  const [x = 100, y = x, width, height] = values;
  if (width === undefined || height === undefined) return scaling(x / 100, y / 100, centre);
  const [a, d] = [width / rect.width, height / rect.height];
  return { a, b: 0, c: 0, d, e: x - rect.x * a, f: y - rect.y * d };
}

function shapeOf(kind: string, attributes: Attributes, leaving: boolean): Shape | undefined {
  const [start, end] = [numbers(attributes.start), numbers(attributes.end)];
  const value = (index: number, progress: number) => mix(start[index] ?? 0, end[index] ?? 0, progress);
  const cosine = (progress: number) => Math.cos((value(0, progress) * Math.PI) / 180);
  switch (kind) {
    case 'fade': {
      const [from, to] = [start[0] ?? (leaving ? 100 : 0), end[0] ?? (leaving ? 0 : 100)];
      return (progress) => ({ alpha: clamp(mix(from, to, progress) / 100, 0, 1) });
    }
    case 'slide':
      return (progress) => ({ matrix: translation(value(0, progress), value(1, progress)) });
    case 'rotate':
      return (progress, rect) => ({ matrix: rotation(-value(0, progress), centreFor(attributes, rect)) });
    // Turns out of the screen's plane are drawn without perspective.
    case 'rotatex':
      return (progress, rect) => ({ matrix: scaling(1, cosine(progress), centreFor(attributes, rect)) });
    case 'rotatey':
      return (progress, rect) => ({ matrix: scaling(cosine(progress), 1, centreFor(attributes, rect)) });
    case 'zoom':
      return (progress, rect) => {
        const centre = centreFor(attributes, rect);
        const [from, to] = [zoomed(start, rect, centre), zoomed(end, rect, centre)];
        const entry = (name: keyof Matrix) => mix(from[name], to[name], progress);
        return { matrix: { a: entry('a'), b: 0, c: 0, d: entry('d'), e: entry('e'), f: entry('f') } };
      };
    default:
      return undefined;
  }
}

/** `leaving` makes a fade go out by default. Undefined for an unknown kind. */
export function readEffect(kind: string, attributes: Attributes, leaving: boolean): Effect | undefined {
  const shape = shapeOf(kind.toLowerCase(), attributes, leaving);
  const [delay, length] = [Number(attributes.delay) || 0, Number(attributes.time) || 0];
  const tween = tweenOf(attributes);
  const progressAt = (time: number) =>
    time >= delay + length ? 1 : time <= delay ? 0 : tween((time - delay) / length);
  return shape && { end: delay + length, at: (time, rect) => shape(progressAt(time), rect) };
}
