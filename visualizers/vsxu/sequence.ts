// Key frames, as state files write them: `delay;interpolation;base64 of the value`, joined by `|`.

export interface Key {
  /** Seconds until the next key. */
  readonly delay: number;
  /** How it leads to the next key: 0 holds, 1 is a line, 2 a cosine and 4 a Bézier curve. */
  readonly interpolation: number;
  readonly value: readonly number[];
  /** Of a Bézier curve: time and value after this key, and then before the next. Times are shares of the delay. */
  readonly handles?: readonly number[];
}

const [HOLD, LINEAR, COSINE, BEZIER] = [0, 1, 2, 4];

const cubic = (t: number, a: number, b: number, c: number, d: number): number =>
  (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d;

function bezier(share: number, from: number, to: number, handles: readonly number[]): number {
  const [outTime = 0, outValue = 0, inTime = 0, inValue = 0] = handles;
  let t = 0.5;
  for (let step = 0.25; step > 1e-5; step /= 2) t += cubic(t, 0, outTime, inTime, 1) < share ? step : -step;
  return cubic(t, from, from + outValue, to + inValue, to);
}

export class Sequence {
  private readonly starts: number[] = [];
  /** The sum of the delays. */
  readonly seconds: number = 0;

  constructor(readonly keys: readonly Key[]) {
    for (const { delay } of keys) {
      this.starts.push(this.seconds);
      this.seconds += delay;
    }
  }

  /** Before the first key and after the last, their values hold. `part` picks one number of a tuple. */
  at(seconds: number, part = 0): number {
    const index = this.indexAt(seconds);
    const [key, next] = [this.keys[index], this.keys[index + 1]];
    const from = key?.value[part] ?? 0;
    if (!key || !next || key.interpolation === HOLD || !(seconds > 0)) return from;
    const to = next.value[part] ?? 0;
    const share = (seconds - (this.starts[index] ?? 0)) / key.delay;
    if (key.interpolation === BEZIER && key.handles) return bezier(share, from, to, key.handles);
    return from + (to - from) * (key.interpolation === COSINE ? (1 - Math.cos(Math.PI * share)) / 2 : share);
  }

  private indexAt(seconds: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= seconds) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Leads through the values in straight lines, in one second. */
export function sequenceOf(values: readonly number[]): Sequence {
  const delay = 1 / Math.max(1, values.length - 1);
  return new Sequence(values.map((value) => ({ delay, interpolation: LINEAR, value: [value] })));
}

/** Gives undefined for text that is no sequence. */
export function parseSequence(text: string): Sequence | undefined {
  const keys = text.split('|').map((entry): Key => {
    const [delay, interpolation, encoded = ''] = entry.split(';');
    const [value = '', ...handles] = Buffer.from(encoded, 'base64').toString().split(':');
    return {
      delay: Math.max(0, Number(delay)),
      interpolation: Math.round(Number(interpolation)),
      value: value.split(',').map(Number),
      handles: handles.length > 0 ? handles.join().split(',').map(Number) : undefined,
    };
  });
  const numbersOf = (key: Key) => [key.delay, key.interpolation, ...key.value, ...(key.handles ?? [])];
  return keys.flatMap(numbersOf).every(Number.isFinite) ? new Sequence(keys) : undefined;
}
