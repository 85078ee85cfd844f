// Blending, depth, culling and the rest of OpenGL's switches.
import type { Graphics } from '../../../drawing/graphics.js';
import type { BlendFactor, Comparison, DrawState } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withState } from '../../scoped.js';
import { defineModifier } from './modifier.js';

const PATH = 'renderers;opengl_modifiers';
const STATUS = 'status:enum?DISABLED|ENABLED';
const SHARED_FACTORS =
  'SRC_ALPHA|ONE_MINUS_SRC_ALPHA|DST_ALPHA|ONE_MINUS_DST_ALPHA|CONSTANT_COLOR_EXT|ONE_MINUS_CONSTANT_COLOR_EXT|CONSTANT_ALPHA_EXT|ONE_MINUS_CONSTANT_ALPHA_EXT';
const COMPARISONS = {
  NEVER: 'never',
  LESS: 'less',
  EQUAL: 'equal',
  LESS_OR_EQUAL: 'lequal',
  GREATER: 'greater',
  NOT_EQUAL: 'notequal',
  GREATER_OR_EQUAL: 'gequal',
  ALWAYS: 'always',
} as const;

const factorOf = (name: string) => name.replace('_EXT', '').toLowerCase() as BlendFactor;

/** OpenGL keeps the function while the test is off, and a DrawState does not. */
const depthFunctions = new WeakMap<Graphics, Comparison | undefined>();
const depthTest = (graphics: Graphics, status: string): Partial<DrawState> => ({
  depthTest: status === 'ENABLED' ? (depthFunctions.get(graphics) ?? 'less') : undefined,
});

export const stateModules = [
  defineModifier({
    identifier: `${PATH};blend_mode`,
    description: 'Sets how new pixels mix with those beneath.',
    inputs: `source_blend:enum?ZERO|ONE|DST_COLOR|ONE_MINUS_DST_COLOR|${SHARED_FACTORS}|SRC_ALPHA_SATURATE&nc=1,
      dest_blend:enum?ZERO|ONE|SRC_COLOR|ONE_MINUS_SRC_COLOR|${SHARED_FACTORS}&nc=1,blend_color:float4`,
    defaults: { source_blend: 'SRC_ALPHA', dest_blend: 'ONE_MINUS_SRC_ALPHA', blend_color: [1, 1, 1, 1] },
    apply: ({ source_blend: source, dest_blend: destination, blend_color: constant }) => ({
      blend: { source: factorOf(source), destination: factorOf(destination), constant },
    }),
  }),
  defineModifier({
    identifier: `${PATH};depth_buffer`,
    description: 'Switches the testing and the writing of depth.',
    inputs: 'depth_test:enum?DISABLED|ENABLED,depth_mask:enum?DISABLED|ENABLED',
    apply: (input, { graphics }) => ({
      ...depthTest(graphics, input.depth_test),
      depthWrite: input.depth_mask === 'ENABLED',
    }),
  }),
  defineModifier({
    identifier: `${PATH};depth_test`,
    description: 'Switches the testing of depth.',
    inputs: STATUS,
    apply: ({ status }, { graphics }) => depthTest(graphics, status),
  }),
  defineModifier({
    identifier: `${PATH};depth_mask`,
    description: 'Switches the writing of depth.',
    inputs: STATUS,
    apply: ({ status }) => ({ depthWrite: status === 'ENABLED' }),
  }),
  defineModule({
    identifier: `${PATH};depth_function`,
    description: 'Sets which pixels pass the depth test.',
    inputs:
      'render_in:render,depth_func:enum?NEVER|LESS|EQUAL|LESS_OR_EQUAL|GREATER|NOT_EQUAL|GREATER_OR_EQUAL|ALWAYS',
    outputs: 'render_out:render',
    defaults: { depth_func: 'LESS' },
    output(input, _, { graphics }) {
      const [outer, comparison] = [depthFunctions.get(graphics), COMPARISONS[input.depth_func]];
      depthFunctions.set(graphics, comparison);
      withState(graphics, { depthTest: graphics.state.depthTest && comparison }, input.render_in);
      depthFunctions.set(graphics, outer);
    },
  }),
  defineModifier({
    identifier: `${PATH};depth_buffer_clear`,
    description: 'Forgets the depth of what was drawn before.',
    inputs: '',
    apply(_, { graphics }) {
      graphics.clear();
      return {};
    },
  }),
  defineModifier({
    identifier: `${PATH};buffer_clear`,
    description: 'Clears the colour, the depth or both first.',
    inputs: 'color_buffer:enum?no|yes,clear_color:float4,depth_buffer:enum?no|yes',
    apply(input, { graphics }) {
      graphics.clear(
        input.color_buffer === 'yes' ? input.clear_color : undefined,
        input.depth_buffer === 'yes',
      );
      return {};
    },
  }),
  defineModifier({
    identifier: `${PATH};backface_culling`,
    description: 'Leaves out the triangles that face away.',
    inputs: STATUS,
    apply: ({ status }) => ({ cull: status === 'ENABLED' ? 'clockwise' : undefined }),
  }),
  defineModule({
    identifier: `${PATH};gl_color`,
    description: 'Colours what has no colour of its own.',
    inputs: 'render_in:render,color:float4',
    outputs: 'render_out:render',
    defaults: { color: [1, 1, 1, 1] },
    output(input, _, { graphics }) {
      graphics.colour(...input.color);
      input.render_in();
      graphics.colour(1, 1, 1);
    },
  }),
  defineModifier({
    identifier: `${PATH};gl_fog`,
    description: 'Fades what is far away to a colour.',
    inputs: `${STATUS},fog_color:float4,fog_start:float,fog_end:float`,
    defaults: { fog_start: 1, fog_end: 5 },
    apply: ({ status, fog_color: colour, fog_start: start, fog_end: end }) =>
      status === 'ENABLED' ? { fog: { colour, start, end } } : {},
  }),
  defineModifier({
    identifier: `${PATH};gl_line_width`,
    description: 'Sets the width of lines.',
    inputs: 'width:float?min=0',
    defaults: { width: 1 },
    apply: ({ width }) => ({ lineWidth: width }),
  }),
  defineModifier({
    identifier: `${PATH};rendering_mode`,
    description: 'Draws faces solid, as lines or as points. Both sides take the mode of the front.',
    inputs:
      'back_facing:enum?points|lines|solid,front_facing:enum?points|lines|solid,smooth_edges:enum?no|yes',
    defaults: { back_facing: 'solid', front_facing: 'solid' },
    apply: (input) => ({ fill: input.front_facing }),
  }),
  defineModifier({
    identifier: `${PATH};auto_normalize`,
    description: 'Changes nothing, for normals always have unit length here.',
    inputs: '',
    apply: () => ({}),
  }),
];
