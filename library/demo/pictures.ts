import { join } from 'node:path';
import { draw, saveJpeg } from './artwork.js';
import { AURORA, COAST, DESERT, PLANET, SUNSET, VALLEY } from './scenes.js';
import type { Job } from './workshop.js';

const PICTURES = [
  { title: 'Evening Hills', scene: SUNSET, seed: 11 },
  { title: 'Frozen Lake', scene: AURORA, seed: 12 },
  { title: 'Golden Hour', scene: DESERT, seed: 13 },
  { title: 'Morning Forest', scene: VALLEY, seed: 15 },
  { title: 'Planetrise', scene: PLANET, seed: 16 },
];

/** EXIF's value for "turn a quarter to the right". */
const TURN_RIGHT = 6;

/** Stored on its side, as a camera that is held upright stores it. */
const upright: Job = {
  weight: 1,
  run: ({ folder }) => {
    const picture = draw(COAST, 14, { width: 1080, height: 1440 }).rotate(-90);
    return saveJpeg(picture.withMetadata({ orientation: TURN_RIGHT }), join(folder, 'Lighthouse.jpg'));
  },
};

export const PICTURE_JOBS: Job[] = [
  ...PICTURES.map(({ title, scene, seed }): Job => ({
    weight: 1,
    run: ({ folder }) =>
      saveJpeg(draw(scene, seed, { width: 1920, height: 1080, centre: 180 }), join(folder, `${title}.jpg`)),
  })),
  upright,
];
