import type { Graphics, Mesh } from '../../drawing/graphics.js';

export type Corner = readonly [x: number, y: number, z: number];

/** Each face's normal, and its corners from the top left clockwise. A corner's bits choose the far x, y and z. */
const FACES = [
  { x: 0, y: 0, z: -1, corners: [2, 3, 1, 0] },
  { x: 0, y: 0, z: 1, corners: [7, 6, 4, 5] },
  { x: -1, y: 0, z: 0, corners: [6, 2, 0, 4] },
  { x: 1, y: 0, z: 0, corners: [3, 7, 5, 1] },
  { x: 0, y: 1, z: 0, corners: [6, 7, 3, 2] },
  { x: 0, y: -1, z: 0, corners: [0, 1, 5, 4] },
];
export const BOX_VERTICES = 24;

/** Every face has the whole texture. */
export function drawBox(graphics: Graphics, near: Corner, far: Corner): void {
  graphics.begin('quads');
  for (const { x, y, z, corners } of FACES) {
    graphics.normal(x, y, z);
    for (let turn = 0; turn < 4; turn++) {
      const corner = corners[turn] ?? 0;
      graphics.texCoord(turn === 1 || turn === 2 ? 1 : 0, turn >> 1);
      graphics.vertex(
        corner & 1 ? far[0] : near[0],
        corner & 2 ? far[1] : near[1],
        corner & 4 ? far[2] : near[2],
      );
    }
  }
  graphics.end();
}

/** Joins rows of vertices into quads. */
export function gridIndices(columns: number, rows: number): Uint16Array {
  const indices = new Uint16Array(4 * (columns - 1) * (rows - 1));
  let at = 0;
  for (let row = 1; row < rows; row++) {
    for (let corner = row * columns + 1; corner < (row + 1) * columns; corner++) {
      indices[at++] = corner - columns - 1;
      indices[at++] = corner - columns;
      indices[at++] = corner;
      indices[at++] = corner - 1;
    }
  }
  return indices;
}

const [MERIDIANS, PARALLELS] = [17, 13];

function unitSphere(): Mesh {
  const texCoords = Array.from({ length: MERIDIANS * PARALLELS }, (_, at): [number, number] => [
    (at % MERIDIANS) / (MERIDIANS - 1),
    Math.floor(at / MERIDIANS) / (PARALLELS - 1),
  ]);
  const positions = texCoords.flatMap(([u, v]) => {
    const [around, radius] = [2 * Math.PI * u, Math.sin(Math.PI * v)];
    return [-radius * Math.sin(around), Math.cos(Math.PI * v), radius * Math.cos(around)];
  });
  return {
    positions,
    normals: positions,
    texCoords: texCoords.flat(),
    indices: gridIndices(MERIDIANS, PARALLELS),
  };
}

/** Of quads. */
export const SPHERE = unitSphere();
