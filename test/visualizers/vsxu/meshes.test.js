import assert from 'node:assert/strict';
import { test } from 'node:test';
import { vec3 } from 'gl-matrix';
import { parseObj } from '#visualizers/vsxu/modules/meshes/obj.js';
import { sequenceOf } from '#visualizers/vsxu/sequence.js';
import { drawText } from '../../support/visualizers.js';
import { pointsOf, stateOf, workbench } from '../../support/vsxu-modules.js';

const meshOf = (name, settings) => Object.values(workbench().add(name, settings).output)[0];
const near = (actual, expected, within = 1e-4) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
const rounded = (numbers) => Array.from(numbers, (number) => Math.round(number * 1000) / 1000 + 0);

function trianglesOf({ positions, indices }) {
  const points = pointsOf(positions);
  return pointsOf(indices).map((corners) => corners.map((index) => points[index]));
}

/** Positive if the triangles turn anticlockwise from outside. */
const volumeOf = (mesh) =>
  trianglesOf(mesh).reduce((sum, [a, b, c]) => sum + vec3.dot(a, vec3.cross([], b, c)) / 6, 0);

const areaOf = (mesh) =>
  trianglesOf(mesh).reduce(
    (sum, [a, b, c]) => sum + vec3.length(vec3.cross([], vec3.sub([], b, a), vec3.sub([], c, a))) / 2,
    0,
  );

const FINE = { num_sectors: 96, num_stacks: 96 };
const THIN = { size_shape_x_multiplier: 0.1, size_shape_y_multiplier: 0.1 };
const ROUND = { x_num_segments: 96, x_m: 4, x_n1: 2, x_n2: 2, x_n3: 2 };
const OCTAHEDRON = { x_m: 4, y_m: 4 };

for (const [name, settings, volume] of [
  ['mesh_box', {}, 1],
  ['mesh_sphere', FINE, (4 * Math.PI) / 3],
  ['mesh_solid_supershape', ROUND, (4 * Math.PI) / 3],
  ['mesh_supershape', OCTAHEDRON, 4 / 3],
  ['mesh_torus_knot', { ...FINE, ...THIN, p: 1, q: 0 }, 2 * Math.PI ** 2 * 0.01],
]) {
  test(`${name} faces outwards and holds its volume`, () =>
    near(volumeOf(meshOf(name, settings)), volume, volume / 100));
}

for (const [name, settings, area] of [
  ['mesh_planes', { num_planes: 3, diameter: 2 }, 12],
  ['mesh_grid', {}, 1],
  ['mesh_disc', { num_segments: 200, diameter: 2, border_width: 0.5 }, 2 * Math.PI],
  ['kaleido_mesh', {}, Math.PI],
  ['kaleido_mesh', { hemispheric: 1 }, 2 * Math.PI],
  ['ribbon', { end_point: [2, 0, 0], up_vector: [0, 1, 0], skew_amp: 0 }, 0.4],
  ['mesh_super_banana', { ...FINE, ...THIN, z_shape: sequenceOf([0, 2]) }, 0.4 * Math.PI],
]) {
  test(`${name} has an area of ${area.toFixed(2)}`, () =>
    near(areaOf(meshOf(name, settings)), area, area / 100));
}

test('metaballs are a closed surface that moves', () => {
  const { add, advance } = workbench();
  const { mesh } = add('metaballs', { grid_size: 30 }).output;
  const first = volumeOf(mesh);
  advance(20);
  const edges = pointsOf(mesh.indices).flatMap(([a, b, c]) => [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]);
  const turned = edges.map((edge) => edge.split(' ').reverse().join(' '));
  assert.deepEqual(edges.sort(), turned.sort());
  assert.ok(first > 0.1 && volumeOf(mesh) > 0.1 && volumeOf(mesh) !== first);
});

test('random vertices fill their box, and a seed gives the same ones', () => {
  const settings = { num_points: 999.999, scaling: [2, 0, 10], rand_seed: -3 };
  const { positions } = meshOf('random_vertices', settings);
  assert.equal(positions.length, 3000);
  for (const [axis, reach] of [1, 0, 5].entries())
    near(Math.max(...pointsOf(positions).map((point) => Math.abs(point[axis]))), reach, 0.05);
  assert.deepEqual(meshOf('random_vertices', settings).positions, positions);
  assert.notDeepEqual(meshOf('random_vertices', { ...settings, rand_seed: 4 }).positions, positions);
});

const POINTS = { positions: [1, 0, 0, 3, 0, 0], version: 1 };
const QUARTER_ABOUT_Z = [0, 0, 1, 1];

for (const [name, settings, positions] of [
  ['mesh_translate', { translation: [0, 1, 2] }, [1, 1, 2, 3, 1, 2]],
  ['mesh_scale', { scale: [2, 1, 1] }, [2, 0, 0, 6, 0, 0]],
  ['mesh_norm_scale', {}, [0, 0, 0, 1, 0, 0]],
  ['mesh_mirror', {}, [-1, 0, 0, -3, 0, 0]],
  ['mesh_translate_edge_wraparound', { translation: [0.5, 0, 0] }, [-0.5, 0, 0, -0.5, 0, 0]],
  ['mesh_rotate_quat', { quat_in: QUARTER_ABOUT_Z }, [0, 1, 0, 0, 3, 0]],
  ['mesh_rotate_quat', { quat_in: QUARTER_ABOUT_Z, invert_rotation: 'yes' }, [0, -1, 0, 0, -3, 0]],
  ['mesh_rotate_quat_around_vertex', { quat_in: QUARTER_ABOUT_Z, offset_pos: [0, 0, 5] }, [1, 0, 5, 1, 2, 5]],
  ['mesh_vertex_move', { offset: [0, 1, 0], falloff_range: 4 }, [1, 1, 0, 3, 0.5, 0]],
]) {
  test(`${name} with ${JSON.stringify(settings)}`, () =>
    assert.deepEqual(rounded(meshOf(name, { mesh_in: POINTS, ...settings }).positions), positions));
}

test('a mirror image still faces outwards', () =>
  near(volumeOf(meshOf('mesh_mirror', { mesh_in: meshOf('mesh_box') })), 1));

test('noise moves the corners of a box and keeps it shut', () => {
  const { positions } = meshOf('mesh_noise', { mesh_in: meshOf('mesh_box'), noise_amount: [1, 1, 1] });
  assert.equal(new Set(pointsOf(positions).map(String)).size, 8);
  assert.ok(positions.every((along) => Math.abs(along) !== 0.5 && Math.abs(Math.abs(along) - 0.5) <= 0.1));
});

test('the picker takes the nearest vertex that there is', () =>
  assert.deepEqual(
    workbench().add('mesh_vertex_picker', { mesh_in: POINTS, id: 99 }).output.vertex,
    [3, 0, 0],
  ));

test('only the vertices in view are numbered', () => {
  const { add, draw } = workbench();
  const mesh_in = { positions: [5, 0, 0, 0.5, 0, 0], version: 1 };
  const strokeOfOne = draw(add('mesh_face_id_render', { mesh_in, max_box: [9, 9, 9] }));
  assert.deepEqual(rounded(strokeOfOne.flat()), [0.503, 0.006, 0, 0.503, 0, 0]);
});

test('a chain is rebuilt only when an input changes', () => {
  const { add, advance } = workbench();
  const globe = add('mesh_sphere');
  const { mesh_out } = add('mesh_translate', { mesh_in: globe.output.mesh }).output;
  advance(5);
  assert.equal(mesh_out.version, 1);
  globe.input.num_stacks = 8;
  advance(5);
  assert.deepEqual([mesh_out.version, mesh_out.positions.length], [2, 3 * 7 * 9]);
});

test('counts are clamped, and too many large meshes are refused', () => {
  const huge = { num_sectors: 1e30, num_stacks: 1e9 };
  assert.equal(meshOf('mesh_sphere', huge).positions.length, 3 * 257 * 257);
  assert.equal(meshOf('random_vertices', { num_points: -5 }).positions.length, 0);
  const { add } = workbench();
  assert.throws(() => Array.from({ length: 50 }, () => add('mesh_sphere', huge)), /more than 64 MB/);
});

const SQUARE = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0.5 1\nvn 0 0 1\n';

for (const face of ['f 1 2 3 4', 'f -4 -3 -2 -1 # back', 'f 1/1 2/1 3/1 4/1', '\tf 1//1 2//1 3//1 4//1\r']) {
  test(`OBJ: ${face.trim()} is a square`, () => near(areaOf(parseObj('a.obj', SQUARE + face)), 1));
}

for (const [text, message] of [
  [`${SQUARE}f 1 2 5`, 'a.obj, line 7: there is no "v" number 5'],
  ['v 1 two 3', 'a.obj, line 1: "v" is not followed by its numbers'],
  ['', 'a.obj has no vertices'],
]) {
  test(`OBJ: ${message}`, () => assert.throws(() => parseObj('a.obj', text), { message }));
}

const MODEL = stateOf({
  model: ['mesh;importers;obj_importer', { filename: 'resources/square.obj' }],
  shown: ['renderers;mesh;mesh_basic_render', { mesh_in: ['model', 'mesh'] }],
});

for (const encoding of ['utf8', 'utf16le']) {
  test(`a model in ${encoding} is drawn where its file says`, async () => {
    const beside = { 'resources/Square.OBJ': Buffer.from(`\ufeff${SQUARE}f 1 2 3 4`, encoding) };
    const { picture, warnings } = await drawText('state', MODEL, { beside, frames: [3] });
    assert.deepEqual(
      [picture.at(0.75, 0.25), picture.at(0.25, 0.75), warnings],
      [[255, 255, 255], [0, 0, 0], []],
    );
  });
}

test('a coil stands in for a missing model, with a warning', async () => {
  const { picture, warnings } = await drawText('state', MODEL, { frames: [3] });
  assert.ok(picture.pixels.filter((level, at) => at % 4 === 0 && level === 255).length > 1000);
  assert.match(warnings.join(), /square\.obj/);
});
