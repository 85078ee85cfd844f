// Works the GUI as a viewer does, and looks at the screen.
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

export const near = (colour, wanted, slack = 24) =>
  colour.every((channel, index) => Math.abs(channel - wanted[index]) <= slack);

/** Waits until the pixel at these fractions of the screen has a colour, and resolves to that screenshot. */
export function untilPixel(box, x, y, wanted) {
  let seen;
  return waitFor(
    () => `[${wanted}] at ${x}, ${y}; it is [${seen}]`,
    async () => {
      const shot = await box.screenshot();
      seen = shot.at(x, y);
      return near(seen, wanted) && shot;
    },
  );
}

/** Resolves to the number of frames drawn, once it has stood still for a while. */
export async function untilAtRest(box, quietMs = 1000) {
  let frames;
  let since;
  await waitFor('the screen to come to rest', async () => {
    const now = await box.label('Hearth.FramesDrawn');
    if (now !== frames) [frames, since] = [now, Date.now()];
    return frames !== '0' && Date.now() - since > quietMs;
  });
  return Number(frames);
}

/** Presses a button until the focused control is described as `wanted`. */
export async function walkTo(box, button, wanted) {
  const seen = [];
  for (let presses = 0; presses < 40; presses++) {
    seen.push(await box.label('System.CurrentControl'));
    if (wanted instanceof RegExp ? wanted.test(seen.at(-1)) : seen.at(-1) === wanted) return;
    await box.press(button);
  }
  throw new Error(`${wanted} is not among ${[...new Set(seen)].join(', ')}`);
}

/** Walks down to an entry and selects it. */
export async function pick(box, wanted) {
  await walkTo(box, 'down', wanted);
  await box.press('select');
}

/** Calls these methods in one batch, so that each comes before anything that the last one began to load. */
export function atOnce(box, ...methods) {
  box.socket.send(JSON.stringify(methods.map((method) => ({ jsonrpc: '2.0', method }))));
}

export const WHITE_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="#fff"/></svg>';

/** The options of `startBox` for a skin of 1000x1000 units with these files, on a square screen. */
export function withSkin(files, others = {}) {
  const skin = {
    'addon.xml':
      '<addon id="skin.test" name="Test" version="1.0.0"><extension point="xbmc.gui.skin"><res width="1000" height="1000" folder="xml"/></extension></addon>',
    'media/white.svg': WHITE_SQUARE,
    ...files,
  };
  const inHome = Object.entries(skin).map(([path, content]) => [`addons/skin.test/${path}`, content]);
  const home = scratchFolder({ ...Object.fromEntries(inHome), ...others });
  return { home, size: '500x500', args: ['--set', 'lookandfeel.skin=skin.test'] };
}
