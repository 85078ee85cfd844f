import { InputError } from '../../system/logging/errors.js';
import type { LoadScene } from '../scene.js';
import { vortexLibrary } from './built-ins/library.js';
import { Surroundings } from './built-ins/surroundings.js';
import { CompiledScript, isFault } from './language/compile.js';
import { Runtime } from './language/runtime.js';

export const loadVortex: LoadScene = (needs) => {
  const { name, text, graphics } = needs;
  const around = new Surroundings(needs, new Runtime());
  const script = new CompiledScript(name, text, vortexLibrary(around), around.runtime);
  if (!script.has('Render')) throw new InputError(`${name}:1: there is no function 'void Render()'`);

  graphics.drawOn(graphics.picture);
  around.canvas.reset();
  script.setUp();
  try {
    script.call('Init');
  } catch (error) {
    // Vortex goes on after a slip in Init, and one of its own presets depends on that.
    if (!isFault(error)) throw error;
    needs.warn(`${error.message}, so the rest of Init is skipped`);
  }

  return {
    get finished() {
      return around.finished;
    },
    draw(moment) {
      around.moment = moment;
      around.canvas.reset();
      script.call('Render');
    },
  };
};
