import { outline, REACH, tag, type Canvas, type Point, type Stop } from './canvas.js';
import { between, smoothNoise } from './random.js';

/** The colours run from the top down to the horizon. */
export function sky(canvas: Canvas, horizon: number, colours: string[]): void {
  const stops = colours.map((colour, index): Stop => [index / (colours.length - 1), colour]);
  canvas.band(0, 1000, canvas.fade(0, horizon, stops));
}

export function stars(canvas: Canvas, count: number, lowest: number): void {
  const { random } = canvas;
  for (let star = 0; star < count; star++) {
    const cy = random() * lowest;
    const opacity = between(random, 0.35, 1) * (1 - cy / lowest);
    const cx = between(random, -REACH, REACH);
    canvas.speck('circle', cx, opacity, { cx, cy, r: 0.7 + random() ** 6 * 1.9, fill: '#fff' });
  }
}

export function sun(canvas: Canvas, centre: Point, radius: number, colour: string, halo: string): void {
  canvas.glow(centre, [1300, 620], halo, 0.65);
  canvas.glow(centre, [radius * 4, radius * 4], colour, 0.9);
  canvas.add('circle', { cx: centre[0], cy: centre[1], r: radius, fill: colour });
}

/** Long, thin clouds between two heights. */
export function clouds(canvas: Canvas, [top, bottom]: Point, colour: string, opacity: number): void {
  const { random } = canvas;
  for (let x = -REACH; x < REACH; x += between(random, 160, 340)) {
    const y = between(random, top, bottom);
    for (let wisp = 0; wisp < 4; wisp++) {
      const centre: Point = [x + between(random, -170, 170), y + between(random, -20, 20)];
      canvas.glow(centre, [between(random, 200, 460), between(random, 9, 26)], colour, opacity);
    }
  }
}

export function birds(canvas: Canvas, [x, y]: Point, colour: string): void {
  const { random } = canvas;
  for (let bird = 0; bird < 7; bird++) {
    const place = `translate(${x + bird * 34 + random() * 30} ${y - bird * 9 + random() * 52})`;
    const transform = `${place} scale(${between(random, 0.6, 1.1)}) rotate(${between(random, -18, 12)})`;
    canvas.add('path', { d: 'M-13-3Q-6-8 0-1Q6-9 13-5Q6-5 0 2Q-6-4-13-3Z', fill: colour, transform });
  }
}

/** A curtain of thin rays that stand on a winding line. */
export function aurora(canvas: Canvas, base: number, slope: number, [high, low]: [string, string]): void {
  const noise = smoothNoise(canvas.random);
  const stops: Stop[] = [
    [0, high, 0],
    [0.45, high, 0.3],
    [0.86, low, 0.85],
    [0.93, low, 1],
    [1, low, 0],
  ];
  const fill = canvas.gradient('linearGradient', { x2: 0, y2: 1 }, stops);
  for (let x = -REACH; x < REACH; x += 5) {
    const foot = base + Math.sin(x / 700) * slope + noise(x / 260) * 55;
    const height = 300 + noise(x / 130 + 90) * 90 + noise(x / 17 + 40) * 30;
    const opacity = 0.19 + noise(x / 330 + 150) * 0.08 + noise(x / 14) * 0.04;
    canvas.speck('rect', x, opacity, {
      x,
      y: foot - height,
      width: 15,
      height,
      fill,
      transform: 'skewX(-9)',
    });
  }
}

export function ringedPlanet(
  canvas: Canvas,
  [x, y]: Point,
  radius: number,
  colours: [string, string, string],
): void {
  const [lit, middle, dark] = colours;
  const body = canvas.gradient('radialGradient', { cx: 0.25, cy: 0.2, r: 0.9 }, [
    [0, lit],
    [0.45, middle],
    [1, dark],
  ]);
  const rings = (sweep: number) =>
    Array.from({ length: 16 }, (_, ring) => {
      const reach = radius * (1.35 + ring * 0.05);
      const d = `M${-reach} 0A${reach} ${reach * 0.2} 0 0 ${sweep} ${reach} 0`;
      const opacity = ring === 10 ? 0 : 0.45 + 0.25 * Math.sin(ring * 1.9);
      return tag('path', { d, fill: 'none', stroke: lit, 'stroke-width': 3, 'stroke-opacity': opacity });
    }).join('');
  canvas.glow([x, y], [radius * 3.5, radius * 3], middle, 0.5);
  const globe = tag('circle', { r: radius, fill: body });
  canvas.add('g', { transform: `translate(${x} ${y}) rotate(-18)` }, rings(1) + globe + rings(0));
}

export function lightBeam(canvas: Canvas, [x, y]: Point, length: number, colour: string): void {
  const fill = canvas.gradient(
    'radialGradient',
    { gradientUnits: 'userSpaceOnUse', cx: x, cy: y, r: length },
    [
      [0, colour, 0.2],
      [1, colour, 0],
    ],
  );
  for (const spread of [35, 55, 75, 95]) {
    const corners: Point[] = [
      [x, y],
      [x - length, y - 70 - spread],
      [x - length, y - 70 + spread],
    ];
    canvas.add('path', { d: outline(corners), fill });
  }
  canvas.glow([x, y], [110, 110], colour, 1);
}
