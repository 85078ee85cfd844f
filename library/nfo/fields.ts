import type { XmlElement } from '../../system/files/xml.js';
import { messageOf } from '../../system/logging/errors.js';
import {
  parseCount,
  parseDate,
  parseDecimal,
  parseFlag,
  parseMoment,
  parseRating,
  parseRuntime,
  parseYear,
} from './values.js';

/** What programs write for a value that they do not have. */
const NO_VALUE = /^(n\/?a|none|null|unknown|-+|0000-00-00.*|1601-01-01.*|1969-12-31|1970-01-01)$/i;

/** The children of an NFO element as values. One that cannot be read goes to `warn`, and counts as absent. */
export class Fields {
  constructor(
    readonly element: XmlElement,
    private readonly warn: (problem: string) => void,
  ) {}

  /** The element's own text. */
  get own(): string {
    return this.element.text;
  }

  attribute(name: string): string | undefined {
    return this.element.attributes[name]?.trim() || undefined;
  }

  all(name: string): Fields[] {
    return this.element.children
      .filter((child) => child.name === name)
      .map((child) => new Fields(child, this.warn));
  }

  child(name: string): Fields | undefined {
    return this.all(name)[0];
  }

  text(name: string): string | undefined {
    return this.filled(name)?.text;
  }

  /** From repeated elements, each of which may hold several names around Kodi's separator ` / `. */
  list(...names: string[]): string[] | undefined {
    const elements = this.element.children.filter((child) => names.includes(child.name));
    const values = elements.flatMap(({ text }) => text.split(' / ')).flatMap((value) => value.trim() || []);
    return values.length > 0 ? [...new Set(values)] : undefined;
  }

  integer(name: string): number | undefined {
    return this.parsed(name, parseCount);
  }

  decimal(name: string): number | undefined {
    return this.parsed(name, parseDecimal);
  }

  /** From 0 to 10. A `max` attribute overrides `max`. */
  rating(name: string, max?: number): number | undefined {
    return this.parsed(name, (text) => parseRating(text, Number(this.filled(name)?.attributes.max) || max));
  }

  year(name: string): number | undefined {
    return this.parsed(name, (text) => (/^(0+|-1)$/.test(text) ? undefined : parseYear(text)));
  }

  /** `YYYY-MM-DD`. */
  date(name: string): string | undefined {
    return this.parsed(name, parseDate);
  }

  /** Milliseconds since 1970. */
  moment(name: string): number | undefined {
    return this.parsed(name, parseMoment);
  }

  /** In seconds. */
  runtime(name: string): number | undefined {
    return this.parsed(name, parseRuntime);
  }

  flag(name: string): boolean | undefined {
    return this.parsed(name, parseFlag);
  }

  parsed<T>(name: string, parse: (text: string) => T): T | undefined {
    const element = this.filled(name);
    if (!element || NO_VALUE.test(element.text)) return undefined;
    try {
      return parse(element.text);
    } catch (error) {
      this.warn(`line ${element.line}: <${name}> "${element.text.slice(0, 40)}" ${messageOf(error)}`);
      return undefined;
    }
  }

  private filled(name: string): XmlElement | undefined {
    return this.element.children.find((child) => child.name === name && child.text !== '');
  }
}
