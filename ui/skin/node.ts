import { computed } from '@preact/signals-core';
import { childNamed, childrenNamed, type XmlElement } from '../../system/files/xml.js';
import type { Colour } from '../../system/graphics/text/text-block.js';
import type { Call } from '../../system/info/call-syntax.js';
import type { InfoScope } from '../../system/info/registry.js';
import { protectFromFormatting } from './formatting.js';
import type { Style } from './skin.js';

/** Gives a current value, and subscribes whoever is drawing or computing to what it depends on. */
export type Live<T> = () => T;

export function live<T>(compute: () => T): Live<T> {
  const value = computed(compute);
  return () => value.value;
}

/** As `live`, for what XML may make depend on itself. There it is `meanwhile`. */
export function liveOrElse<T>(meanwhile: T, compute: () => T): Live<T> {
  const read = live(compute);
  let reading = false;
  return () => {
    if (reading) return meanwhile;
    reading = true;
    try {
      return read();
    } finally {
      reading = false;
    }
  };
}

const always = (): boolean => true;

/** An element of a skin, read for one window or list item. Of two like tags, the first counts. */
export class SkinNode {
  constructor(
    readonly element: XmlElement,
    readonly skin: Style,
    readonly scope: InfoScope,
  ) {}

  at(element: XmlElement, scope = this.scope): SkinNode {
    return new SkinNode(element, this.skin, scope);
  }

  child(name: string): SkinNode | undefined {
    const element = childNamed(this.element, name);
    return element && this.at(element);
  }

  children(name: string): SkinNode[] {
    return childrenNamed(this.element, name).map((element) => this.at(element));
  }

  text(name: string): string | undefined {
    return childNamed(this.element, name)?.text;
  }

  /** A tag's text in lower case. */
  word(name: string): string | undefined {
    return this.text(name)?.toLowerCase();
  }

  number(name: string): number | undefined {
    const value = parseFloat(this.text(name) ?? '');
    return Number.isNaN(value) ? undefined : value;
  }

  flag(name: string): boolean | undefined {
    const word = this.word(name);
    return word === undefined ? undefined : ['true', 'yes', 'on', '1'].includes(word);
  }

  /** A missing or empty condition holds. */
  holds(condition: string | undefined, at = this.element): Live<boolean> {
    if (!condition) return always;
    const read = this.skin.expressions.condition(condition, at);
    return liveOrElse(false, () => read(this.scope));
  }

  /** Holds when all tags of that name do. */
  condition(name: string): Live<boolean> {
    const conditions = childrenNamed(this.element, name).map((element) => this.holds(element.text, element));
    return conditions.length === 0 ? always : () => conditions.every((holds) => holds());
  }

  /** Text with its infos filled in, for a path or a colour. */
  expand(text: string): Live<string> {
    if (!text.includes('$')) return () => text;
    const label = this.skin.expressions.label(text, this.element);
    return liveOrElse('', () => label(this.scope));
  }

  /** The element's own text as a label with formatting tags. A bare number stands for that string. */
  formatted(): Live<string> {
    const [label, fallback] = [this.element.text, this.element.attributes.fallback ?? ''].map((text) =>
      this.skin.expressions.label(/^\d+$/.test(text) ? `$LOCALIZE[${text}]` : text, this.element),
    );
    return liveOrElse(
      '',
      () =>
        label?.(this.scope, protectFromFormatting) || (fallback?.(this.scope, protectFromFormatting) ?? ''),
    );
  }

  /** The value of the info that a tag such as `<info>` names. */
  info(name: string): Live<string> | undefined {
    const text = this.text(name);
    return text ? this.expand(text.startsWith('$') ? text : `$INFO[${text}]`) : undefined;
  }

  /** As `info`, but unrounded. */
  numericInfo(name: string): Live<number> | undefined {
    const text = this.text(name);
    const read = text ? this.skin.expressions.number(text, this.element) : undefined;
    return read && liveOrElse(0, () => read(this.scope));
  }

  colour(text: string | undefined): Live<Colour | undefined> {
    const name = this.expand(text ?? '');
    return () => this.skin.colour(name());
  }

  /** The commands of tags such as `<onclick>` whose conditions hold at the time of the call. */
  commands(name: string): () => Call[] {
    return () =>
      childrenNamed(this.element, name).flatMap((element) => {
        if (element.text === '' || !this.holds(element.attributes.condition, element)()) return [];
        return this.skin.expressions.command(element.text, element)(this.scope) ?? [];
      });
  }
}
