import { childNamed, childrenNamed, placeOf, type XmlElement } from '../../system/files/xml.js';

const MAX_INCLUDE_DEPTH = 50;
/** Includes that each use the next twice would otherwise fill the memory. */
const MAX_ELEMENTS = 500_000;

const CONSTANT_ATTRIBUTES =
  /^(x|y|width|height|center|max|min|w|h|time|acceleration|delay|start|end|border|repeat)$/;
const CONSTANT_ELEMENTS =
  /^(pos[xy]|(center)?(left|right|top|bottom)|\w*(width|height)|\w*offset[xy]|radiopos[xy]|bordersize|itemgap|movement|focusposition|fadetime|scrolltime)$/;

interface Include {
  body: XmlElement[];
  defaults: Map<string, string>;
}

interface IncludeHost {
  /** The root element of a file in the skin's XML folder, if there is one. */
  load(file: string): XmlElement | undefined;
  holds(condition: string, element: XmlElement): boolean;
  report(problem: string): void;
}

function paramsOf(element: XmlElement, attribute: 'value' | 'default'): Map<string, string> {
  const params = childrenNamed(element, 'param');
  return new Map(
    params.map(({ attributes, text }) => [attributes.name ?? '', attributes[attribute] ?? text]),
  );
}

function mapText(
  element: XmlElement,
  map: (text: string, name: string, attribute: boolean) => string,
): XmlElement {
  const attributes = Object.entries(element.attributes).map(
    ([name, value]) => [name, map(value, name, true)] as const,
  );
  return {
    ...element,
    attributes: Object.fromEntries(attributes),
    text: map(element.text, element.name, false),
  };
}

function withParams(elements: XmlElement[], params: Map<string, string>, nested: XmlElement[]): XmlElement[] {
  return elements.flatMap((element) => {
    if (element.name === 'nested') return nested;
    // Passing on a parameter that was never given leaves the inner include its own default.
    const passedOn =
      element.name === 'param' && /^\$PARAM\[([^\]]*)]$/.exec(element.attributes.value ?? element.text);
    if (passedOn && !params.has(passedOn[1] ?? '')) return [];
    const filled = mapText(element, (text) =>
      text.replace(/\$PARAM\[([^\]]*)]/g, (_, name: string) => params.get(name) ?? ''),
    );
    return [{ ...filled, children: withParams(element.children, params, nested) }];
  });
}

/** What a skin's Includes.xml defines: includes, control defaults, constants, expressions and variables. */
export class Includes {
  readonly variables = new Map<string, XmlElement>();
  readonly expressions = new Map<string, string>();
  private readonly includes = new Map<string, Include>();
  private readonly defaults = new Map<string, XmlElement[]>();
  private readonly constants = new Map<string, string>();
  private readonly loadedFiles = new Set<string>();
  private elementCount = 0;
  private most = MAX_ELEMENTS;

  constructor(private readonly host: IncludeHost) {}

  /** Whether the last XML that was resolved had too many elements. */
  get wasCutShort(): boolean {
    return this.elementCount >= this.most;
  }

  loadFile(file: string): void {
    if (this.loadedFiles.has(file.toLowerCase())) return;
    this.loadedFiles.add(file.toLowerCase());
    for (const element of this.host.load(file)?.children ?? []) this.define(element);
  }

  /** Returns a window's XML with everything filled in. */
  resolve(root: XmlElement, most = MAX_ELEMENTS): XmlElement {
    this.elementCount = 0;
    this.most = most;
    return this.resolveElement(root, 0);
  }

  private define(element: XmlElement): void {
    const { name = '', type = '', file } = element.attributes;
    if (element.name === 'variable') this.variables.set(name.toLowerCase(), element);
    else if (element.name === 'expression') this.expressions.set(name.toLowerCase(), element.text);
    else if (element.name === 'constant') this.constants.set(name, element.text);
    else if (element.name === 'default') this.defaults.set(type.toLowerCase(), element.children);
    else if (file !== undefined && this.applies(element)) this.loadFile(file);
    else if (element.name === 'include' && name !== '') {
      const body = (childNamed(element, 'definition') ?? element).children.filter(
        (child) => child.name !== 'param',
      );
      this.includes.set(name.toLowerCase(), { body, defaults: paramsOf(element, 'default') });
    }
  }

  private applies(element: XmlElement): boolean {
    const { condition } = element.attributes;
    return !condition || this.host.holds(condition, element);
  }

  private resolveElement(element: XmlElement, depth: number): XmlElement {
    const defaults =
      element.name === 'control'
        ? this.defaults.get(element.attributes.type?.toLowerCase() ?? '')
        : undefined;
    // The first of two like tags counts, so defaults come last.
    const children = this.resolveAll([...element.children, ...(defaults ?? [])], depth);
    const constant = (word: string) => this.constants.get(word.trim()) ?? word;
    const resolved = mapText(element, (text, name, attribute) =>
      (attribute ? CONSTANT_ATTRIBUTES : CONSTANT_ELEMENTS).test(name)
        ? text.split(',').map(constant).join()
        : text,
    );
    return { ...resolved, children };
  }

  private resolveAll(elements: XmlElement[], depth: number): XmlElement[] {
    return elements.flatMap((element) => {
      if (++this.elementCount === this.most)
        this.host.report(`${placeOf(element)}: more than ${this.most} elements`);
      if (this.elementCount >= this.most) return [];
      return element.name === 'include' ? this.expand(element, depth) : [this.resolveElement(element, depth)];
    });
  }

  private expand(use: XmlElement, depth: number): XmlElement[] {
    if (use.attributes.file) this.loadFile(use.attributes.file);
    if (!this.applies(use)) return [];
    const name = use.attributes.content ?? use.text;
    const include = this.includes.get(name.toLowerCase());
    if (!include || depth >= MAX_INCLUDE_DEPTH) {
      const problem = include ? `nests deeper than ${MAX_INCLUDE_DEPTH} levels` : 'is unknown';
      if (name !== '') this.host.report(`${placeOf(use)}: the include ${name} ${problem}`);
      return [];
    }
    const params = new Map([...include.defaults, ...paramsOf(use, 'value')]);
    const nested = use.children.filter((child) => child.name !== 'param');
    return this.resolveAll(withParams(include.body, params, nested), depth + 1);
  }
}
