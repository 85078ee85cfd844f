import { vec3 } from 'gl-matrix';
import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import { rebuilding } from '../../rebuild.js';
import type { Parameters } from '../../spec.js';
import { defineShape } from './define.js';
import { Geometry, newPoint, vertexCountOf, write } from './geometry.js';
import { knotPoint, sphere, supershape, tube, TURN, type Cells, type Superformula } from './surfaces.js';

const CELLS = 'num_sectors:float?min=2,num_stacks:float?min=2';
const GIRTH = `size:complex{size_shape_x:sequence,size_shape_x_multiplier:float,
  size_shape_y:sequence,size_shape_y_multiplier:float}`;
const FIRST_CELLS = { num_sectors: 6, num_stacks: 4 };
const FIRST_TUBE = { ...FIRST_CELLS, size_shape_x_multiplier: 1, size_shape_y_multiplier: 1 };

const cellsOf = (input: Parameters<typeof CELLS>): Cells => [
  Math.max(2, input.num_sectors),
  Math.max(2, input.num_stacks),
];

const girthOf = (input: Parameters<typeof GIRTH>) => ({
  width: (along: number) => input.size_shape_x.at(along) * input.size_shape_x_multiplier,
  height: (along: number) => input.size_shape_y.at(along) * input.size_shape_y_multiplier,
});

const X_OUTLINE = `x:complex{x_num_segments:float?min=2,x_start:float,x_stop:float,
  x_a:float,x_b:float,x_n1:float,x_n2:float,x_n3:float,x_m:float}`;
const FIRST_OUTLINE = {
  ...{ x_num_segments: 40, x_a: 1, x_b: 1, x_n1: 1, x_n2: 1, x_n3: 1, x_m: 1 },
  ...{ x_start: -Math.PI / 2, x_stop: Math.PI / 2, y_start: -Math.PI, y_stop: Math.PI },
};

function outlineOf<Axis extends 'x' | 'y'>(
  input: Readonly<Record<`${NoInfer<Axis>}_${keyof Superformula}`, number>>,
  axis: Axis,
): Superformula {
  const names = ['start', 'stop', 'a', 'b', 'm', 'n1', 'n2', 'n3'] as const;
  return Object.fromEntries(names.map((name) => [name, input[`${axis}_${name}`]])) as Superformula;
}

function box(mesh: Geometry): void {
  mesh.reset(24, 36);
  for (let face = 0; face < 6; face++) {
    const [axis, sign] = [face >> 1, face % 2 === 0 ? 1 : -1];
    const normal = newPoint();
    normal[axis] = sign;
    for (let corner = 0; corner < 4; corner++) {
      const [u, v] = [corner === 1 || corner === 2 ? 1 : 0, corner >> 1];
      const point = newPoint();
      point[axis] = sign / 2;
      point[(axis + 1) % 3] = sign * (u - 0.5);
      point[(axis + 2) % 3] = v - 0.5;
      mesh.place(4 * face + corner, point, u, v);
      write(mesh.normals, 4 * face + corner, normal);
    }
    mesh.joinQuad(face);
  }
}

export const solidModules = [
  defineShape({
    identifier: 'mesh;solid;mesh_sphere',
    description: 'A globe of radius 1.',
    inputs: CELLS,
    defaults: FIRST_CELLS,
    build: (mesh, input) => sphere(mesh, cellsOf(input)),
  }),
  defineShape({ identifier: 'mesh;solid;mesh_box', description: 'A cube of side 1.', build: box }),
  defineShape({
    identifier: 'mesh;solid;mesh_solid_supershape',
    description: 'A supershape with the same outline from above and from the side.',
    inputs: `${X_OUTLINE},y_start:float,y_stop:float`,
    defaults: FIRST_OUTLINE,
    build(mesh, input) {
      const outline = outlineOf(input, 'x');
      const around = { ...outline, start: input.y_start, stop: input.y_stop };
      supershape(mesh, [input.x_num_segments, input.x_num_segments], around, outline);
    },
  }),
  defineShape({
    identifier: 'mesh;solid;mesh_supershape',
    description: 'A supershape of two outlines.',
    inputs: `${X_OUTLINE},y:complex{y_num_segments:float?min=2,y_start:float,y_stop:float,
      y_a:float,y_b:float,y_n1:float,y_n2:float,y_n3:float,y_m:float}`,
    defaults: { ...FIRST_OUTLINE, y_num_segments: 40, y_a: 1, y_b: 1, y_n1: 1, y_n2: 1, y_n3: 1, y_m: 1 },
    build(mesh, input) {
      const cells = [input.y_num_segments, input.x_num_segments] as const;
      supershape(mesh, cells, outlineOf(input, 'y'), outlineOf(input, 'x'));
    },
  }),
  defineShape({
    identifier: 'mesh;solid;mesh_torus_knot',
    description: 'A tube along a (p, q) torus knot.',
    inputs: `${CELLS},p:float,q:float,phi_offset:float,${GIRTH},
      ${hints('x_shape', 'y_shape', 'z_shape', 'x_shape_multiplier', 'y_shape_multiplier', 'z_shape_multiplier')}`,
    defaults: { ...FIRST_TUBE, p: 4, q: 3 },
    build: (mesh, input) =>
      tube(mesh, cellsOf(input), {
        ...girthOf(input),
        spine: (point, along) => knotPoint(point, TURN * along, input.p, input.q, input.phi_offset),
        loop: true,
      }),
  }),
  defineModule({
    identifier: 'mesh;solid;mesh_super_banana',
    description: 'A tube whose path and girth are drawn as curves.',
    inputs: `${CELLS},${GIRTH},shape:complex{x_shape:sequence,x_shape_multiplier:float,
      y_shape:sequence,y_shape_multiplier:float,z_shape:sequence,z_shape_multiplier:float}`,
    outputs: 'mesh:mesh,last_vertex_index:float',
    defaults: { ...FIRST_TUBE, x_shape_multiplier: 1, y_shape_multiplier: 1, z_shape_multiplier: 1 },
    create(input, output, context) {
      const mesh = (output.mesh = new Geometry(context));
      return rebuilding(input, () => {
        tube(mesh, cellsOf(input), {
          ...girthOf(input),
          spine: (point, along) =>
            vec3.set(
              point,
              input.x_shape.at(along) * input.x_shape_multiplier,
              input.y_shape.at(along) * input.y_shape_multiplier,
              input.z_shape.at(along) * input.z_shape_multiplier,
            ),
          loop: false,
        });
        output.last_vertex_index = vertexCountOf(mesh) - 1;
      });
    },
  }),
];
