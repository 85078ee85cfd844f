import { HEIGHT, mix, outline, REACH, tag, type Canvas, type Point } from './canvas.js';
import { between, smoothNoise } from './random.js';

export interface Ridge {
  /** The mean height of the crest, and how far it strays from that. */
  y: number;
  rise: number;
  /** The distance from one summit to the next. */
  span: number;
  colour: string;
  /** The colour that it fades to at its foot. */
  haze?: string;
  /** Sharp peaks in place of round hills. */
  jagged?: boolean;
  /** The height of its trees. */
  pines?: number;
  /** How far it sinks around x = 0, to leave the view of the subject open. */
  dip?: number;
}

const STEP = 5;

function crestOf(canvas: Canvas, { y, rise, span, jagged, dip = 0 }: Ridge): (x: number) => number {
  const noise = smoothNoise(canvas.random);
  return (x) => {
    let height = 0;
    for (let octave = 0; octave < 6; octave++) {
      const value = noise((x / span) * 2 ** octave + octave * 37.3);
      height += jagged ? (0.9 - 2 * Math.abs(value)) * 0.46 ** octave : value * 0.4 ** octave;
    }
    return y - rise * height + dip * Math.exp(-((x / 420) ** 2));
  };
}

function pine(canvas: Canvas, [x, y]: Point, height: number): Point[] {
  const tiers = Math.min(16, 3 + Math.round(height / 14));
  const side = (sign: number) =>
    Array.from({ length: tiers }, (_, tier): Point[] => {
      const share = (tier + 1) / tiers;
      const reach = sign * height * 0.2 * share * between(canvas.random, 0.75, 1.2);
      const level = y - height * (1 - share * between(canvas.random, 0.97, 1.03));
      return [
        [x + reach, level],
        [x + reach * 0.35, level - (height * 0.15) / tiers],
      ];
    }).flat();
  return [[x, y - height], ...side(1), [x, y + height / 3], ...side(-1).reverse()];
}

function forest(canvas: Canvas, crest: (x: number) => number, height: number): string {
  const density = smoothNoise(canvas.random);
  let trees = '';
  for (let x = -REACH; x < REACH; x += height * between(canvas.random, 0.1, 0.4)) {
    const isClearing = height > 80 && (Math.abs(x) < 230 || density(x / 200) < -0.2);
    const tree = pine(canvas, [x, crest(x) + height / 8], height * between(canvas.random, 0.55, 1.2));
    if (!isClearing && canvas.shows(x)) trees += outline(tree);
  }
  return trees;
}

function pointsAlong(crest: (x: number) => number): Point[] {
  return Array.from({ length: (2 * REACH) / STEP + 1 }, (_, index) => [
    index * STEP - REACH,
    crest(index * STEP - REACH),
  ]);
}

export function ridge(canvas: Canvas, shape: Ridge): void {
  const { y, rise, colour, haze = colour, pines } = shape;
  const crest = crestOf(canvas, shape);
  const fill = canvas.fade(y - rise * 0.6, y + rise + 90, [
    [0, colour],
    [1, haze],
  ]);
  canvas.add('path', { d: outline([[-REACH, HEIGHT], ...pointsAlong(crest), [REACH, HEIGHT]]), fill });
  if (pines) canvas.add('path', { d: forest(canvas, crest, pines), fill });
}

/** Ridges behind one another, each with mist at its foot. Sizes and colours go evenly from `far` to `near`. */
export function ranges(canvas: Canvas, count: number, far: Ridge, near: Ridge, mist: string): void {
  for (let index = 0; index < count; index++) {
    const share = index / (count - 1);
    const blend = (name: 'y' | 'rise' | 'span' | 'dip') =>
      (far[name] ?? 0) * (1 - share) + (near[name] ?? 0) * share;
    const colour = mix(far.colour, near.colour, share);
    const sizes = { y: blend('y'), rise: blend('rise'), span: blend('span'), dip: blend('dip') };
    const { jagged } = share < 0.5 ? far : near;
    const pines = share < 0.5 ? undefined : (near.pines ?? 0) * share ** 2;
    ridge(canvas, { ...sizes, colour, haze: mix(colour, mist, 0.6 - 0.35 * share), jagged, pines });
  }
}

/** A row of dunes, each with a lit slope and a shadow behind its winding crest. */
export function dunes(canvas: Canvas, y: number, size: number, [lit, shade]: [string, string]): void {
  const { random } = canvas;
  const fill = (from: string, to: string) =>
    canvas.fade(-24, 34, [
      [0, from],
      [1, to],
    ]);
  const [slope, shadow] = [fill(lit, mix(lit, shade, 0.55)), fill(shade, mix(shade, lit, 0.25))];
  canvas.band(y + size * 0.1, HEIGHT, mix(lit, shade, 0.5));
  for (let x = -REACH; x < REACH + size; x += size * between(random, 0.9, 1.5)) {
    const top = -between(random, 13, 24);
    const bend = between(random, 12, 30);
    const rise = `M-190 45C-90 25-40 ${top + 3} 0 ${top}`;
    const body = tag('path', { d: `${rise}C30 ${top + 7} 80 22 190 45Z`, fill: slope });
    const dark = tag('path', {
      d: `${rise}C${bend} ${top + 13} ${-bend * 1.4} 2 -6 16S10 36-30 45Z`,
      fill: shadow,
    });
    canvas.add('g', { transform: `translate(${x} ${y}) scale(${size / 100})` }, body + dark);
  }
}

/** Mirrors what has been drawn so far. `glitter` is the x of a light that sparkles on the waves. */
export function water(canvas: Canvas, level: number, deep: string, light: string, glitter?: number): void {
  const { random } = canvas;
  canvas.mirror(level);
  const depth = canvas.fade(level, HEIGHT, [
    [0, deep, 0.3],
    [1, deep, 0.92],
  ]);
  canvas.band(level, HEIGHT, depth);
  for (let wave = 0; wave < 900; wave++) {
    const near = random() ** 1.7;
    const sparkles = glitter !== undefined && wave % 3 === 0;
    const cx = sparkles
      ? glitter + (random() - random()) * (70 + near * 230)
      : between(random, -REACH, REACH);
    const size = { rx: between(random, 8, 40) * (0.6 + near) * (sparkles ? 1 : 2.5), ry: 0.5 + near * 1.2 };
    const opacity = (sparkles ? 0.6 : 0.12) * between(random, 0.3, 1);
    canvas.speck('ellipse', cx, opacity, {
      cx,
      cy: level + 2 + near * (HEIGHT - level),
      ...size,
      fill: light,
    });
  }
}

/** Stands on a rock, with its foot at the given point and its lamp 200 units above. */
export function lighthouse(canvas: Canvas, [x, y]: Point, colour: string, lamp: string): void {
  const rock =
    'M-190 92L-150 66-122 60-96 30-62 22-44 0H92L118 18 150 24 186 58 232 70 270 92Q40 108-190 92Z';
  const tower = 'M-24 2L-14-176H-23V-186H23V-176H14L24 2ZM20 2V-26L48-44 76-26V2ZM-18-212L0-232 18-212Z';
  const lights = 'M-12-212H12V-186H-12ZM42-22H52V-10H42ZM-3-120H3V-108H-3Z';
  const parts =
    [rock, tower].map((d) => tag('path', { d, fill: colour })).join('') +
    tag('path', { d: lights, fill: lamp });
  canvas.add('g', { transform: `translate(${x} ${y})` }, parts);
}
