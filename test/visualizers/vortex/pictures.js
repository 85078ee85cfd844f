import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.js';

const meanOf = ({ pixels }, level) =>
  pixels.reduce((sum, _, at) => (at % 4 === 3 ? sum : sum + level(at)), 0) / (0.75 * pixels.length);

/** Both are means over all pixels and colours, from 0 to 255. */
export const brightness = (picture) => meanOf(picture, (at) => picture.pixels[at]);
export const difference = (first, second) =>
  meanOf(first, (at) => Math.abs(first.pixels[at] - second.pixels[at]));

/** For a transition from red to blue. */
export function plainEnds() {
  const folder = scratchFolder({
    'red.vtx': 'void Render() { gfxClear(1, 0, 0); }',
    'blue.vtx': 'void Render() { gfxClear(0, 0, 1); }',
  });
  return { from: join(folder, 'red.vtx'), to: join(folder, 'blue.vtx') };
}
