// What a resources/settings.xml declares, whichever of the two formats it is in.

/** A number names one of the add-on's strings. */
export type Text = number | string;

export type ValueType = 'boolean' | 'integer' | 'number' | 'string';
export type Operator =
  'is' | 'lessthan' | 'lessthanorequal' | 'greaterthan' | 'greaterthanorequal' | 'contains';

export type Condition =
  | boolean
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition }
  | { info: string }
  | { setting: string; operator: Operator; value: string };

export interface Choice {
  label: Text;
  value: string;
}

export interface Range {
  minimum: number;
  step: number;
  maximum: number;
}

export type Editor =
  | { kind: 'toggle' | 'choice' | 'slider' | 'date' | 'time' | 'ip' | 'colour' | 'label' }
  | { kind: 'text'; hidden?: boolean; confirm?: boolean; encoding?: 'md5' | 'url' }
  /** `mask` is as Kodi writes it: `.jpg|.png`, `$VIDEO`, or `/` for folders. */
  | { kind: 'folder' | 'file'; mask: string; writable: boolean }
  /** A choice among the names in one folder. */
  | { kind: 'names'; folder: string; mask: string; hideExtension: boolean }
  | { kind: 'addon'; types: string[] }
  | { kind: 'action'; command: string; close: boolean };

export interface Declared {
  /** Empty for a row that holds no value. */
  id: string;
  /** For a list, that of its members. */
  type: ValueType;
  list?: { delimiter: string; fewest: number; most: number };
  default: string;
  choices?: Choice[];
  /** Orders the choices by their labels. */
  sort?: 'ascending' | 'descending';
  /** It takes values outside its choices. */
  open?: boolean;
  range?: Range;
  refusesEmpty?: boolean;

  editor: Editor;
  label: Text;
  help?: Text;
  /** The title of the dialog that asks for the value. */
  heading?: Text;
  /** Holds a place for the number, such as `{0:d} s` or `%i min`. */
  format?: Text;
  /** Stands for the lowest number. */
  minimumLabel?: Text;
  hidesValue?: boolean;
  /** From 0, basic, to 3, expert. What is higher is never shown. */
  level: number;
  parent?: string;
  visible: Condition;
  enabled: Condition;
}

export interface Group {
  label?: Text;
  labelVisible?: Condition;
  settings: Declared[];
}

export interface Category {
  label?: Text;
  help?: Text;
  groups: Group[];
}

export const INTERNAL_LEVEL = 4;
/** A longer condition counts as true, so that none can hold up the screen. */
export const MOST_TERMS = 200;

export const labelOf = (text: string | undefined): Text | undefined =>
  text !== undefined && /^\s*\d+\s*$/.test(text) ? Number(text) : text || undefined;

export const isTrue = (text: string | undefined): boolean => /^(true|yes|1)$/i.test(text?.trim() ?? '');

export const settingsOf = (categories: readonly Category[]): Declared[] =>
  categories.flatMap(({ groups }) => groups.flatMap(({ settings }) => settings));
