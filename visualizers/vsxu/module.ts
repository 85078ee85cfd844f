// The module interface. docs/vsxu.md has a worked example.
import type { Moment, SceneNeeds } from '../scene.js';
import type { Parameters } from './spec.js';

/** The same object in every frame. */
export interface Context extends Omit<SceneNeeds, 'name' | 'text'> {
  /** The frame that is being drawn. It is not there yet in `create`. */
  readonly now: Moment;
}

/** A module in a graph. Its inputs are up to date whenever one of these is called. */
export interface Instance<Output extends string = string> {
  /** Once a frame, if the screen depends on it. */
  run?(): void;
  /** After `run`, once for each connection to an output. A renderer draws here. */
  output?(name: Output): void;
  /** VSXu's `loading_done`. While it is false in any module, the state's clock stands and its picture is black. */
  readonly loadingDone?: boolean;
}

export interface ModuleInfo {
  /** Its path in the library, such as `maths;oscillators;oscillator`. */
  readonly identifier: string;
  /** Other identifiers that states know it by. */
  readonly oldNames?: readonly string[];
  readonly description: string;
  /** Parameter specs. Each must be one literal, which may span lines, for the types to follow from it. */
  readonly inputs?: string;
  readonly outputs?: string;
  /** What is not given starts as zero, empty or an enum's first choice. */
  readonly defaults?: object;
}

type Bag = Record<string, unknown>;

export interface ModuleFactory extends ModuleInfo {
  create(input: Bag, output: Bag, context: Context): Instance;
}

type Step<In extends string, Out extends string, Result = void> = (
  input: Readonly<Parameters<In>>,
  output: Parameters<Out>,
  context: Context,
) => Result;

interface Definition<In extends string, Out extends string> extends ModuleInfo {
  readonly inputs?: In;
  readonly outputs?: Out;
  readonly defaults?: NoInfer<Partial<Parameters<In>>>;
  /** For a module that remembers something. `input` and `output` stay the same objects. */
  readonly create?: NoInfer<Step<In, Out, Instance<keyof Parameters<Out> & string>>>;
  /** For one that does not: these two are `Instance`'s. */
  readonly run?: NoInfer<Step<In, Out>>;
  readonly output?: NoInfer<Step<In, Out>>;
}

export function defineModule<const In extends string = '', const Out extends string = ''>(
  definition: Definition<In, Out>,
): ModuleFactory {
  const { create, run, output, ...info } = definition;
  return {
    ...info,
    create(inputs, outputs, context) {
      const parts = [inputs as Parameters<In>, outputs as Parameters<Out>, context] as const;
      return create?.(...parts) ?? { run: run?.bind(null, ...parts), output: output?.bind(null, ...parts) };
    },
  };
}
