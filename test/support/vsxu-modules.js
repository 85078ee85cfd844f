// Runs single VSXu modules without a graph or GL, so that tests can read their numbers.
import { seededRandom } from '#library/demo/random.js';
import { Graphics } from '#visualizers/drawing/graphics.js';
import { Recorder } from '#visualizers/drawing/recorder.js';
import { VERTEX_WORDS } from '#visualizers/drawing/recording.js';
import { LIBRARY } from '#visualizers/vsxu/library.js';
import { parseSpec } from '#visualizers/vsxu/spec.js';
import { FIRST_VALUES } from '#visualizers/vsxu/values.js';

export const FRAME = 1 / 30;

/** An array with three numbers an entry, as a list of points. */
export const pointsOf = (array, count = array.length / 3) =>
  Array.from({ length: count }, (_, index) => [array[3 * index], array[3 * index + 1], array[3 * index + 2]]);

/** Modules are run in the order in which they were added. */
export function workbench() {
  const [recorder, modules] = [new Recorder(), []];
  const graphics = new Graphics(recorder);
  const context = { graphics, random: seededRandom(1), now: { seconds: 0, elapsed: FRAME } };

  /** `name` is the end of an identifier. The module has been run once. */
  function add(name, settings = {}) {
    const factory = LIBRARY.find(({ identifier }) => `;${identifier}`.endsWith(`;${name}`));
    const firsts = [...parseSpec(factory.inputs ?? '').values()].map(({ name, type, choices }) => [
      name,
      choices[0] ?? FIRST_VALUES[type],
    ]);
    const [input, output] = [{ ...Object.fromEntries(firsts), ...factory.defaults, ...settings }, {}];
    const instance = factory.create(input, output, context);
    modules.push(instance);
    instance.run?.();
    return { input, output, instance };
  }

  function advance(frames = 1) {
    for (let frame = 0; frame < frames; frame++) {
      context.now = { seconds: context.now.seconds + FRAME, elapsed: FRAME };
      for (const instance of modules) instance.run?.();
    }
  }

  /** Gives the positions of the vertices that a renderer draws. */
  function draw({ instance }) {
    graphics.beginFrame();
    instance.output('render_out');
    const { vertices } = recorder.finish();
    return Array.from({ length: vertices.length / VERTEX_WORDS }, (_, index) => [
      ...vertices.subarray(index * VERTEX_WORDS, index * VERTEX_WORDS + 3),
    ]);
  }

  return { add, advance, draw };
}

/**
 * The text of a state. `parts` maps names to an identifier and settings, and the last is shown. A setting that is
 * a pair connects the output of another part.
 */
export function stateOf(parts) {
  const lines = Object.entries(parts).flatMap(([name, [identifier, settings = {}]]) => [
    `component_create ${identifier} ${name} 0 0`,
    ...Object.entries(settings).map(([parameter, value]) =>
      Array.isArray(value)
        ? `param_connect ${name} ${parameter} ${value.join(' ')}`
        : `param_set ${name} ${parameter} ${value}`,
    ),
  ]);
  return [...lines, `param_connect screen0 screen ${Object.keys(parts).at(-1)} render_out`].join('\n');
}
