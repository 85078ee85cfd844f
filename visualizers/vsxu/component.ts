import { InputError } from '../../system/logging/errors.js';
import type { Context, Instance, ModuleFactory } from './module.js';
import { parseSpec, type Parameter } from './spec.js';
import { FIRST_VALUES } from './values.js';

/** A few lines can connect a renderer a billion times over, or in a chain that would overflow the stack. */
export const MAX_OUTPUTS_PER_FRAME = 50_000;
export const MAX_CHAIN = 200;

/** What the components of one graph share while it draws a frame. */
export interface Pass {
  readonly context: Context;
  frame: number;
  outputs: number;
  depth: number;
  loading: boolean;
}

interface Source {
  readonly component: Component;
  readonly output: string;
}

const specs = new Map<string, Map<string, Parameter>>();

function parametersOf(spec = ''): Map<string, Parameter> {
  const parameters = specs.get(spec) ?? parseSpec(spec);
  specs.set(spec, parameters);
  return parameters;
}

const firstValues = (parameters: Map<string, Parameter>): Record<string, unknown> =>
  Object.fromEntries(
    [...parameters.values()].map(({ name, type, choices }) => [
      name,
      type === 'enum' ? choices[0] : FIRST_VALUES[type],
    ]),
  );

/** A module at its place in a graph. Its instance is made when the screen first needs it. */
export class Component {
  readonly inputs: Map<string, Parameter>;
  readonly outputs: Map<string, Parameter>;
  readonly input: Record<string, unknown>;
  /** By input. */
  readonly sources = new Map<string, Source[]>();
  /** The inputs that the state sets, and those that a sequence drives. */
  readonly written = new Set<string>();
  readonly sequenced = new Set<string>();
  private readonly output: Record<string, unknown>;
  private readonly wires = new Map<string, Source>();
  private instance?: Instance;
  private ranIn = -1;
  private busy = false;

  constructor(
    readonly name: string,
    readonly factory: ModuleFactory,
    private readonly pass: Pass,
  ) {
    this.inputs = parametersOf(factory.inputs);
    this.outputs = parametersOf(factory.outputs);
    this.input = { ...firstValues(this.inputs), ...factory.defaults };
    this.output = firstValues(this.outputs);
  }

  /** A render input takes any number of connections, and any other keeps its last. */
  connect({ name, type }: Parameter, source: Source): void {
    const sources = (type === 'render' && this.sources.get(name)) || [];
    sources.push(source);
    this.sources.set(name, sources);
    if (type !== 'render') {
      this.wires.set(name, source);
      return;
    }
    this.input[name] = () => {
      for (const { component, output } of sources) component.give(output);
    };
  }

  /** Serves one connection. Asked from within its own inputs it gives its last value, which is how feedback works. */
  give(output: string): unknown {
    const { pass } = this;
    if (++pass.outputs > MAX_OUTPUTS_PER_FRAME)
      throw new InputError(`it follows more than ${MAX_OUTPUTS_PER_FRAME} connections in a frame`);
    if (++pass.depth > MAX_CHAIN)
      throw new InputError(`${this.name} is more than ${MAX_CHAIN} connections from the screen`);
    if (this.ranIn !== pass.frame) this.run();
    if (!this.busy) {
      this.busy = true;
      this.instance?.output?.(output);
      this.busy = false;
    }
    pass.depth--;
    return this.output[output];
  }

  private run(): void {
    const { pass, input } = this;
    this.ranIn = pass.frame;
    for (const [name, { component, output }] of this.wires) {
      const value = component.give(output);
      // One division by zero must not spoil an accumulator for good.
      input[name] = typeof value === 'number' && !Number.isFinite(value) ? 0 : value;
    }
    this.instance ??= this.factory.create(input, this.output, pass.context);
    this.instance.run?.();
    if (this.instance.loadingDone === false) pass.loading = true;
  }
}
