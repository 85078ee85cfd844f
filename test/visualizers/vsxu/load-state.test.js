import assert from 'node:assert/strict';
import { test } from 'node:test';
import { base64, openGraph, probe } from './support.js';

const ADD = 'maths;arithmetics;binary;add';
const MOVE = 'renderers;opengl_modifiers;gl_translate';
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const keys = (...all) => all.map(([delay, kind, value]) => `${delay};${kind};${base64(value)}`).join('|');

test('values are read by their types, among notes and comments', () => {
  const { step, warnings } = openGraph(`meta_set fHw=
    ; a comment
    note_create n0 0,0,0 1,1,0 aGk= 0.004
    cpp screen0 0 0
    ${probe()}
    param_set probe colour 0.5,1,0,1
    param_set probe vector 2,3
    param_set probe choice 2
    ps64 probe text ${base64('två ord')}`);
  const expected = {
    number: 0,
    fixed: 0,
    colour: [0.5, 1, 0, 1],
    vector: [2, 3, 0],
    choice: 'c',
    text: 'två ord',
  };
  assert.deepEqual([step(), warnings], [[expected], []]);
});

test('aliases lead through nested macros, and connections keep their order', () => {
  const { step } = openGraph(`macro_create outer 0 0 0.1
    macro_create outer.inner 0 0 0.1
    component_create probe outer.inner.first 0 0
    component_create ${ADD} sum 0 0
    param_set sum param1 7
    param_alias out:render 1 outer.inner out outer.inner.first render_out
    param_alias out:render 1 outer out outer.inner out
    param_alias in:float -1 outer.inner in outer.inner.first number
    param_connect screen0 screen outer out
    ${probe('second')}
    param_connect outer in sum sum
    param_alias in:float -1 outer in outer.inner in`);
  assert.deepEqual(
    step().map(({ number }) => number),
    [7, 0],
  );
});

test('a sequence holds, leads in a line or eases, and stays at its end', () => {
  const sequence = keys([0.2, 0, 1], [0.4, 1, 2], [0.3, 2, 6], [0.2, 4, '10:0.3,0:0.7,0'], [1, 1, 20]);
  const { step } = openGraph(`${probe()}\npseq_p inject probe number ${sequence}`);
  const values = Array.from({ length: 14 }, () => +step()[0].number.toFixed(2));
  assert.deepEqual(values, [1, 1, 2, 3, 4, 5, 6, 7, 9, 10, 15, 20, 20, 20]);
});

test('a pool plays only while a master channel calls for it', () => {
  const pool = `${probe()}\nseq_pool add p\nseq_pool pseq_inject p probe number ${keys([4, 1, 10], [0, 1, 50])}`;
  assert.equal(openGraph(pool).step(8)[0].number, 0);
  const { step } = openGraph(
    `${pool}\nmseq_channel add m\nmseq_channel inject m 0.5;0;;|2;1;${base64('p')};`,
  );
  assert.deepEqual([step(3)[0].number, Math.round(step(8)[0].number)], [0, 30]);
});

test('a loop of values gives the frame before, and a loop of renderers draws once', () => {
  const { step } = openGraph(`component_create ${ADD} sum 0 0
    component_create ${MOVE} move 0 0
    component_create probe probe 0 0
    param_set sum param1 1
    param_connect sum param2 sum sum
    param_connect probe number sum sum
    param_connect move render_in move render_out
    param_connect move render_in probe render_out
    param_connect screen0 screen move render_out`);
  assert.deepEqual(
    step(3).map(({ number }) => number),
    [3],
  );
});

const WARNINGS = [
  ['param_set probe gone 1', /line 3 \(probe has no input gone\)/],
  ['param_set nobody number 1', /nobody is no component/],
  ['param_set probe number 1.#QNAN', /number cannot be "1.#QNAN"/],
  ['param_set probe choice 3', /choice cannot be "3"/],
  ['param_connect probe number probe render_out', /number takes float, not render/],
  [`component_create ${ADD} a\nparam_connect probe fixed a sum`, /fixed takes no connection/],
  ['pseq_p inject probe number x;y', /its sequence cannot be read/],
  ['dance now', /dance is no command/],
  [`ps64 probe fragment_program ${base64('void main() {}')}`, /GLSL is never run.* probe/],
  ['vsxl_pfi probe number 0 eA==', /scripts are never run \(line 3\)/],
];
for (const [line, warning] of WARNINGS) {
  test(`it warns of and goes past: ${line}`, () => {
    const { step, warnings } = openGraph(`${probe()}\n${line}`);
    assert.match(warnings.join(), warning);
    assert.equal(step()[0].number, 0);
  });
}

const chain = (length, width) =>
  `${lines(length + 1, (at) => `component_create ${MOVE} m${at} 0 0`)}
  ${lines(length * width, (at) => `param_connect m${at % length} render_in m${(at % length) + 1} render_out`)}
  param_connect screen0 screen m0 render_out`;
const ERRORS = [
  [
    'missing modules',
    'component_create a;b x\n\ncomponent_create c;d y',
    /test.vsxu: .*a;b \(line 1\), c;d \(line 3\)/,
  ],
  ['an empty file', '', /not a VSXu state/],
  ['other text', 'Dear reader,\nhello', /not a VSXu state/],
  ['a line cut short', `${probe()}\nparam_connect probe number`, /test.vsxu:3: param_connect needs 4 words/],
  ['a name used twice', `${probe()}\n${probe()}`, /test.vsxu:3: .*called probe/],
  ['a loop of aliases', 'param_alias a:float -1 m a m a\nparam_set m a 1', /test.vsxu:2: the alias a of m/],
  ['too many components', lines(2001, (at) => `component_create probe p${at}`), /at most 2000 components/],
  ['too many commands', lines(30_001, () => 'cpp screen0 0 0'), /at most 30000 commands/],
  ['a long chain', chain(300, 1), /more than 200 connections from the screen/],
  ['connections that double forty times', chain(40, 2), /more than 50000 connections in a frame/],
];
for (const [name, text, message] of ERRORS)
  test(`it refuses ${name}`, () => assert.throws(() => openGraph(text).step(), message));

test('knobs are the free parameters that reach the screen, and turn within their ranges', () => {
  const { scene, step } = openGraph(`${probe('my_probe')}
    component_create ${ADD} sum 0 0
    component_create ${ADD} unused 0 0
    param_set unused param1 1
    param_set sum param1 3
    param_set my_probe number 9
    param_set my_probe choice 1
    param_set my_probe vector 1,2,3
    param_connect my_probe number sum sum`);
  const knobs = Object.fromEntries(scene.knobs().map(({ id, ...knob }) => [id, knob]));
  const vector = ['x', 'y', 'z'].map((part) => `my_probe/vector/${part}`);
  assert.deepEqual(Object.keys(knobs), [...vector, 'my_probe/choice', 'sum/param1']);
  assert.deepEqual(knobs['sum/param1'], {
    group: 'Sum',
    label: 'Param 1',
    value: 3,
    minimum: 0,
    maximum: 10,
    step: 0.2,
  });
  assert.deepEqual(knobs['my_probe/choice'].choices, ['A', 'B', 'C']);
  const turns = [
    ['sum/param1', 99],
    ['sum/param1', NaN],
    ['my_probe/choice', 2],
    [vector[1], -1],
    ['none', 1],
  ];
  for (const [id, value] of turns) scene.turn(id, value);
  const [seen] = step();
  assert.deepEqual([seen.number, seen.choice, seen.vector], [10, 'c', [1, -1, 3]]);
});

test('limiters in the macro "knobs" are offered alone', () => {
  const { scene } = openGraph(`${probe()}
    param_set probe choice 1
    component_create maths;limiters;float_clamp knobs.line_count 0 0
    param_set knobs.line_count high 5
    param_connect probe number knobs.line_count result_float`);
  assert.deepEqual(
    scene.knobs().map(({ label, minimum, maximum }) => [label, minimum, maximum]),
    [['Line count', 0, 5]],
  );
});
