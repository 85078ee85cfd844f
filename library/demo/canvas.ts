import { seededRandom, type Random } from './random.js';

/** A landscape is 1000 units high, has its subject near x = 0, and reaches this far to either side. */
export const REACH = 2800;
export const HEIGHT = 1000;
const MARGIN = 130;

export type Point = [x: number, y: number];
/** An offset from 0 to 1, a colour and an opacity. */
export type Stop = [offset: number, colour: string, opacity?: number];
type Attributes = Record<string, string | number>;

export function tag(name: string, attributes: Attributes, content = ''): string {
  const show = (value: string | number) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${show(value)}"`);
  return `<${name}${list.join('')}>${content}</${name}>`;
}

export const outline = (points: Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`;

export function mix(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number) => parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${Buffer.from(mixed).toString('hex')}`;
}

/** Collects SVG shapes, back to front. It uses no SVG filters, which are slow to draw. */
export class Canvas {
  readonly random: Random;
  definitions = '';
  shapes = '';
  private gradients = 0;

  /** `view` is the stretch of x that the picture shows. */
  constructor(
    private readonly seed: number,
    private readonly view: [left: number, right: number],
  ) {
    this.random = seededRandom(seed);
  }

  add(name: string, attributes: Attributes, content?: string): void {
    this.shapes += tag(name, attributes, content);
  }

  /** Whether a small thing at that x can be seen. */
  shows(x: number): boolean {
    return x > this.view[0] - MARGIN && x < this.view[1] + MARGIN;
  }

  /** For things that come in thousands. Unlike `opacity`, `fill-opacity` needs no layer for each. */
  speck(name: string, x: number, opacity: number, attributes: Attributes): void {
    if (this.shows(x)) this.add(name, { ...attributes, 'fill-opacity': opacity });
  }

  /** Fills the whole width between two heights. */
  band(top: number, bottom: number, fill: string): void {
    this.add('rect', { x: -REACH, y: top, width: 2 * REACH, height: bottom - top, fill });
  }

  /** Replaces everything below a height with the reflection of what is above it. */
  mirror(level: number): void {
    const id = `above${this.seed}`;
    this.definitions += tag('clipPath', { id }, tag('rect', { x: -REACH, width: 2 * REACH, height: level }));
    const above = tag('g', { 'clip-path': `url(#${id})` }, this.shapes);
    this.add('g', { transform: `translate(0 ${2 * level}) scale(1 -1)` }, above);
  }

  /** A fill that changes between two heights. */
  fade(top: number, bottom: number, stops: Stop[]): string {
    return this.gradient(
      'linearGradient',
      { gradientUnits: 'userSpaceOnUse', x1: 0, x2: 0, y1: top, y2: bottom },
      stops,
    );
  }

  /** A soft patch of light or haze. */
  glow([cx, cy]: Point, [rx, ry]: Point, colour: string, opacity: number): void {
    const stops = [0, 0.15, 0.3, 0.5, 0.75, 1].map((at): Stop => [at, colour, opacity * (1 - at) ** 2]);
    this.add('ellipse', { cx, cy, rx, ry, fill: this.gradient('radialGradient', {}, stops) });
  }

  gradient(kind: 'linearGradient' | 'radialGradient', attributes: Attributes, stops: Stop[]): string {
    const id = `g${this.seed}-${this.gradients++}`;
    const content = stops.map(([offset, colour, opacity = 1]) =>
      tag('stop', { offset, 'stop-color': colour, 'stop-opacity': opacity }),
    );
    this.definitions += tag(kind, { id, ...attributes }, content.join(''));
    return `url(#${id})`;
  }
}
