// Sums on float3, float4 and quaternion values alike, which give a new tuple.

export const combine = <Tuple extends readonly number[]>(
  first: Tuple,
  second: Tuple,
  operate: (a: number, b: number) => number,
): Tuple => first.map((part, index) => operate(part, second[index] ?? 0)) as readonly number[] as Tuple;

export const plus = <Tuple extends readonly number[]>(first: Tuple, second: Tuple): Tuple =>
  combine(first, second, (a, b) => a + b);

export const times = <Tuple extends readonly number[]>(tuple: Tuple, factor: number): Tuple =>
  combine(tuple, tuple, (part) => part * factor);

export const mix = <Tuple extends readonly number[]>(from: Tuple, to: Tuple, share: number): Tuple =>
  combine(from, to, (a, b) => a + (b - a) * share);
