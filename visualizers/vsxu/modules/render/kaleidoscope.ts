import type { Mesh } from '../../../drawing/graphics.js';
import { defineModule } from '../../module.js';
import { withState, withTexture } from '../../scoped.js';

const [SECTORS, RINGS, CUTS] = [16, 6, 4];
const [COLUMNS, ROWS] = [SECTORS * CUTS + 1, RINGS * CUTS + 1];

/** Goes from 0 to 1 and back, so that each cell mirrors its neighbours. */
const mirrored = (cut: number): number => 1 - Math.abs(((cut / CUTS) % 2) - 1);

function dome(height: number): Mesh {
  const [positions, texCoords, indices]: [number[], number[], number[]] = [[], [], []];
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const [radius, angle] = [row / (ROWS - 1), (2 * Math.PI * column) / (COLUMNS - 1)];
      positions.push(radius * Math.cos(angle), radius * Math.sin(angle), height * Math.sqrt(1 - radius ** 2));
      texCoords.push(1 - mirrored(row), 1 - mirrored(column));
      const at = row * COLUMNS + column;
      if (row > 0 && column > 0) indices.push(at, at - COLUMNS, at - COLUMNS - 1, at - 1);
    }
  }
  return { positions, texCoords, indices };
}

export const kaleidoscope = defineModule({
  identifier: 'renderers;vovoid;kaleidoscope',
  description: 'A disc or a dome, tiled with mirror images of a texture.',
  inputs: 'texture_a:texture,hemispheric:float',
  outputs: 'render_out:render',
  create(input, _, { graphics }) {
    let [height, mesh] = [input.hemispheric, dome(input.hemispheric)];
    return {
      output() {
        if (!input.texture_a) return;
        if (height !== input.hemispheric) [height, mesh] = [input.hemispheric, dome(input.hemispheric)];
        withTexture(graphics, input.texture_a, () => {
          withState(graphics, { depthTest: undefined }, () => {
            graphics.drawMesh(mesh, 'quads');
          });
        });
      },
    };
  },
});
