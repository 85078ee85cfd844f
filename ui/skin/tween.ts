/** Maps progress from 0 to 1 onto a curve. */
export type Tween = (progress: number) => number;

function bounceOut(progress: number): number {
  const arcs = [
    { until: 1, centre: 0, floor: 0 },
    { until: 2, centre: 1.5, floor: 0.75 },
    { until: 2.5, centre: 2.25, floor: 0.9375 },
  ];
  const position = progress * 2.75;
  const { centre, floor } = arcs.find(({ until }) => position < until) ?? { centre: 2.625, floor: 0.984375 };
  return (position - centre) ** 2 + floor;
}

const OVERSHOOT = 1.70158;

const EASE_IN = new Map<string, Tween>([
  ['linear', (t) => t],
  ['quadratic', (t) => t ** 2],
  ['cubic', (t) => t ** 3],
  ['sine', (t) => 1 - Math.cos((t * Math.PI) / 2)],
  ['circle', (t) => 1 - Math.sqrt(1 - t ** 2)],
  ['back', (t) => t ** 2 * ((OVERSHOOT + 1) * t - OVERSHOOT)],
  ['bounce', (t) => 1 - bounceOut(1 - t)],
  ['elastic', (t) => (t === 0 ? 0 : 2 ** (10 * (t - 1)) * Math.cos(((t - 1) * 2 * Math.PI) / 0.3))],
]);

/** From an element's `tween`, `easing` and `acceleration` attributes. */
export function tweenOf({
  tween = 'linear',
  easing = 'out',
  acceleration,
}: Record<string, string | undefined>): Tween {
  const push = Number(acceleration);
  if (push) return (t) => t * (push * t + 1 - push);
  const easeIn = EASE_IN.get(tween.toLowerCase()) ?? ((t) => t);
  if (easing.toLowerCase() === 'in') return easeIn;
  if (easing.toLowerCase() === 'inout')
    return (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
  return (t) => 1 - easeIn(1 - t);
}
