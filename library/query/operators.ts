export const OPERATORS = [
  'contains',
  'doesnotcontain',
  'is',
  'isnot',
  'startswith',
  'endswith',
  'greaterthan',
  'lessthan',
  'after',
  'before',
  'inthelast',
  'notinthelast',
  'true',
  'false',
  'between',
] as const;
export type Operator = (typeof OPERATORS)[number];
