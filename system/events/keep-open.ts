import { computed } from '@preact/signals-core';

/** `next` is what takes its place. */
export type Closer<T> = (next: T | undefined) => Promise<void>;

/**
 * Keeps something open as `wanted` describes it: closed while that is undefined, and opened again whenever it
 * changes. `wanted` reads signals and gives plain data. Returns what ends it all.
 */
export function keepOpen<T>(
  wanted: () => T | undefined,
  open: (description: T) => Promise<Closer<T>>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  let latest: { description: T | undefined } = { description: undefined };
  let close: Closer<T> | undefined;
  let turns = Promise.resolve();

  function changeTo(description: T | undefined): Promise<void> {
    const change = (latest = { description });
    const turn = async () => {
      if (change !== latest) return;
      await close?.(description).catch(onError);
      close = undefined;
      if (description !== undefined) close = await open(description);
    };
    return (turns = turns.then(turn).catch(onError));
  }

  const described = computed(wanted);
  const unwatch = computed(() => JSON.stringify(described.value)).subscribe(() => {
    void changeTo(described.peek());
  });
  return () => {
    unwatch();
    return changeTo(undefined);
  };
}
