// Builds display lists, and opens a screen to show them on.
import { openScreen } from '#system/display/open-screen.js';
import { QUAD_BYTES, VERTEX_BYTES } from '#system/graphics/frame.js';
import { InfoRegistry } from '#system/info/registry.js';

export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const COLOUR_LAYER = new URL('colour-layer.js', import.meta.url);

const WHITE_TEXTURE = 1;
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export function openTestScreen(options) {
  const logged = [];
  const record = (text) => logged.push(text);
  const info = new InfoRegistry();
  const log = { debug: record, info: record, warn: record, error: record };
  const label = (name) => info.labels.compile(name)({});
  return {
    screen: openScreen({ info, log, strings: { say: ({ english }) => english } }, options),
    logged,
    label,
  };
}

export const rect = (x, y, width, height) => ({ x, y, width, height });

/** The commands that make a texture from rows of colours. */
export function texture(id, rows) {
  const size = { width: rows[0].length, height: rows.length };
  const bitmap = { ...size, pixels: Uint8Array.from(rows.flat(2)) };
  return [
    { kind: 'create', texture: id, ...size },
    { kind: 'upload', texture: id, x: 0, y: 0, bitmap },
  ];
}

/** Each item is `{ layer, rect }`, or a quad: `{ rect, colour, texture, mask, clip }`. */
export function frame(items, textures = []) {
  const view = new DataView(new ArrayBuffer(items.length * QUAD_BYTES));
  const batches = items.map(({ layer, rect, colour = WHITE, texture = WHITE_TEXTURE, mask, clip }, quad) => {
    if (layer) return { kind: 'layer', name: layer, rect };
    for (const [corner, [u, v]] of CORNERS.entries()) {
      const start = quad * QUAD_BYTES + corner * VERTEX_BYTES;
      const floats = [rect.x + u * rect.width, rect.y + v * rect.height, u, v, u, v];
      floats.forEach((value, index) => view.setFloat32(start + 4 * index, value, true));
      colour.forEach((value, index) => view.setUint8(start + 24 + index, value));
    }
    return { kind: 'quads', texture, mask, clip, firstQuad: quad, quadCount: 1 };
  });
  return { textures: [...texture(WHITE_TEXTURE, [[WHITE]]), ...textures], vertices: view.buffer, batches };
}

export function pixelAt({ width, pixels }, x, y) {
  const offset = 4 * (y * width + x);
  return [...pixels.subarray(offset, offset + 4)];
}
