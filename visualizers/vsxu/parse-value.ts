import { parseSequence } from './sequence.js';
import type { Parameter } from './spec.js';

const LENGTHS: Partial<Record<Parameter['type'], number>> = {
  float3: 3,
  float4: 4,
  quaternion: 4,
  matrix: 16,
};

/** What the numbers mean to a parameter, or undefined. A tuple that is cut short keeps the rest of `current`. */
export function valueOfNumbers(
  { type, choices }: Parameter,
  numbers: readonly number[],
  current: unknown,
): unknown {
  const [first] = numbers;
  if (first === undefined || !numbers.every(Number.isFinite)) return undefined;
  if (type === 'float') return first;
  if (type === 'int') return Math.round(first);
  if (type === 'enum') return choices[Math.round(first)];
  if (type === 'float_array' || type === 'float3_array') return numbers;
  const length = LENGTHS[type];
  return length && Array.from({ length }, (_, index) => numbers[index] ?? (current as number[])[index]);
}

/** Reads a value as a state writes it. An enum may also be given by its name. */
export function parseValue(parameter: Parameter, text: string, current: unknown): unknown {
  if (parameter.type === 'string' || parameter.type === 'resource') return text;
  if (parameter.type === 'sequence') return parseSequence(text);
  const numbers = text.split(/[,;]/).filter(Boolean).map(Number);
  const named = parameter.choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  return valueOfNumbers(parameter, numbers, current) ?? named;
}
