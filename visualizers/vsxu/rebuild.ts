// For modules whose work is too much to repeat in a frame in which nothing has changed.

/** A tuple may be refilled in place, and so may a mesh. Anything else that is new is a new object. */
function visitParts(value: unknown, visit: (part: unknown) => void): void {
  if (Array.isArray(value) || value instanceof Float32Array) {
    for (const part of value) visit(part);
    return;
  }
  visit(value);
  if (typeof value === 'object' && value !== null && 'version' in value) visit(value.version);
}

/** Gives a function that says whether any of a module's inputs differs from its last call. At first, it does. */
export function watch(input: Readonly<Record<string, unknown>>): () => boolean {
  const seen: unknown[] = [];
  let at = 0;
  let changed = true;
  function compare(part: unknown): void {
    changed ||= !Object.is(seen[at], part);
    seen[at++] = part;
  }
  return () => {
    for (const name in input) visitParts(input[name], compare);
    const answer = changed;
    at = 0;
    changed = false;
    return answer;
  };
}

/** A module that calls `build` in the frames in which one of its inputs has changed. */
export function rebuilding(input: Readonly<Record<string, unknown>>, build: () => void): { run(): void } {
  const changed = watch(input);
  return {
    run() {
      if (changed()) build();
    },
  };
}
