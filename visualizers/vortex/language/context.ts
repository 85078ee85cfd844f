import { literal, read, type Value, type Variable } from './checked.js';
import { CompileError } from './errors.js';
import type { Heap } from './heap.js';
import type { HostProperty, Library, Native, Natives } from './library.js';
import { SCRIPT_LIMITS } from './limits.js';
import { methodsOf } from './members.js';
import { parseSignature } from './parser.js';
import type { Expression, Heading, ParameterSyntax, TypeSyntax } from './syntax.js';
import { arrayOf, handleTo, hasIdentity, INT, PRIMITIVES, type Type } from './types.js';

export interface Parameter extends Omit<ParameterSyntax, 'type'> {
  type: Type;
}

export interface Callee {
  name: string;
  returns: Type;
  parameters: Parameter[];
  /** A built-in, or the id of a routine. */
  target: Native | number;
}

/** What the checker knows at one place in a script. */
export class Context {
  /** Of what is being checked, for errors. */
  line = 1;
  /** Of the routine that is being checked. */
  locals: Variable[] = [];
  readonly types = new Map(PRIMITIVES);
  readonly functions: Map<string, Callee[]>;
  private readonly methods = new Map<string, Map<string, Callee[]>>();
  /** The built-ins, the globals, and then one for each open block. */
  private scopes = [new Map<string, Value>()];
  private lastId = 0;
  private depth = 0;
  private expressions = 0;

  constructor(
    library: Library,
    readonly heap: Heap,
    private readonly checkExpression: (context: Context, expression: Expression, wanted?: Type) => Value,
  ) {
    for (const [name, host] of Object.entries(library.classes))
      this.types.set(name, { kind: 'object', name, host });
    for (const [name, value] of Object.entries(library.constants)) this.define(name, literal(INT, value));
    for (const [name, variable] of Object.entries(library.variables))
      this.define(name, this.property(variable));
    this.functions = this.callees(library.functions);
    this.scopes.push(new Map());
  }

  error(message: string): CompileError {
    return new CompileError(this.line, message);
  }

  /** `wanted` gives a list in braces its type. It converts nothing. */
  check(expression: Expression, wanted?: Type): Value {
    const outer = this.line;
    this.line = expression.line;
    // The parser's limit does not see default arguments, which may call their own function.
    if (++this.depth > 2 * SCRIPT_LIMITS.nesting || ++this.expressions > SCRIPT_LIMITS.expressions)
      throw this.error('this expression is too large');
    const value = this.checkExpression(this, expression, wanted);
    this.depth--;
    this.line = outer;
    return value;
  }

  newId(): number {
    return ++this.lastId;
  }

  newLocal(type: Type): Variable {
    const variable = { id: this.newId(), type };
    this.locals.push(variable);
    return variable;
  }

  define(name: string, value: Value): void {
    if (this.scopes.at(-1)?.has(name)) throw this.error(`'${name}' is already declared`);
    if (PRIMITIVES.has(name)) throw this.error(`'${name}' is the name of a type`);
    this.scopes.at(-1)?.set(name, value);
  }

  defineVariable(name: string, variable: Variable, isReadOnly: boolean, isConstant = false): void {
    this.define(name, { ...read(variable), isReadOnly, isConstant });
  }

  lookUp(name: string): Value {
    const value = this.scopes.findLast((scope) => scope.has(name))?.get(name);
    if (value) return value;
    throw this.undeclared(
      name,
      this.scopes.flatMap((scope) => [...scope.keys()]),
    );
  }

  undeclared(name: string, known: Iterable<string>, what = `'${name}' is not declared`): CompileError {
    const similar = [...known].find((other) => other.toLowerCase() === name.toLowerCase());
    return this.error(similar ? `${what}: did you mean '${similar}'?` : what);
  }

  inBlock<Result>(check: () => Result): Result {
    return this.withScopes([...this.scopes, new Map<string, Value>()], check);
  }

  /** Hides the locals, as a default argument needs. */
  amongGlobals<Result>(check: () => Result): Result {
    return this.withScopes(this.scopes.slice(0, 2), check);
  }

  resolve(syntax: TypeSyntax): Type {
    if (syntax.kind === 'named') return this.typeNamed(syntax.name);
    if (syntax.kind === 'array') return arrayOf(this.resolveStored(syntax.of));
    const target = this.resolve(syntax.of);
    if (!hasIdentity(target)) throw this.error(`there are no handles to ${target.name}`);
    return handleTo(target);
  }

  /** The type of a variable or an element. */
  resolveStored(syntax: TypeSyntax): Type {
    const type = this.resolve(syntax);
    if (type.kind === 'void' || (type.kind === 'object' && !type.host.create))
      throw this.error(`a variable cannot be of type ${type.name}`);
    return type;
  }

  callee({ name, returns, parameters }: Heading, target: Callee['target']): Callee {
    const typed = parameters.map((parameter) => ({ ...parameter, type: this.resolveStored(parameter.type) }));
    return { name, returns: this.resolve(returns), parameters: typed, target };
  }

  methodsOf(type: Type): Map<string, Callee[]> {
    const methods = this.methods.get(type.name) ?? this.callees(methodsOf(type, this.heap));
    this.methods.set(type.name, methods);
    return methods;
  }

  property({ type, get, set }: HostProperty, ...owner: Value[]): Value {
    const isReadOnly = !set || owner.some((object) => object.isReadOnly);
    return { kind: 'property', type: this.typeNamed(type), get, set, owner, isReadOnly };
  }

  private typeNamed(name: string): Type {
    const type = this.types.get(name);
    if (!type) throw this.undeclared(name, this.types.keys(), `there is no type '${name}'`);
    return type;
  }

  private withScopes<Result>(scopes: Map<string, Value>[], check: () => Result): Result {
    const outer = this.scopes;
    this.scopes = scopes;
    const result = check();
    this.scopes = outer;
    return result;
  }

  private callees(natives: Natives): Map<string, Callee[]> {
    const byName = new Map<string, Callee[]>();
    for (const [signature, run] of Object.entries(natives)) {
      const callee = this.callee(parseSignature(signature), run);
      byName.set(callee.name, [...(byName.get(callee.name) ?? []), callee]);
    }
    return byName;
  }
}
