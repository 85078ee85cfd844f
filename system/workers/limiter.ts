/** Lets only so many pieces of work run at once. The others wait in their order. */
export class Limiter {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
}

/** Maps with a few inputs under way at once, and yields the results in the order of the inputs. */
export async function* inOrder<T, R>(
  inputs: Iterable<T> | AsyncIterable<T>,
  atOnce: number,
  work: (input: T) => Promise<R>,
): AsyncGenerator<R> {
  const underWay: Promise<R>[] = [];
  for await (const input of inputs) {
    const result = work(input);
    // A rejection surfaces when its turn comes.
    result.catch(() => undefined);
    if (underWay.push(result) >= atOnce) yield* underWay.splice(0, 1);
  }
  yield* underWay;
}
