import { InputError } from '../../system/logging/errors.js';

export function numberFrom(builtin: string, text = ''): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InputError(`${builtin} needs a number, and got "${text}"`);
  return value;
}

export function pathFrom(builtin: string, text = ''): string {
  if (text === '') throw new InputError(`${builtin} needs a path`);
  return text;
}

/** Reads arguments such as `noresume` and `playoffset=2`. Names are in lower case, and a bare one has an empty value. */
export function flagsFrom(args: readonly string[]): Map<string, string> {
  return new Map(
    args.map((argument) => {
      const [name = '', ...value] = argument.split('=');
      return [name.trim().toLowerCase(), value.join('=')];
    }),
  );
}
