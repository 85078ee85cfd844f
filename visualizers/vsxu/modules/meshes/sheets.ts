// Meshes without an inside.
import { vec3 } from 'gl-matrix';
import { countOf } from '../../allowance.js';
import { clouds } from '../bitmaps/patterns.js';
import { defineShape } from './define.js';
import { newPoint, read, vertexCountOf, write, type Geometry } from './geometry.js';
import { sheet, TURN } from './surfaces.js';

const MAX_PLANES = 1000;
const RIBBON_SEGMENTS = 40;
const MIRRORS = 12;
const LAND = { cells: 64, side: 40, depth: 4, valley: 3, waypoints: 256 };

/** Rises from 0 to 1 and falls back, once in each unit. */
const mirrored = (value: number): number => 2 * Math.abs(value - Math.round(value));

function kaleidoscope(mesh: Geometry, bulge: number): void {
  sheet(mesh, [8 * MIRRORS, 24], (point, u, v) => {
    const radius = 1 - v;
    vec3.set(
      point,
      radius * Math.cos(TURN * u),
      radius * Math.sin(TURN * u),
      bulge * Math.sqrt(1 - radius ** 2),
    );
  });
  const { texCoords } = mesh;
  for (let at = 0; at < texCoords.length; at += 2) {
    // Every wedge shows the same quarter of the texture, and every other one is turned over.
    const angle = (mirrored(((texCoords[at] ?? 0) * MIRRORS) / 2) * TURN) / 4;
    const reach = mirrored(1.5 * (1 - (texCoords[at + 1] ?? 0)));
    texCoords[at] = reach * Math.cos(angle);
    texCoords[at + 1] = reach * Math.sin(angle);
  }
}

/** Hills below y = 0, which give way to the points of `path`. */
function landscape(mesh: Geometry, path: ArrayLike<number>): void {
  const [hills, waypoint] = [clouds(1, 6, 4), newPoint()];
  const waypoints = Math.min(vertexCountOf({ positions: path }), LAND.waypoints);
  const cells = [LAND.cells, LAND.cells] as const;
  sheet(
    mesh,
    cells,
    (point, u, v) => {
      const [x, z] = [LAND.side * (u - 0.5), LAND.side * (0.5 - v)];
      let nearest = LAND.valley;
      for (let index = 0; index < waypoints; index++) {
        read(waypoint, path, index);
        nearest = Math.min(nearest, Math.hypot(x - waypoint[0], z - waypoint[2]));
      }
      vec3.set(point, x, LAND.depth * ((hills(2 * u - 1, 2 * v - 1) * nearest) / LAND.valley - 1), z);
    },
    true,
  );
  mesh.reshape((point, _, index) => {
    const height = 1 + point[1] / LAND.depth;
    mesh.tint(index, [height * height, 0.1 + 0.7 * height, 0.25 + 0.4 * height, 1]);
  });
}

export const sheetModules = [
  defineShape({
    identifier: 'mesh;solid;mesh_planes',
    description: 'A stack of level squares.',
    inputs: 'num_planes:float,space_between:float,diameter:float,normals:float3',
    defaults: { num_planes: 20, space_between: 0.05, diameter: 1, normals: [0, 1, 0] },
    build(mesh, input) {
      const planes = countOf(input.num_planes, 0, MAX_PLANES);
      mesh.reset(4 * planes, 6 * planes);
      for (let index = 0; index < 4 * planes; index++) {
        const [u, v] = [((index + 1) >> 1) % 2, (index >> 1) % 2];
        const y = ((index >> 2) - (planes - 1) / 2) * input.space_between;
        mesh.place(index, [(u - 0.5) * input.diameter, y, (0.5 - v) * input.diameter], u, v);
        write(mesh.normals, index, input.normals);
      }
      for (let plane = 0; plane < planes; plane++) mesh.joinQuad(plane);
    },
  }),
  defineShape({
    identifier: 'mesh;solid;mesh_grid',
    description: 'A level square of side 1, in cells.',
    inputs: 'power_of_two_size:float',
    defaults: { power_of_two_size: 5 },
    build(mesh, input) {
      const cells = 2 ** countOf(input.power_of_two_size, 0, 8);
      sheet(mesh, [cells, cells], (point, u, v) => vec3.set(point, u - 0.5, 0, 0.5 - v));
    },
  }),
  defineShape({
    identifier: 'mesh;solid;plane_uv_distort',
    description: 'A square whose texture is bent by two curves.',
    inputs: `x_res:float?min=2,y_res:float?min=2,
      distortion:complex{x_shape:sequence,x_shape_multiplier:float,z_shape:sequence,z_shape_multiplier:float}`,
    defaults: { x_res: 50, y_res: 50, x_shape_multiplier: 1, z_shape_multiplier: 1 },
    build(mesh, input) {
      sheet(mesh, [input.x_res, input.y_res], (point, u, v) => vec3.set(point, 2 * u - 1, 2 * v - 1, 0));
      mesh.reshape((point, _, index) => {
        const u = (point[0] + 1) / 2;
        const v = (point[1] + 1) / 2;
        const across = input.x_shape.at(v) * input.x_shape_multiplier;
        mesh.place(index, point, u + across, v + input.z_shape.at(u) * input.z_shape_multiplier);
      });
    },
  }),
  defineShape({
    identifier: 'mesh;particles;mesh_disc',
    description: 'A flat ring. The texture runs once round it.',
    inputs: 'num_segments:float,diameter:float,border_width:float',
    defaults: { num_segments: 20, diameter: 1, border_width: 1 },
    build: (mesh, input) =>
      sheet(mesh, [Math.max(3, input.num_segments), 1], (point, u, v) => {
        const radius = input.diameter + (0.5 - v) * input.border_width;
        vec3.set(point, radius * Math.sin(TURN * u), 0, radius * Math.cos(TURN * u));
      }),
  }),
  defineShape({
    identifier: 'mesh;generators;ribbon',
    description: 'A band that flutters between two points.',
    inputs: 'start_point:float3,end_point:float3,up_vector:float3,width:float,skew_amp:float,time_amp:float',
    defaults: { width: 0.1, skew_amp: 1, time_amp: 1 },
    moves: true,
    build(mesh, input, { now }) {
      const { start_point, end_point, up_vector, width } = input;
      const side = vec3.subtract(newPoint(), end_point, start_point);
      vec3.normalize(side, vec3.cross(side, side, up_vector));
      sheet(mesh, [RIBBON_SEGMENTS, 1], (point, u, v) => {
        const phase = 2 * TURN * u - now.seconds * input.time_amp;
        const slack = Math.sin(Math.PI * u) * input.skew_amp;
        const twist = (slack * Math.cos(phase)) / 2;
        const edge = (2 * v - 1) * width;
        vec3.lerp(point, start_point, end_point, u);
        vec3.scaleAndAdd(
          point,
          point,
          up_vector,
          edge * Math.cos(twist) + (width * slack * Math.sin(phase)) / 2,
        );
        vec3.scaleAndAdd(point, point, side, edge * Math.sin(twist));
      });
    },
  }),
  defineShape({
    identifier: 'mesh;generators;vovoid;kaleido_mesh',
    description: 'A disc or dome that shows its texture as a kaleidoscope does.',
    inputs: 'hemispheric:float',
    result: 'mesh_out',
    build: (mesh, input) => kaleidoscope(mesh, input.hemispheric),
  }),
  defineShape({
    identifier: 'mesh;vovoid;planeworld',
    description: 'Hills, with a valley along the vertices of a mesh.',
    inputs: 'bspline_vertices_mesh:mesh',
    result: 'mesh_result',
    build: (mesh, input) => landscape(mesh, input.bspline_vertices_mesh?.positions ?? []),
  }),
];
