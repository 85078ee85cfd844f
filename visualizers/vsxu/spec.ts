// The syntax of parameter specs, read twice: by the compiler for a module's types, and at run time.
// `spatial:complex{position:float3,border:enum?no|yes&nc=1},angle:float?min=0&default_controller=controller_knob`
import { FIRST_VALUES, type Values, type ValueType } from './values.js';

type Split<Text, By extends string, Found = never> = Text extends `${infer Head}${By}${infer Rest}`
  ? Split<Rest, By, Found | Head>
  : Found | Text;
type Before<Text, End extends string> = Text extends `${infer Head}${End}${string}` ? Head : Text;
type Trim<Text> = Text extends `${' ' | '\n'}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${' ' | '\n'}`
    ? Trim<Rest>
    : Text;
type Entries<Spec> = Trim<Split<Split<Split<Spec, ','>, '{'>, '}'>>;
type NameOf<Entry> = Entry extends `${string}:complex`
  ? never
  : Entry extends `${infer Name}:${string}`
    ? Name
    : never;
type ValueOf<Entry> = Entry extends `${string}:enum?${infer Flags}`
  ? Split<Before<Flags, '&'>, '|'>
  : Entry extends `${string}:${infer Type}`
    ? Values[Before<Type, '?'> & ValueType]
    : never;

/** The parameters of a spec by name, whatever group they are in. An enum is the name of its choice. */
export type Parameters<Spec extends string> = { [Entry in Entries<Spec> as NameOf<Entry>]: ValueOf<Entry> };

export interface Parameter {
  readonly name: string;
  readonly type: ValueType | 'enum';
  /** The complex groups that it is in, from the outermost. */
  readonly groups: readonly string[];
  readonly choices: readonly string[];
  /** False for `nc=1`. */
  readonly connectable: boolean;
  readonly controller?: string;
  readonly minimum?: number;
  readonly maximum?: number;
}

const isType = (name: string): name is Parameter['type'] =>
  name === 'enum' || Object.hasOwn(FIRST_VALUES, name);

function parseEntry(entry: string, groups: string[]): Parameter {
  const [, name, type = '', query = ''] = /^(\w+):(\w+)(?:\?(.*))?$/.exec(entry) ?? [];
  if (!name || !isType(type)) throw new Error(`"${entry}" is not a parameter's name and type`);
  const flags = new URLSearchParams(query);
  const bound = (flag: string) => (flags.has(flag) ? Number(flags.get(flag)) : undefined);
  return {
    name,
    type,
    groups,
    choices: type === 'enum' ? (query.split('&')[0] ?? '').split('|') : [],
    connectable: flags.get('nc') !== '1',
    controller: flags.get('default_controller') ?? undefined,
    minimum: bound('min'),
    maximum: bound('max'),
  };
}

export function parseSpec(spec: string): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  const groups: string[] = [];
  for (const [token] of spec.matchAll(/\w+:complex\{|\}|[^\s,{}][^,{}]*/g)) {
    if (token.endsWith('{')) {
      groups.push(token.slice(0, token.indexOf(':')));
    } else if (token === '}') {
      if (groups.pop() === undefined) throw new Error(`"${spec}" closes a group that is not open`);
    } else {
      const parameter = parseEntry(token.trim(), [...groups]);
      if (parameters.has(parameter.name)) throw new Error(`"${spec}" has ${parameter.name} twice`);
      parameters.set(parameter.name, parameter);
    }
  }
  if (groups.length > 0) throw new Error(`"${spec}" leaves the group ${groups.join(' and ')} open`);
  return parameters;
}
