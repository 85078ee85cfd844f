// Renderers that show the vertices of a mesh and pass over its triangles.
import { vec4 } from 'gl-matrix';
import type { Graphics, Mesh } from '../../../drawing/graphics.js';
import type { Colour, Vector } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withState } from '../../scoped.js';
import { Facing } from './facing.js';
import { newPoint, read, vertexCountOf } from './geometry.js';

const WHITE: Colour = [1, 1, 1, 1];
const MAX_LABELS = 600;
/** The width of a digit at a `font_size` of 1. */
const DIGIT_WIDTH = 0.003;
/** Each digit as one stroke through the points of a grid that is 2 wide and 3 high, numbered from the top left. */
const STROKES = [
  '01540',
  '15',
  '013245',
  '0132354',
  '02315',
  '102354',
  '104532',
  '015',
  '0154023',
  '3201354',
];

const point = newPoint();
const projected: [number, number, number, number] = [0, 0, 0, 1];

function useVertexColour(graphics: Graphics, mesh: Mesh, index: number, added: Colour): void {
  const { colours = [] } = mesh;
  graphics.colour(
    (colours[4 * index] ?? 1) + added[0],
    (colours[4 * index + 1] ?? 1) + added[1],
    (colours[4 * index + 2] ?? 1) + added[2],
    (colours[4 * index + 3] ?? 1) + added[3],
  );
}

function drawNumber(facing: Facing, number: number, width: number): void {
  const digits = String(number);
  for (let place = 0; place < digits.length; place++) {
    const stroke = STROKES[Number(digits[place])] ?? '';
    for (let end = 1; end < 2 * stroke.length - 1; end++) {
      const dot = Number(stroke[end >> 1]);
      facing.vertex(point, width * (1.5 * place + (dot & 1)), width * (2 - (dot >> 1)));
    }
  }
}

const isWithin = (low: Vector, high: Vector): boolean =>
  point.every((along, axis) => along >= (low[axis] ?? 0) && along <= (high[axis] ?? 0));

function isInView({ model, state }: Graphics): boolean {
  vec4.transformMat4(projected, vec4.set(projected, ...point, 1), model);
  vec4.transformMat4(projected, projected, state.projection);
  return Math.max(Math.abs(projected[0]), Math.abs(projected[1])) <= projected[3];
}

export const vertexRenderers = [
  defineModule({
    identifier: 'renderers;mesh;mesh_line_render',
    description: 'Draws a line through the vertices of a mesh, or from each to the origin.',
    inputs: `mesh_in:mesh,
      base_options:complex{line_width:float,override_base_color:enum?no|yes,base_color:float4,base_color_add:float4},
      center_options:complex{each_to_center:enum?no|yes,center_color:float4,center_color_add:float4}`,
    outputs: 'render_out:render',
    defaults: { line_width: 1, base_color: WHITE, center_color: WHITE },
    output(input, _, { graphics }) {
      const { mesh_in: mesh, center_color, center_color_add } = input;
      if (!mesh) return;
      const toCentre = input.each_to_center === 'yes';
      withState(graphics, { lineWidth: input.line_width }, () => {
        graphics.begin(toCentre ? 'lines' : 'lineStrip');
        for (let index = 0; index < vertexCountOf(mesh); index++) {
          if (input.override_base_color === 'yes') graphics.colour(...input.base_color);
          else useVertexColour(graphics, mesh, index, input.base_color_add);
          graphics.vertex(...read(point, mesh.positions, index));
          if (!toCentre) continue;
          useVertexColour(graphics, { positions: point, colours: center_color }, 0, center_color_add);
          graphics.vertex(0, 0, 0);
        }
        graphics.end();
      });
      graphics.colour(...WHITE);
    },
  }),
  defineModule({
    identifier: 'renderers;mesh;mesh_dot_render',
    description: 'Draws a dot at each vertex of a mesh.',
    inputs: 'mesh_in:mesh,base_color:float4,dot_size:float',
    outputs: 'render_out:render',
    defaults: { base_color: WHITE, dot_size: 1 },
    output({ mesh_in, base_color, dot_size }, _, { graphics }) {
      if (!mesh_in) return;
      const { positions, normals } = mesh_in;
      graphics.colour(...base_color);
      withState(graphics, { pointSize: dot_size }, () => graphics.drawMesh({ positions, normals }, 'points'));
      graphics.colour(...WHITE);
    },
  }),
  defineModule({
    identifier: 'renderers;mesh;mesh_face_id_render',
    description: 'Writes the numbers that pickers take beside the vertices within a box.',
    inputs: 'mesh_in:mesh,base_color:float4,font_size:float,min_box:float3,max_box:float3,max_id:float',
    outputs: 'render_out:render',
    defaults: { base_color: WHITE, font_size: 1, min_box: [-1, -1, -1], max_box: [1, 1, 1], max_id: -1 },
    create(input, _, { graphics }) {
      const facing = new Facing(graphics);
      function label(mesh: Mesh): void {
        const count = Math.min(vertexCountOf(mesh), input.max_id < 0 ? Infinity : input.max_id + 1);
        graphics.begin('lines');
        for (let index = 0, labels = 0; index < count && labels < MAX_LABELS; index++) {
          read(point, mesh.positions, index);
          if (!isWithin(input.min_box, input.max_box) || !isInView(graphics)) continue;
          drawNumber(facing, index, DIGIT_WIDTH * input.font_size);
          labels++;
        }
        graphics.end();
      }
      return {
        output() {
          const mesh = input.mesh_in;
          if (!mesh) return;
          facing.aim();
          graphics.colour(...input.base_color);
          withState(graphics, { texture: undefined }, () => label(mesh));
          graphics.colour(...WHITE);
        },
      };
    },
  }),
];
