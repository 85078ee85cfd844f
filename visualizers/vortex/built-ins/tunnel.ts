import { mat4 } from 'gl-matrix';
import { clamp } from '../../../system/graphics/geometry.js';
import type { HostClass, HostObject, HostProperty } from '../language/library.js';
import type { Canvas } from './canvas.js';
import { gridIndices } from './shapes.js';

const WHOLE = { CircleSegments: 24, TunnelLength: 48 };
const DEFAULTS = {
  ...WHOLE,
  Time: 0,
  XRadius: 1,
  YRadius: 1,
  XCounter: 0,
  YCounter: 0,
  TunnelZ: 0,
  RotateX: 0,
  RotateY: 0,
  RotateZ: 0,
};
const MOST = { sides: 64, rings: 100 };
const LENGTH = 16;
/** How often the texture repeats. */
const TILES = { around: 2, along: 4 };
/** How far the middle strays, and by how many radians of that wave it goes on from one end to the other. */
const BEND = { reach: 1.2, radians: 3 };
/** RotateX, RotateY and RotateZ count eighths of a turn. */
const RADIANS = Math.PI / 4;

export type Tunnel = typeof DEFAULTS & HostObject;

/** It sets out along z, wherever it bends to later. */
function bend(counter: number, along: number): number {
  const angle = BEND.radians * along;
  return BEND.reach * (Math.sin(counter + angle) - Math.sin(counter) - angle * Math.cos(counter));
}

/** A winding tube around the eye, in the current texture and colour, that darkens towards its end. */
export function drawTunnel(canvas: Canvas, tunnel: Tunnel): void {
  const sides = clamp(tunnel.CircleSegments, 3, MOST.sides);
  const rings = clamp(tunnel.TunnelLength, 2, MOST.rings);
  const [red = 1, green = 1, blue = 1, alpha = 1] = canvas.colour;
  canvas.shape(2 * (sides + 1) * (rings + 1), (graphics) => {
    const { model } = graphics;
    graphics.push();
    mat4.rotateX(model, model, tunnel.RotateX * RADIANS);
    mat4.rotateY(model, model, tunnel.RotateY * RADIANS);
    mat4.rotateZ(model, model, tunnel.RotateZ * RADIANS);
    graphics.begin('quads');
    for (let ring = 0; ring <= rings; ring++) {
      const along = ring / rings;
      const [x, y, light] = [bend(tunnel.XCounter, along), bend(tunnel.YCounter, along), 1 - along];
      graphics.colour(red * light, green * light, blue * light, alpha);
      for (let side = 0; side <= sides; side++) {
        const angle = (2 * Math.PI * side) / sides;
        const across = Math.sin(angle);
        const up = Math.cos(angle);
        graphics.normal(-across, -up, 0);
        graphics.texCoord((TILES.around * side) / sides, TILES.along * along + (tunnel.Time % 1));
        graphics.vertex(
          x + tunnel.XRadius * across,
          y + tunnel.YRadius * up,
          LENGTH * along - tunnel.TunnelZ,
        );
      }
    }
    graphics.end(gridIndices(sides + 1, rings + 1));
    graphics.pop();
  });
}

function propertyOf(name: keyof typeof DEFAULTS): HostProperty {
  return {
    type: name in WHOLE ? 'int' : 'float',
    get: (tunnel: Tunnel) => tunnel[name],
    set: (tunnel: Tunnel, value: number) => (tunnel[name] = value),
  };
}

export const tunnelClass = (canvas: Canvas): HostClass => ({
  create: (): Tunnel => ({ ...DEFAULTS }),
  copy: (to: Tunnel, from: Tunnel) => Object.assign(to, from),
  methods: { 'void Render()': (tunnel: Tunnel) => drawTunnel(canvas, tunnel) },
  properties: Object.fromEntries(
    (Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]).map((name) => [name, propertyOf(name)]),
  ),
});
