// No text of a script reaches the generated code: names are numbered, numbers are printed anew, and strings and
// built-ins are handed over in a table.
import type { Arithmetic, Place, Test, Value, Variable } from './checked.js';
import type { Type } from './types.js';

/** A call takes about as long as so many operators. */
export const CALL_FUEL = 30;

const TESTS: Record<Test, string> = {
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
  '==': '===',
  '!=': '!==',
  '&&': '&&',
  '||': '||',
};
/** In AngelScript it is `>>>` that keeps the sign. */
const OPERATORS: Record<Arithmetic, string> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '/': '/',
  '%': '%',
  '&': '&',
  '|': '|',
  '^': '^',
  '<<': '<<',
  '>>': '>>>',
  '>>>': '>>',
};

export const nameOf = ({ id }: Variable): string => `v${id}`;

/** Rounds, truncates or wraps a number into its type. */
function fitted(code: string, type: Type): string {
  if (type.kind !== 'number') return code;
  if (type.form === 'real') return type.bits === 32 ? `fround(${code})` : `(${code})`;
  const [spare, shift] = [32 - type.bits, type.form === 'signed' ? '>>' : '>>>'];
  return spare === 0 ? `((${code}) ${shift} 0)` : `((${code}) << ${spare} ${shift} ${spare})`;
}

function arithmetic(operator: Arithmetic, type: Type, left: string, right: string): string {
  if (type.kind === 'number' && type.form !== 'real') {
    if (operator === '*') return fitted(`imul(${left}, ${right})`, type);
    if (operator === '/' || operator === '%')
      return fitted(`${left} ${OPERATORS[operator]} run.divisor(${right})`, type);
  }
  return fitted(`${left} ${OPERATORS[operator]} ${right}`, type);
}

/** Writes values as JavaScript expressions, and adds up the fuel that they take. */
export class ValueWriter {
  /** What the code knows as `k0`, `k1` and so on. */
  readonly table = new Map<unknown, string>();
  fuel = 0;
  line = 1;

  constant(value: unknown): string {
    if (typeof value === 'number' || typeof value === 'boolean' || value === null)
      return `(${String(value)})`;
    const name = this.table.get(value) ?? `k${this.table.size}`;
    this.table.set(value, name);
    return name;
  }

  write(value: Value): string {
    this.fuel++;
    switch (value.kind) {
      case 'literal':
        return this.constant(value.value);
      case 'variable':
        return value.variable.isReference
          ? this.call(`${nameOf(value.variable)}.get`, [])
          : nameOf(value.variable);
      case 'element':
        return `run.get(${this.list([value.array, value.index])})`;
      case 'property':
        return fitted(this.call(this.constant(value.get), value.owner), value.type);
      case 'store':
        return this.store(value.place, value.value);
      case 'convert':
        return fitted(this.write(value.operand), value.type);
      case 'negate':
        return fitted(`-${this.write(value.operand)}`, value.type);
      case 'not':
        return `(!${this.write(value.operand)})`;
      case 'present':
        return `run.present(${this.write(value.operand)})`;
      case 'arithmetic':
        // The remainder of real numbers is a loop in the C library.
        if (value.operator === '%') this.fuel += CALL_FUEL / 3;
        return arithmetic(value.operator, value.type, this.write(value.left), this.write(value.right));
      case 'test':
        return `(${this.write(value.left)} ${TESTS[value.operator]} ${this.write(value.right)})`;
      case 'conditional':
        return `(${this.write(value.condition)} ? ${this.write(value.yes)} : ${this.write(value.no)})`;
      case 'sequence':
        return `(${this.list([...value.first, value.last])})`;
      case 'list':
        return `[${this.list(value.items)}]`;
      case 'native':
        return fitted(this.call(this.constant(value.run), value.args), value.type);
      case 'call':
        return `run.returned(f${value.id}(depth + 1, ${this.list(value.args)}), ${this.line})`;
      case 'reference':
        this.fuel += CALL_FUEL;
        return `{ get: () => ${this.write(value.read)}, set: (${nameOf(value.incoming)}) => ${this.write(value.write)} }`;
    }
  }

  list(values: Value[]): string {
    return values.map((value) => this.write(value)).join(', ');
  }

  private call(callee: string, args: Value[]): string {
    this.fuel += CALL_FUEL;
    return `${callee}(${this.list(args)})`;
  }

  private store(place: Place, value: Value): string {
    if (place.kind === 'element') return `run.set(${this.list([place.array, place.index, value])})`;
    if (place.kind === 'property') return this.call(this.constant(place.set), [...place.owner, value]);
    const name = nameOf(place.variable);
    return place.variable.isReference
      ? this.call(`${name}.set`, [value])
      : `(${name} = ${this.write(value)})`;
  }
}
