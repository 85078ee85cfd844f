// Labels are parsed once, before any info is read. What an info holds is therefore never parsed at all.
import { quote, splitOutside } from '../../system/info/call-syntax.js';
import { textOf, type InfoScope, type InfoValue, type Reader } from '../../system/info/registry.js';

/** `protect` is applied to each info's value, for callers that go on to read formatting tags. */
export type Label = (scope: InfoScope, protect?: (value: string) => string) => string;

export interface LabelSources {
  info(name: string): Reader<InfoValue> | undefined;
  variable(name: string): Label | undefined;
  localize(id: number): string;
  addonString(addon: string, id: number): string;
  report: (problem: string) => void;
}

export const MAX_LABEL_DEPTH = 16;

const BLOCK = /\$(ESCINFO|INFO|ESCVAR|VAR|LOCALIZE|ADDON|NUMBER)\[/g;
const ESCAPES: Record<string, string> = { $COMMA: ',', $LBRACKET: '[', $RBRACKET: ']', $$: '$' };

const constant =
  (text: string): Label =>
  () =>
    text;
const unescape = (text: string): string =>
  text.replace(/\$(COMMA|LBRACKET|RBRACKET|\$)/g, (word) => ESCAPES[word] ?? word);

function closingBracket(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']' && --depth === 0) return at;
  }
  return -1;
}

interface Context {
  sources: LabelSources;
  /** Whether `$ESCINFO` adds quotes. It need not where its value is already a single argument. */
  quoting: boolean;
  depth: number;
}

function valueOf(kind: string, name: string, sources: LabelSources): Label | undefined {
  if (kind.endsWith('VAR')) return sources.variable(name);
  const read = sources.info(name);
  if (!read) return undefined;
  return (scope, protect) => {
    const value = read(scope);
    if (!protect) return textOf(value);
    return typeof value === 'object' ? value.markup : protect(textOf(value));
  };
}

function compileBlock(kind: string, inside: string, context: Context): Label {
  const { sources } = context;
  if (kind === 'NUMBER') return constant(inside);
  if (kind === 'LOCALIZE') return constant(sources.localize(Number(inside)));
  if (kind === 'ADDON') {
    const [addon = '', id] = inside.trim().split(/\s+/);
    return constant(sources.addonString(addon, Number(id)));
  }
  // Only the name is split with regard to round brackets: a prefix may well be a lone "(".
  const [name = ''] = splitOutside(inside, ',');
  const value = valueOf(kind, name.trim(), sources);
  if (!value) {
    sources.report(`unknown ${kind.endsWith('VAR') ? 'variable' : 'info label'} ${name}`);
    return constant('');
  }
  const affixes = inside.slice(name.length + 1).split(',');
  const [prefix, postfix] = affixes.map((affix) => compile(affix, { ...context, depth: context.depth + 1 }));
  return (scope, protect) => {
    const text = value(scope, protect);
    if (text === '') return '';
    const whole = (prefix?.(scope, protect) ?? '') + text + (postfix?.(scope, protect) ?? '');
    return kind.startsWith('ESC') && context.quoting ? quote(whole) : whole;
  };
}

function compile(text: string, context: Context): Label {
  if (context.depth > MAX_LABEL_DEPTH) {
    context.sources.report(`a label nests deeper than ${MAX_LABEL_DEPTH} levels`);
    return constant('');
  }
  const literal = (part: string) => constant(context.depth > 0 ? unescape(part) : part);
  const parts: Label[] = [];
  let done = 0;
  for (const { 0: opening, 1: kind = '', index } of text.matchAll(BLOCK)) {
    if (index < done) continue;
    const close = closingBracket(text, index + opening.length);
    if (close < 0) {
      context.sources.report(`${opening} is never closed`);
      break;
    }
    parts.push(
      literal(text.slice(done, index)),
      compileBlock(kind, text.slice(index + opening.length, close), context),
    );
    done = close + 1;
  }
  if (done === 0) return literal(text);
  parts.push(literal(text.slice(done)));
  return (scope, protect) => parts.map((part) => part(scope, protect)).join('');
}

export const compileLabel = (text: string, sources: LabelSources): Label =>
  compile(text, { sources, quoting: true, depth: 0 });

/** For one argument of a built-in. */
export const compileArgument = (text: string, sources: LabelSources): Label =>
  compile(text, { sources, quoting: false, depth: 0 });
