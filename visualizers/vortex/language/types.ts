import type { HostClass } from './library.js';

export interface NumberType {
  readonly kind: 'number';
  readonly name: string;
  readonly form: 'signed' | 'unsigned' | 'real';
  readonly bits: number;
}

/** Two types are the same if their names are. */
export type Type =
  | NumberType
  | { readonly kind: 'void' | 'null' | 'bool' | 'string'; readonly name: string }
  | { readonly kind: 'array'; readonly name: string; readonly element: Type }
  | { readonly kind: 'handle'; readonly name: string; readonly target: Type }
  | { readonly kind: 'object'; readonly name: string; readonly host: HostClass };

const numberType = (name: string, form: NumberType['form'], bits: number): NumberType => ({
  kind: 'number',
  name,
  form,
  bits,
});

export const VOID: Type = { kind: 'void', name: 'void' };
export const NULL: Type = { kind: 'null', name: 'null' };
export const BOOL: Type = { kind: 'bool', name: 'bool' };
export const STRING: Type = { kind: 'string', name: 'string' };
export const INT = numberType('int', 'signed', 32);
export const UINT = numberType('uint', 'unsigned', 32);
export const FLOAT = numberType('float', 'real', 32);
export const DOUBLE = numberType('double', 'real', 64);

const SMALL = [8, 16].flatMap((bits) => [
  numberType(`int${bits}`, 'signed', bits),
  numberType(`uint${bits}`, 'unsigned', bits),
]);

export const PRIMITIVES: ReadonlyMap<string, Type> = new Map([
  ...[VOID, BOOL, STRING, INT, UINT, FLOAT, DOUBLE, ...SMALL].map((type) => [type.name, type] as const),
  ['int32', INT],
  ['uint32', UINT],
]);

export const arrayOf = (element: Type): Type => ({ kind: 'array', name: `${element.name}[]`, element });
export const handleTo = (target: Type): Type => ({ kind: 'handle', name: `${target.name}@`, target });

/** Arrays and objects have an identity: a handle can point to them, and assigning one copies it. */
export const hasIdentity = ({ kind }: Type): boolean => kind === 'array' || kind === 'object';
export const isWhole = (type: Type): boolean => type.kind === 'number' && type.form !== 'real';
export const behindHandle = (type: Type): Type => (type.kind === 'handle' ? type.target : type);

export function canCopy(type: Type): boolean {
  if (type.kind === 'array') return canCopy(type.element);
  return type.kind !== 'object' || type.host.copy !== undefined;
}

/** What a variable holds before it is set. */
export function zeroOf({ kind }: Type): number | boolean | string | null {
  if (kind === 'number') return 0;
  if (kind === 'bool') return false;
  return kind === 'string' ? '' : null;
}
