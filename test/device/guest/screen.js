// Drives a bare screen in the guest, with pictures whose every pixel is known.
import {
  COLOUR_LAYER,
  frame,
  openTestScreen,
  pixelAt,
  rect,
  RED,
} from '../../system/display/support/frames.js';

let screen, logged;
let texturesLost = 0;
const layerCalls = [];

export async function open(options) {
  ({ screen, logged } = openTestScreen(options));
  screen.texturesLost.on(() => texturesLost++);
  screen.closed.on((error) => logged.push(`closed: ${error?.stack}`));
  await screen.ready;
  await screen.attachLayer('video', COLOUR_LAYER, RED, ({ call }) => layerCalls.push(call));
}

/** Gives the reason why a second screen cannot open. */
export function openAnother() {
  return openTestScreen({ kind: 'drm' }).screen.ready.catch((error) => error.message);
}

/** Fills the screen, with the layer in its top left quarter. */
export function paint(colour) {
  const { width, height } = screen.state.value;
  const layer = { rect: rect(0, 0, width / 2, height / 2), layer: 'video' };
  return screen.show(frame([{ rect: rect(0, 0, width, height), colour }, layer]));
}

export async function capturedCorner() {
  const picture = await screen.capture();
  return pixelAt(picture, picture.width - 1, picture.height - 1);
}

export const report = () => ({
  ...screen.state.value,
  framesDrawn: screen.framesDrawn,
  texturesLost,
  layerCalls,
  logged,
});
export const matchRefreshRate = (framesPerSecond) => screen.matchRefreshRate(framesPerSecond);
export const setPowered = (on) => screen.setPowered(on);
export const stop = () => screen.stop();
