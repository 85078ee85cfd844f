// A script as the parser reads it: names are not looked up yet.

export type TypeSyntax = { line: number } & (
  { kind: 'named'; name: string } | { kind: 'array' | 'handle'; of: TypeSyntax }
);

export type Expression = { line: number } & (
  | { kind: 'number' | 'string'; text: string }
  | { kind: 'bool'; value: boolean }
  | { kind: 'null' }
  | { kind: 'name'; name: string }
  | { kind: 'prefix' | 'postfix'; operator: string; operand: Expression }
  | { kind: 'binary' | 'assignment'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; condition: Expression; yes: Expression; no: Expression }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'member'; object: Expression; name: string; args?: Expression[] }
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'construct'; type: TypeSyntax; args: Expression[] }
  | { kind: 'list'; items: Expression[] }
);

export type ExpressionOf<Kind> = Expression & { kind: Kind };

export interface Declaration {
  line: number;
  name: string;
  type: TypeSyntax;
  isConst: boolean;
  value?: Expression;
}

export interface Case {
  /** Absent for `default`. */
  label?: Expression;
  body: Statement[];
}

export type Statement = { line: number } & (
  | { kind: 'expression'; expression: Expression }
  | { kind: 'declarations'; declarations: Declaration[] }
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; condition: Expression; yes: Statement; no?: Statement }
  | {
      kind: 'loop';
      start?: Statement;
      condition?: Expression;
      steps: Expression[];
      body: Statement;
      testsLast?: true;
    }
  | { kind: 'switch'; subject: Expression; cases: Case[] }
  | { kind: 'break' | 'continue' }
  | { kind: 'return'; value?: Expression }
);

export type Passing = 'value' | 'in' | 'out' | 'inout';

/** Its value is its default. */
export interface ParameterSyntax extends Declaration {
  passing: Passing;
}

export interface Heading {
  line: number;
  name: string;
  returns: TypeSyntax;
  parameters: ParameterSyntax[];
}

export interface Script {
  /** From `typedef` and `enum`. */
  aliases: { name: string; type: TypeSyntax }[];
  globals: Declaration[];
  functions: (Heading & { body: Statement[] })[];
}
