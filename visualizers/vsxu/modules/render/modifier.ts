import type { DrawState } from '../../../drawing/state.js';
import { defineModule, type Context, type ModuleFactory, type ModuleInfo } from '../../module.js';
import { withMatrix, withState } from '../../scoped.js';
import type { Parameters } from '../../spec.js';

interface Modifier<In extends string> extends ModuleInfo {
  /** Beside `render_in`. */
  readonly inputs: In;
  readonly defaults?: NoInfer<Partial<Parameters<In>>>;
  /** Gives the changes to the state. It may also change the model matrix. Both are undone afterwards. */
  readonly apply: NoInfer<(input: Readonly<Parameters<In>>, context: Context) => Partial<DrawState>>;
}

/** A module that changes how what is connected to it is drawn. */
export function defineModifier<const In extends string>({ apply, ...info }: Modifier<In>): ModuleFactory {
  const modifier = defineModule({
    ...(info as Omit<ModuleInfo, 'inputs' | 'outputs' | 'defaults'>),
    inputs: 'render_in:render',
    outputs: 'render_out:render',
    output(input, _, context) {
      withMatrix(context.graphics, () => {
        withState(context.graphics, apply(input as Parameters<In>, context), input.render_in);
      });
    },
  });
  return { ...modifier, inputs: `render_in:render,${info.inputs}` };
}
