import type { Parts } from '../parts.js';
import { when } from './when.js';

const NUMBERED_ZOOMS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** To be added before the transport's, so that the pause and stop keys act on the pictures and not on the music. */
export function addPictureActions({ core, pictures }: Parts): void {
  const toggle = () => pictures.setRunning(!pictures.running.peek());
  core.actions.add(
    when(() => pictures.isActive, {
      play: () => pictures.setRunning(true),
      pause: toggle,
      playpause: toggle,
      stop: () => pictures.stop(),
      nextpicture: () => pictures.step(1),
      previouspicture: () => pictures.step(-1),
      zoomin: () => pictures.zoomTo(pictures.zoomLevel + 1),
      zoomout: () => pictures.zoomTo(pictures.zoomLevel - 1),
      zoomnormal: () => pictures.zoomTo(1),
      ...Object.fromEntries(
        NUMBERED_ZOOMS.map((level) => [`zoomlevel${level}`, () => pictures.zoomTo(level + 1)]),
      ),
      rotate: () => pictures.rotate(1),
      rotateccw: () => pictures.rotate(-1),
      left: () => pictures.move('left'),
      right: () => pictures.move('right'),
      up: () => pictures.move('up'),
      down: () => pictures.move('down'),
    }),
  );
}
