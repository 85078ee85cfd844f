/** For what is nice to have: resolves to undefined when `work` fails or takes longer than `ms`. */
export async function ifReadyWithin<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
  const result = await Promise.race([work.catch(() => undefined), late]);
  clearTimeout(timer);
  return result;
}

/** Few enough that other callers of the same thread get their turn in between. */
const AT_ONCE = 8;

/** Maps a few inputs at a time. Those that fail, or are not done within `ms` of the start, give undefined. */
export async function mapWithin<T, R>(
  ms: number,
  inputs: readonly T[],
  work: (input: T) => Promise<R>,
): Promise<(R | undefined)[]> {
  const results = Array.from<R | undefined>({ length: inputs.length });
  const waiting = inputs.entries();
  const late = new AbortController();
  const workThrough = async () => {
    for (const [index, input] of waiting) {
      if (late.signal.aborted) return;
      results[index] = await work(input).catch(() => undefined);
    }
  };
  await ifReadyWithin(ms, Promise.all(Array.from({ length: AT_ONCE }, workThrough)));
  late.abort();
  return [...results];
}
