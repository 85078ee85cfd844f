import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mat4 } from 'gl-matrix';
import { LIBRARY } from '#visualizers/vsxu/library.js';
import { defineModule } from '#visualizers/vsxu/module.js';
import { withMatrix } from '#visualizers/vsxu/scoped.js';
import { parseSpec } from '#visualizers/vsxu/spec.js';
import { openGraph, probe } from './support.js';

test('a spec has groups, enums and flags', () => {
  const spec = parseSpec(`a:complex{b:complex{border:enum?no|yes&nc=1},
    angle:float?default_controller=controller_knob&min=-1},color:float4`);
  const facts = [...spec.values()].map((one) => [
    one.name,
    one.type,
    one.groups,
    one.choices,
    one.connectable,
  ]);
  assert.deepEqual(facts, [
    ['border', 'enum', ['a', 'b'], ['no', 'yes'], false],
    ['angle', 'float', ['a'], [], true],
    ['color', 'float4', [], [], true],
  ]);
  assert.deepEqual([spec.get('angle').controller, spec.get('angle').minimum], ['controller_knob', -1]);
  for (const bad of ['a:flot', 'a', 'g:complex{a:float', 'a:float}', 'a:float,a:float'])
    assert.throws(() => parseSpec(bad), Error, bad);
});

test('every module has names of its own, sound specs and defaults for inputs that it has', () => {
  const names = LIBRARY.flatMap(({ identifier, oldNames = [] }) => [identifier, ...oldNames]);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
  for (const { identifier, inputs = '', outputs = '', defaults = {} } of LIBRARY) {
    assert.ok(parseSpec(outputs).size > 0, identifier);
    for (const name of Object.keys(defaults)) assert.ok(parseSpec(inputs).has(name), `${identifier} ${name}`);
  }
});

test("the template of VSXu's guide draws its rectangle where it is told", () => {
  const template = defineModule({
    identifier: 'templates;simple',
    description: 'A rectangle.',
    inputs: 'spatial:complex{position:float3,angle:float,rotation_axis:float3,size:float3},color:float4',
    outputs: 'render_out:render',
    defaults: { size: [1, 0.3, 0], rotation_axis: [1, 1, 0], color: [1, 1, 1, 1] },
    output(input, _, { graphics }) {
      const { model } = graphics;
      withMatrix(graphics, () => {
        mat4.translate(model, model, input.position);
        mat4.rotate(model, model, 2 * Math.PI * input.angle, input.rotation_axis);
        mat4.scale(model, model, input.size);
        graphics.colour(...input.color);
        graphics.rectangle(-1, -1, 1, 1);
      });
    },
  });
  const { step, recorder } = openGraph(
    `component_create templates;simple box 0 0
    param_set box position 2,0,0
    param_set box rotation_axis 0,0,1
    param_set box angle 0.25
    param_connect screen0 screen box render_out`,
    [template],
  );
  step();
  const corner = (index) =>
    [...recorder.floats.subarray(9 * index, 9 * index + 2)].map((at) => +at.toFixed(3));
  assert.deepEqual(
    [corner(0), corner(2)],
    [
      [2.3, -1],
      [1.7, 1],
    ],
  );
});

test('run comes once a frame, output once a connection, and neither off the screen', () => {
  const calls = [];
  const counter = defineModule({
    identifier: 'counter',
    description: 'Notes its calls.',
    outputs: 'render_out:render,value:float',
    create: () => ({ run: () => calls.push('run'), output: (name) => calls.push(name) }),
  });
  openGraph(
    `component_create counter used 0 0
    component_create counter unused 0 0
    param_connect screen0 screen used render_out
    param_connect screen0 screen used render_out
    ${probe()}
    param_connect probe number used value`,
    [counter],
  ).step(2);
  const frame = ['run', 'render_out', 'render_out', 'value'];
  assert.deepEqual(calls, [...frame, ...frame]);
});

test('the clock stands and the picture is cleared until loading is done', () => {
  const instance = { loadingDone: false };
  const slow = defineModule({ identifier: 'slow', outputs: 'render_out:render', create: () => instance });
  const { step, recorder } = openGraph(
    `${probe()}
    component_create slow slow 0 0
    component_create system;time time 0 0
    param_connect screen0 screen slow render_out
    param_connect probe number time time`,
    [slow],
  );
  const clears = () => recorder.finish().commands.filter(({ kind }) => kind === 'clear').length;
  assert.deepEqual([step(5)[0].number, clears()], [0, 2]);
  instance.loadingDone = true;
  assert.deepEqual([step(3)[0].number, clears()], [0.2, 1]);
});

const MATHS = [
  ['arithmetics;binary;sub', { param1: 5, param2: 2 }, 'sum', 3],
  ['arithmetics;binary;div', { param1: 5, param2: 0 }, 'quotient', 0],
  ['arithmetics;binary;floor', { param1: 1.3, step: 0.5 }, 'result', 1],
  ['arithmetics;boolean;xor', { a: 1, b: 0 }, 'result_float', 1],
  ['limiters;float_limiter', { value_in: 5, limit_value: 7, type: 1 }, 'result_float', 7],
  ['accumulators;float_accumulator', { float_in: 2 }, 'result_float', 10],
  ['interpolation;float_interpolation', { value_in: 32, speed: 5 }, 'result_float', 31],
  ['oscillators;oscillator', {}, 'float', 1],
  ['oscillators;oscillator', { osc_type: 2, freq: 0.5, amp: 4, ofs: 0 }, 'float', -1],
  ['oscillators;oscillator', { osc_type: 0, amp: 4, ofs: 0 }, 'float', 1],
  ['oscillators;float_sequencer', { length: 2 }, 'float', 0.25],
  ['color;converters;4f_hsv_to_f4_rgb', { h: 0.5, s: 0.5 }, 'result_float4', [0.5, 1, 1, 1]],
  [
    'arithmetics;vector;vector_cross_product',
    { param1: '1,0,0', param2: '0,1,0' },
    'result_float3',
    [0, 0, 1],
  ],
];
for (const [path, settings, output, expected] of MATHS) {
  test(`${path} ${JSON.stringify(settings)} gives ${expected} in the fifth frame`, () => {
    const input = { 3: 'vector', 4: 'colour' }[expected.length] ?? 'number';
    const lines = Object.entries(settings).map(([name, value]) => `param_set it ${name} ${value}`);
    lines.push(`component_create maths;${path} it 0 0`, probe(), `param_connect probe ${input} it ${output}`);
    const rounded = [openGraph(lines.join('\n')).step(5)[0][input]].flat().map((part) => +part.toFixed(5));
    assert.deepEqual(rounded, [expected].flat());
  });
}
