// Six pictures round the viewer.
import { vec3 } from 'gl-matrix';
import type { Bitmap } from '../../../../system/graphics/frame.js';
import type { Vector } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withTexture } from '../../scoped.js';
import { CLAMPED } from './surface.js';

const SIDES =
  'positive_x:bitmap,negative_x:bitmap,positive_y:bitmap,negative_y:bitmap,positive_z:bitmap,negative_z:bitmap';
/** As OpenGL lays out a cube map: where each face lies, and where its right and its bottom are. */
const FACES = [
  { name: 'positive_x', centre: [1, 0, 0], right: [0, 0, -1], down: [0, -1, 0] },
  { name: 'negative_x', centre: [-1, 0, 0], right: [0, 0, 1], down: [0, -1, 0] },
  { name: 'positive_y', centre: [0, 1, 0], right: [1, 0, 0], down: [0, 0, 1] },
  { name: 'negative_y', centre: [0, -1, 0], right: [1, 0, 0], down: [0, 0, -1] },
  { name: 'positive_z', centre: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0] },
  { name: 'negative_z', centre: [0, 0, -1], right: [-1, 0, 0], down: [0, -1, 0] },
] as const;
const SIDE = 128;
const BOX_REACH = 100;

type Face = (typeof FACES)[number];

/** `colourAt` takes coordinates from -1 to 1. */
function painted(colourAt: (x: number, y: number) => ArrayLike<number>): Bitmap {
  const pixels = new Uint8Array(4 * SIDE * SIDE);
  const centred = (index: number) => (2 * index + 1) / SIDE - 1;
  for (let at = 0; at < SIDE * SIDE; at++)
    pixels.set(colourAt(centred(at % SIDE), centred(Math.floor(at / SIDE))), 4 * at);
  return { width: SIDE, height: SIDE, pixels };
}

function pixelOf({ width, height, pixels }: Bitmap, x: number, y: number): Uint8Array {
  const index = (place: number, size: number) => Math.min(size - 1, Math.floor(((place + 1) / 2) * size));
  const at = 4 * (index(y, height) * width + index(x, width));
  return pixels.subarray(at, at + 4);
}

function rayOf({ centre, right, down }: Face, x: number, y: number): Vector {
  const part = (axis: 0 | 1 | 2) => centre[axis] + x * right[axis] + y * down[axis];
  return [part(0), part(1), part(2)];
}

function dusk(ray: Vector): number[] {
  const height = ray[1] / Math.hypot(...ray);
  const [glow, sky] = [Math.exp(-5 * Math.abs(height)), height > 0 ? 1 : 0.25];
  return [20 + 235 * glow, 70 * sky + 120 * glow, 170 * sky + 30 * glow, 255];
}

const skybox = defineModule({
  identifier: 'renderers;vovoid;skybox',
  description:
    'Cuts a strip of six pictures apart, and draws them as a box. Without one it shows an evening sky.',
  inputs: 'bitmap:bitmap',
  outputs: `render_out:render,${SIDES}`,
  create(input, output, { graphics }) {
    const textures = FACES.map(() => graphics.textures.image());
    let cut: Bitmap | undefined;
    return {
      run() {
        const { bitmap } = input;
        if (output.positive_x && bitmap === cut) return;
        cut = bitmap;
        for (const [index, texture] of textures.entries()) {
          const face = FACES[index] as Face;
          const side = painted((x, y) =>
            bitmap ? pixelOf(bitmap, (x + 2 * index - 5) / 6, y) : dusk(rayOf(face, x, y)),
          );
          output[face.name] = side;
          graphics.textures.update(texture, side);
        }
      },
      output(name) {
        if (name !== 'render_out') return;
        const texCoords = [0, 0, 1, 0, 0, 1, 1, 1];
        for (const [index, texture] of textures.entries()) {
          const corners = [-1, 1].flatMap((y) => [-1, 1].flatMap((x) => rayOf(FACES[index] as Face, x, y)));
          withTexture(graphics, { texture, sampling: CLAMPED }, () => {
            graphics.drawMesh(
              { positions: corners.map((part) => part * BOX_REACH), texCoords },
              'triangleStrip',
            );
          });
        }
      },
    };
  },
});

const cubeMap = defineModule({
  identifier: 'texture;opengl;6bitm2cubemap',
  description: 'Joins six pictures into surroundings to be mirrored. The result is a sphere map.',
  inputs: SIDES,
  outputs: 'texture_out:texture',
  create(input, output, { graphics }) {
    const texture = graphics.textures.image();
    output.texture_out = { texture, sampling: CLAMPED };
    let joined: unknown[] = [];

    function mirrored(x: number, y: number): ArrayLike<number> {
      const z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
      const ray: Vector = [2 * z * x, 2 * z * y, 2 * z * z - 1];
      const nearness = (face: Face) => vec3.dot(ray, face.centre);
      const face = FACES.reduce((best: Face, other) => (nearness(other) > nearness(best) ? other : best));
      const along = (axis: Vector) => vec3.dot(ray, axis) / nearness(face);
      const bitmap = input[face.name];
      return bitmap ? pixelOf(bitmap, along(face.right), along(face.down)) : [0, 0, 0, 255];
    }

    return {
      run() {
        const bitmaps = FACES.map(({ name }) => input[name]);
        if (bitmaps.every((bitmap, index) => bitmap === joined[index])) return;
        joined = bitmaps;
        graphics.textures.update(texture, painted(mirrored));
      },
    };
  },
});

export const skyModules = [skybox, cubeMap];
