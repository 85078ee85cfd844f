import { childrenNamed, placeOf, type XmlElement } from '../../system/files/xml.js';
import { parseCall, quote, type Call } from '../../system/info/call-syntax.js';
import { compileCondition, MAX_CONDITION_LENGTH } from '../../system/info/condition.js';
import { textOf, type InfoRegistry, type Reader } from '../../system/info/registry.js';
import type { Includes } from './includes.js';
import { compileArgument, compileLabel, type Label, type LabelSources } from './label.js';

interface ExpressionHost extends Pick<LabelSources, 'localize' | 'addonString' | 'report'> {
  info: InfoRegistry;
  includes: Pick<Includes, 'variables' | 'expressions'>;
}

const MAX_EXPRESSION_DEPTH = 16;
/** An add-on can make up new conditions without end. */
const MOST_CACHED = 5000;
const SECRET_INFO = /Hearth\.Remote\.(Password|QrCode)/i;
/** The only infos that may hold a whole command: skins and add-ons set these, and no file name or tag ends up in one. */
const COMMAND_INFO = /^\$INFO\[((?:[\w.()]+\.)?(?:Property|Skin\.String)\([^()]*\))]$/i;

function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  let value = cache.get(key);
  if (value === undefined && cache.size >= MOST_CACHED) cache.clear();
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

/** Compiles a skin's labels, conditions and commands, each once. `at` is the element to name in a report. */
export class Expressions {
  private readonly labels = new Map<string, Label>();
  private readonly conditions = new Map<string, Reader<boolean>>();
  private readonly commands = new Map<string, Reader<Call | undefined>>();
  private readonly variablesBeingCompiled = new Set<XmlElement>();

  constructor(private readonly host: ExpressionHost) {}

  label(text: string, at: XmlElement): Label {
    return cached(this.labels, text, () => compileLabel(text, this.sourcesFor(at)));
  }

  condition(text: string, at: XmlElement): Reader<boolean> {
    return cached(this.conditions, text, () => {
      const { report } = this.sourcesFor(at);
      return compileCondition(this.host.info, this.expand(text, report), report);
    });
  }

  number(name: string, at: XmlElement): Reader<number> {
    const read =
      this.host.info.labels.compile(name) ?? this.label(name.startsWith('$') ? name : `$INFO[${name}]`, at);
    return (scope) => {
      const value = read(scope);
      return typeof value === 'number' ? value : parseFloat(textOf(value)) || 0;
    };
  }

  /** The name and the number of arguments are fixed here, so no value that is filled in later can change them. */
  command(text: string, at: XmlElement): Reader<Call | undefined> {
    return cached(this.commands, text, () => {
      const variable = /^\$VAR\[([^\]]*)]$/.exec(text)?.[1];
      const chosen = variable && this.variable(variable, (value, element) => this.command(value, element));
      if (chosen) return (scope) => chosen(scope)?.(scope);
      if (COMMAND_INFO.test(text)) return (scope) => parseCall(this.label(text, at)(scope));
      const { name, args } = parseCall(text);
      const compiled = args.map((argument) => compileArgument(argument, this.sourcesFor(at)));
      return (scope) => ({ name, args: compiled.map((argument) => argument(scope)) });
    });
  }

  /** Whether the box's password is named in an element, or in a variable that it uses. */
  namesSecret(element: XmlElement, seen = new Set<XmlElement>()): boolean {
    if (seen.has(element)) return false;
    seen.add(element);
    const text = [element.text, ...Object.values(element.attributes)].join(' ');
    const variables = [...text.matchAll(/VAR\[([^\],]*)/g)].flatMap(
      ([, name = '']) => this.host.includes.variables.get(name.trim().toLowerCase()) ?? [],
    );
    return (
      SECRET_INFO.test(text) ||
      [...element.children, ...variables].some((part) => this.namesSecret(part, seen))
    );
  }

  private sourcesFor(at: XmlElement): LabelSources {
    const { host } = this;
    return {
      localize: (id) => host.localize(id),
      addonString: (addon, id) => host.addonString(addon, id),
      info: (name) => host.info.labels.compile(name),
      variable: (name) => {
        const chosen = this.variable(name, (value, element) => this.label(value, element));
        return chosen && ((scope, protect) => chosen(scope)?.(scope, protect) ?? '');
      },
      report: (problem) => host.report(`${placeOf(at)}: ${problem}`),
    };
  }

  /** Gives the first value whose condition holds. A variable that refers to itself is unknown there. */
  private variable<T>(
    name: string,
    compile: (text: string, at: XmlElement) => T,
  ): Reader<T | undefined> | undefined {
    const definition = this.host.includes.variables.get(name.toLowerCase());
    if (!definition || this.variablesBeingCompiled.has(definition)) return undefined;
    this.variablesBeingCompiled.add(definition);
    const values = childrenNamed(definition, 'value').map((value) => ({
      holds: this.condition(value.attributes.condition || 'true', value),
      compiled: compile(value.text, value),
    }));
    this.variablesBeingCompiled.delete(definition);
    return (scope) => values.find(({ holds }) => holds(scope))?.compiled;
  }

  private expand(condition: string, report: (problem: string) => void): string {
    let text = condition;
    for (let depth = 0; depth < MAX_EXPRESSION_DEPTH && text.length <= MAX_CONDITION_LENGTH; depth++) {
      text = text.replace(/\$EXP\[([^\]]*)]/g, (_, name: string) => {
        const expression = this.host.includes.expressions.get(name.toLowerCase());
        if (expression === undefined) report(`unknown expression ${name}`);
        return `[${expression ?? 'false'}]`;
      });
    }
    return text.replace(/\$LOCALIZE\[(\d+)]/g, (_, id: string) => quote(this.host.localize(Number(id))));
  }
}
