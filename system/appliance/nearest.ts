function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = (row[column] ?? 0) + Number(from[at] !== to[column]);
      next.push(Math.min(replaced, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

/** The end of a sentence that names what was probably meant. It is empty when nothing is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const [best] = known
    .map((word) => ({ word, distance: editDistance(typed.toLowerCase().slice(0, 80), word.toLowerCase()) }))
    .sort((first, second) => first.distance - second.distance);
  const isNear = best && best.distance <= Math.min(4, Math.max(2, best.word.length / 3));
  return isNear ? `; did you mean "${best.word}"?` : '';
}
