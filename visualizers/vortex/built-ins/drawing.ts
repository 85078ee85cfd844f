// The gfx functions, but for those that take textures.
import { mat4 } from 'gl-matrix';
import { clamp } from '../../../system/graphics/geometry.js';
import type { Primitive } from '../../drawing/primitives.js';
import type { Blend } from '../../drawing/state.js';
import type { Natives } from '../language/library.js';
import { STATE_FUEL, type Canvas } from './canvas.js';
import { BOX_VERTICES, drawBox, SPHERE } from './shapes.js';
import type { Surroundings } from './surroundings.js';

/** Numbered from 1. */
const PRIMITIVES: [name: string, primitive: Primitive][] = [
  ['PRIM_POINTLIST', 'points'],
  ['PRIM_LINELIST', 'lines'],
  ['PRIM_LINELOOP', 'lineLoop'],
  ['PRIM_LINESTRIP', 'lineStrip'],
  ['PRIM_TRIANGLELIST', 'triangles'],
  ['PRIM_TRIANGLESTRIP', 'triangleStrip'],
  ['PRIM_TRIANGLEFAN', 'triangleFan'],
  ['PRIM_QUADLIST', 'quads'],
  ['PRIM_QUADSTRIP', 'quadStrip'],
];
/** Numbered from 0. */
const BLENDS: [name: string, blend: Blend | undefined][] = [
  ['BLEND_OFF', undefined],
  ['BLEND_ADD', { source: 'src_alpha', destination: 'one' }],
  ['BLEND_MOD', { source: 'src_alpha', destination: 'one_minus_src_alpha' }],
  ['BLEND_MAX', { source: 'one', destination: 'one', equation: 'max' }],
];
const FILLS = { FILLMODE_SOLID: 0, FILLMODE_WIREFRAME: 1 };
const MATRIX_FUEL = 100;
const WIDEST_LINE = 64;

export const DRAWING_CONSTANTS: Record<string, number> = {
  ...Object.fromEntries(PRIMITIVES.map(([name], index) => [name, index + 1])),
  ...Object.fromEntries(BLENDS.map(([name], index) => [name, index])),
  ...FILLS,
};

type Three = [number, number, number];

function matrixFunctions({ canvas: { graphics }, runtime }: Surroundings): Natives {
  const view = mat4.create();
  function model(): mat4 {
    runtime.spend(MATRIX_FUEL);
    return graphics.model;
  }
  return {
    'void gfxPushMatrix()': () => graphics.push(),
    'void gfxPopMatrix()': () => graphics.pop(),
    'void gfxTranslate(float, float, float)': (...by: Three) => mat4.translate(model(), graphics.model, by),
    'void gfxScale(float, float, float)': (...by: Three) => mat4.scale(model(), graphics.model, by),
    'void gfxRotate(float, float, float, float)': (degrees: number, ...axis: Three) =>
      mat4.rotate(model(), graphics.model, (degrees * Math.PI) / 180, axis),
    'void gfxLookAt(float, float, float, float, float, float, float, float, float)': (...nine: number[]) => {
      mat4.lookAt(view, nine.slice(0, 3), nine.slice(3, 6), nine.slice(6));
      // That view looks down -z. Half a turn makes it left-handed.
      mat4.multiply(model(), mat4.rotateY(model(), graphics.model, Math.PI), view);
    },
  };
}

/** It writes no depth, so that it serves as a backdrop for what lies behind it. */
function drawRectangle(canvas: Canvas, corners: [number, number, number, number]): void {
  canvas.shape(4, (graphics) => {
    const { state } = graphics;
    if (state.depthWrite) canvas.set({ depthWrite: false });
    graphics.rectangle(...corners);
    graphics.state = state;
  });
}

function drawSphere(canvas: Canvas, radius: number): void {
  canvas.shape(SPHERE.positions.length / 3, (graphics) => {
    graphics.push();
    mat4.scale(graphics.model, graphics.model, [radius, radius, radius]);
    graphics.drawMesh(SPHERE, 'quads');
    graphics.pop();
  });
}

export function drawingFunctions(around: Surroundings): Natives {
  const { canvas } = around;
  const { graphics } = canvas;
  const byteOf = (colour: number, shift: number) => ((colour >> shift) & 255) / 255;
  return {
    ...matrixFunctions(around),
    'void gfxBegin(uint)': (kind: number) => canvas.begin(PRIMITIVES[kind - 1]?.[1]),
    'void gfxEnd()': () => canvas.end(),
    'void gfxVertex(float, float, float)': (x: number, y: number, z: number) => canvas.vertex(x, y, z),
    'void gfxNormal(float, float, float)': (x: number, y: number, z: number) => graphics.normal(x, y, z),
    'void gfxTexCoord(float, float)': (u: number, v: number) => graphics.texCoord(u, v),
    'void gfxColour(float, float, float, float)': (red: number, green: number, blue: number, alpha: number) =>
      canvas.setColour(red, green, blue, alpha),
    'void gfxClear(uint)': (colour: number) =>
      canvas.clear([byteOf(colour, 16), byteOf(colour, 8), byteOf(colour, 0)]),
    'void gfxClear(float, float, float)': (...colour: Three) => canvas.clear(colour),
    'void gfxTexRect(float, float, float, float)': (...corners: [...Three, number]) =>
      drawRectangle(canvas, corners),
    'void gfxCube(float, float, float, float, float, float)': (
      x: number,
      y: number,
      z: number,
      ...far: Three
    ) => canvas.shape(BOX_VERTICES, () => drawBox(graphics, [x, y, z], far)),
    'void gfxSphere(float)': (radius: number) => drawSphere(canvas, radius),
    'void gfxSetAspect(float)': (share: number) => {
      around.runtime.spend(STATE_FUEL);
      canvas.setAspect(share);
    },
    'void gfxSetBlendMode(int)': (mode: number) => {
      const blend = BLENDS[mode]?.[1];
      // What is blended hides nothing that is drawn after it.
      canvas.set({ blend, depthWrite: !blend });
    },
    'void gfxSetFillMode(int)': (mode: number) =>
      canvas.set({ fill: mode === FILLS.FILLMODE_WIREFRAME ? 'lines' : 'solid' }),
    'void gfxSetLineWidth(float)': (width: number) => {
      const pixels = clamp(width || 1, 1, WIDEST_LINE);
      canvas.set({ lineWidth: pixels, pointSize: pixels });
    },
  };
}
