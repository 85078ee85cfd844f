// The two common kinds of mesh module.
import type { Context, ModuleFactory, ModuleInfo } from '../../module.js';
import { watch } from '../../rebuild.js';
import type { Parameters } from '../../spec.js';
import type { MeshValue } from '../../values.js';
import { Geometry } from './geometry.js';

interface MeshDefinition<In extends string> extends ModuleInfo {
  readonly inputs?: In;
  readonly defaults?: NoInfer<Partial<Parameters<In>>>;
  readonly build: NoInfer<(mesh: Geometry, input: Readonly<Parameters<In>>, context: Context) => void>;
}

interface ShapeDefinition<In extends string> extends MeshDefinition<In> {
  /** The name of its output, if that is not `mesh`. */
  readonly result?: string;
  /** It moves by itself, and so is built in every frame. */
  readonly moves?: boolean;
}

/** A generator. `build` is called when an input has changed. */
export function defineShape<const In extends string = ''>(definition: ShapeDefinition<In>): ModuleFactory {
  const { build, moves, result = 'mesh', ...info } = definition;
  return {
    ...info,
    outputs: `${result}:mesh`,
    create(input, output, context) {
      const [mesh, changed] = [new Geometry(context), watch(input)];
      output[result] = mesh;
      return {
        run() {
          if (moves || changed()) build(mesh, input as Parameters<In>, context);
        },
      };
    },
  };
}

/** `build` is given a copy of `mesh_in` to change. */
export function defineModifier<const In extends string = ''>(definition: MeshDefinition<In>): ModuleFactory {
  return defineShape<In>({
    ...definition,
    inputs: `mesh_in:mesh,${definition.inputs ?? ''}` as In,
    result: 'mesh_out',
    build(mesh, input, context) {
      mesh.copy((input as { mesh_in?: MeshValue }).mesh_in ?? { positions: [] });
      definition.build(mesh, input, context);
    },
  });
}
