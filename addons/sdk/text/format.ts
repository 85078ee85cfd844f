import type * as Api from '../types/text.js';
import { FLOAT_DIGITS } from './floats.js';

interface Specifier {
  flags: string;
  width: number;
  precision?: number;
  length: string;
  letter: string;
}

const SPECIFIER = /%([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?(hh|ll|[hljztL])?(.?)/gs;
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16, p: 16 };
const NARROW_BITS: Record<string, number> = { hh: 8, h: 16 };

/** With the `0` flag, zeros go between the sign or prefix and the digits. */
function padded({ flags, width }: Specifier, prefix: string, body: string, zeros = false): string {
  const missing = Math.max(width - prefix.length - Array.from(body).length, 0);
  if (flags.includes('-')) return prefix + body + ' '.repeat(missing);
  return zeros && flags.includes('0')
    ? prefix + '0'.repeat(missing) + body
    : ' '.repeat(missing) + prefix + body;
}

function signOf(negative: boolean, flags: string): string {
  if (negative) return '-';
  return ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
}

function numberFor(letter: string, value: Api.FormatValue): number {
  const number = Number(value);
  if (typeof value === 'string' && (Number.isNaN(number) || !value.trim())) {
    throw new TypeError(`%${letter} needs a number, and was given "${value}"`);
  }
  return number;
}

/** Only `h` and `hh` cut a number short. A negative one that is shown unsigned wraps as its C type would. */
function wholeFor({ letter, length }: Specifier, value: Api.FormatValue, isSigned: boolean): bigint {
  const number = numberFor(letter, value);
  if (!Number.isFinite(number)) throw new RangeError(`%${letter} cannot show ${number}`);
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(number));
  const narrow = NARROW_BITS[length];
  if (narrow) return isSigned ? BigInt.asIntN(narrow, whole) : BigInt.asUintN(narrow, whole);
  return isSigned || whole >= 0n ? whole : BigInt.asUintN(length ? 64 : 32, whole);
}

function integer(specifier: Specifier, value: Api.FormatValue): string {
  const { flags, precision, letter } = specifier;
  const isSigned = 'di'.includes(letter);
  const whole = wholeFor(specifier, value, isSigned);
  const size = whole < 0n ? -whole : whole;
  let digits = (size === 0n ? '' : size.toString(RADIXES[letter])).padStart(precision ?? 1, '0');
  let prefix = isSigned ? signOf(whole < 0n, flags) : '';
  if (flags.includes('#') && letter === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
  if (flags.includes('#') && RADIXES[letter] === 16 && size > 0n) prefix = '0x';
  return padded(specifier, prefix, digits, precision === undefined);
}

function float(specifier: Specifier, value: Api.FormatValue): string {
  const { flags, precision, length } = specifier;
  const letter = specifier.letter.toLowerCase();
  const digitsOf = FLOAT_DIGITS[letter as keyof typeof FLOAT_DIGITS];
  const number = numberFor(letter, value);
  const sign = signOf(number < 0 || Object.is(number, -0), flags);
  if (!Number.isFinite(number)) return padded(specifier, sign, Number.isNaN(number) ? 'nan' : 'inf');
  const style = { precision, alternate: flags.includes('#'), long: length === 'L' };
  return padded(specifier, letter === 'a' ? `${sign}0x` : sign, digitsOf(Math.abs(number), style), true);
}

function convert(specifier: Specifier, value: Api.FormatValue): string {
  const { letter, precision } = specifier;
  const start = (count?: number) => Array.from(String(value)).slice(0, count).join('');
  if (letter === 's') return padded(specifier, '', start(precision));
  if (letter === 'c') {
    return padded(specifier, '', typeof value === 'string' ? start(1) : String.fromCodePoint(Number(value)));
  }
  const text = letter in RADIXES ? integer(specifier, value) : float(specifier, value);
  return letter === letter.toUpperCase() ? text.toUpperCase() : text;
}

export const formatV: typeof Api.formatV = (pattern, values) => {
  let used = 0;
  return pattern.replace(SPECIFIER, (whole, ...parts: (string | undefined)[]) => {
    const [flags = '', widthText = '0', precisionText, length = '', letter = ''] = parts;
    if (letter === '%') return '%';
    if (!/^[diuoxXfFeEgGaAcsp]$/.test(letter))
      throw new SyntaxError(`"${whole}" in "${pattern}" is no format`);
    const take = () => {
      if (used >= values.length) throw new RangeError(`"${pattern}" needs more than ${values.length} values`);
      return values[used++] as Api.FormatValue;
    };
    const amount = (text: string) => Math.trunc(Number(text === '*' ? take() : text));
    const width = amount(widthText);
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    const specifier = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      length,
      letter,
    };
    return convert(specifier, take());
  });
};

export const format: typeof Api.format = (pattern, ...values) => formatV(pattern, values);
