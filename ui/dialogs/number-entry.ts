import { signal } from '@preact/signals-core';
import { clamp } from '../../system/graphics/geometry.js';
import type { Typing } from '../controls/control.js';

/** `password` is a number whose digits are hidden, and `seconds` a length of time. */
export type NumberKind = NonNullable<Typing['kind']>;

interface Field {
  least: number;
  most: number;
}

const upTo = (most: number, least = 0): Field => ({ least, most });
const MOST_DIGITS = 64;

const LAYOUTS: Partial<Record<NumberKind, { separator: string; fields: Field[] }>> = {
  date: { separator: '/', fields: [upTo(31, 1), upTo(12, 1), upTo(9999, 1)] },
  time: { separator: ':', fields: [upTo(23), upTo(59)] },
  seconds: { separator: ':', fields: [upTo(99), upTo(59), upTo(59)] },
  ip: { separator: '.', fields: [upTo(255), upTo(255), upTo(255), upTo(255)] },
};

/** What is being typed into the numeric dialog. */
export interface NumberEntry {
  /** `DD/MM/YYYY`, `HH:MM`, `HH:MM:SS`, `1.2.3.4`, or the digits. */
  readonly text: string;
  /** With formatting tags. */
  readonly shown: string;
  set(text: string): void;
  type(digit: number): void;
  erase(): void;
  move?(by: 1 | -1): void;
}

class Digits implements NumberEntry {
  private readonly digits = signal('');

  constructor(private readonly hidden: boolean) {}

  get text(): string {
    return this.digits.value;
  }

  get shown(): string {
    return this.hidden ? '•'.repeat(this.text.length) : this.text;
  }

  set(text: string): void {
    this.digits.value = text.replace(/[^\d.-]/g, '').slice(0, MOST_DIGITS);
  }

  type(digit: number): void {
    this.set(this.text + String(digit));
  }

  erase(): void {
    this.set(this.text.slice(0, -1));
  }
}

/** The first digit typed into a field replaces it, and the next field is taken once no further digit would fit. */
class Fields implements NumberEntry {
  private readonly values = signal<number[]>([]);
  private readonly current = signal(0);
  private typed = '';

  constructor(
    private readonly kind: NumberKind,
    private readonly fields: Field[],
    private readonly separator: string,
  ) {}

  get text(): string {
    const values = this.fields.map(({ least, most }, at) => clamp(this.values.value[at] ?? 0, least, most));
    const [day = 1, month = 1, year = 1] = values;
    if (this.kind === 'date') values[0] = Math.min(day, new Date(year, month, 0).getDate());
    return this.padded(values).join(this.separator);
  }

  get shown(): string {
    return this.padded(this.values.value)
      .map((part, at) => (at === this.current.value ? `[COLOR accent]${part}[/COLOR]` : part))
      .join(` ${this.separator} `);
  }

  set(text: string): void {
    let given = text.match(/\d+/g)?.map(Number) ?? this.now();
    if (this.kind === 'date' && /^\d{4}-/.test(text)) given = given.slice(0, 3).reverse();
    if (this.kind === 'seconds') given = [0, 0, 0, ...given].slice(-3);
    this.values.value = this.fields.map(({ least, most }, at) => clamp(given[at] ?? 0, least, most));
  }

  type(digit: number): void {
    const { most = 0 } = this.fields[this.current.value] ?? {};
    this.typed += String(digit);
    this.put(Math.min(most, Number(this.typed)));
    if (this.typed.length >= String(most).length || Number(this.typed) * 10 > most) this.move(1);
  }

  erase(): void {
    const value = this.values.value[this.current.value] ?? 0;
    if (value === 0) {
      this.move(-1);
      return;
    }
    this.typed = String(value).slice(0, -1);
    this.put(Number(this.typed));
  }

  move(by: 1 | -1): void {
    this.typed = '';
    this.current.value = (this.current.value + by + this.fields.length) % this.fields.length;
  }

  private put(value: number): void {
    this.values.value = this.values.value.with(this.current.value, value);
  }

  private padded(values: number[]): string[] {
    const width = (at: number) => (this.kind === 'ip' ? 1 : String(this.fields[at]?.most).length);
    return values.map((value, at) => String(value).padStart(width(at), '0'));
  }

  private now(): number[] {
    const now = new Date();
    if (this.kind === 'date') return [now.getDate(), now.getMonth() + 1, now.getFullYear()];
    return this.kind === 'time' ? [now.getHours(), now.getMinutes()] : [];
  }
}

/** A date or time without a value starts at the present. */
export function numberEntry(kind: NumberKind, text: string): NumberEntry {
  const layout = LAYOUTS[kind];
  const entry = layout ? new Fields(kind, layout.fields, layout.separator) : new Digits(kind === 'password');
  entry.set(text);
  return entry;
}
