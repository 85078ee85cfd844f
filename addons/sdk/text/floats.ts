// The digits of C's floating-point conversions. JavaScript's own round a tie upward, and stop at 1e21.

export interface FloatStyle {
  precision?: number;
  /** The `#` flag, which keeps the point and the zeros after it. */
  alternate: boolean;
  /** The `L` length. */
  long: boolean;
}

const DEFAULT_PRECISION = 6;
const FRACTION_BITS = 52;

/** The value is `mantissa` times two to the power of `exponent`. */
function binaryParts(value: number): { mantissa: bigint; exponent: number } {
  const [bits = 0n] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number(bits >> BigInt(FRACTION_BITS));
  const fraction = BigInt.asUintN(FRACTION_BITS, bits);
  const mantissa = biased === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS));
  return { mantissa, exponent: Math.max(biased, 1) - 1023 - FRACTION_BITS };
}

/** The whole number nearest to `value` × 2^`twos` × 10^`tens`. Of two as near, the even one. */
function scaled(value: number, twos: number, tens: number): bigint {
  const { mantissa, exponent } = binaryParts(value);
  const power = (base: bigint, times: number) => base ** BigInt(Math.max(times, 0));
  const top = mantissa * power(2n, exponent + twos) * power(10n, tens);
  const bottom = power(2n, -exponent - twos) * power(10n, -tens);
  const whole = top / bottom;
  const excess = 2n * (top % bottom) - bottom;
  return excess > 0n || (excess === 0n && whole % 2n === 1n) ? whole + 1n : whole;
}

function withPoint(digits: string, places: number, alternate: boolean): string {
  const all = digits.padStart(places + 1, '0');
  const point = all.length - places;
  return places > 0 || alternate ? `${all.slice(0, point)}.${all.slice(point)}` : all;
}

function withoutEndZeros(digits: string, keepPoint = false): string {
  return digits.includes('.') ? digits.replace(keepPoint ? /0+$/ : /\.?0*$/, '') : digits;
}

const signed = (exponent: number, width: number): string =>
  (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');

/** The power of ten of the first digit, once the value is rounded to `places` more. */
function decimalExponent(value: number, places: number): number {
  const exponent = Number(value.toExponential(20).split('e')[1]);
  return String(scaled(value, 0, places - exponent)).length > places + 1 ? exponent + 1 : exponent;
}

function fixed(value: number, { precision = DEFAULT_PRECISION, alternate }: FloatStyle): string {
  return withPoint(String(scaled(value, 0, precision)), precision, alternate);
}

function scientific(value: number, { precision = DEFAULT_PRECISION, alternate }: FloatStyle): string {
  const exponent = decimalExponent(value, precision);
  const digits = String(scaled(value, 0, precision - exponent));
  return `${withPoint(digits, precision, alternate)}e${signed(exponent, 2)}`;
}

function shortest(value: number, style: FloatStyle): string {
  const places = Math.max(style.precision ?? DEFAULT_PRECISION, 1) - 1;
  const exponent = decimalExponent(value, places);
  const text =
    exponent < -4 || exponent > places
      ? scientific(value, { ...style, precision: places })
      : fixed(value, { ...style, precision: places - exponent });
  return style.alternate ? text : text.replace(/^[^e]+/, (digits) => withoutEndZeros(digits));
}

/** A double has one bit before the point, and a long double has four. */
function hexadecimal(value: number, { precision, alternate, long }: FloatStyle): string {
  const exponent = value === 0 ? 0 : binaryParts(value).exponent + FRACTION_BITS - (long ? 3 : 0);
  const places = precision ?? FRACTION_BITS / 4;
  const digits = scaled(value, 4 * places - exponent, 0).toString(16);
  const text = withPoint(digits, places, alternate);
  return `${precision === undefined ? withoutEndZeros(text, alternate) : text}p${signed(exponent, 1)}`;
}

/** By conversion letter. Each takes a finite number that is not negative. */
export const FLOAT_DIGITS = {
  f: fixed,
  e: scientific,
  g: shortest,
  a: hexadecimal,
};
