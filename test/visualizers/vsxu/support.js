// Runs graphs without GL, with a module that notes what reaches it.
import { Graphics } from '#visualizers/drawing/graphics.js';
import { Recorder } from '#visualizers/drawing/recorder.js';
import { LIBRARY } from '#visualizers/vsxu/library.js';
import { loadState } from '#visualizers/vsxu/load-state.js';
import { defineModule } from '#visualizers/vsxu/module.js';

export const base64 = (text) => Buffer.from(String(text)).toString('base64');

/** The lines that put the module `probe` on the screen under a name. */
export const probe = (name = 'probe') => `component_create probe ${name} 0 0
param_connect screen0 screen ${name} render_out`;

/** `step` draws frames of a tenth of a second, and returns the inputs of the probes that the last one drew. */
export function openGraph(text, modules = []) {
  const [seen, warnings, recorder] = [[], [], new Recorder()];
  const graphics = new Graphics(recorder);
  const noter = defineModule({
    identifier: 'probe',
    description: 'Notes its inputs.',
    inputs: 'number:float,colour:float4,vector:float3,text:string,choice:enum?a|b|c,fixed:float?nc=1',
    outputs: 'render_out:render',
    output: (input) => seen.push({ ...input }),
  });
  const needs = {
    name: 'test.vsxu',
    text,
    graphics,
    random: () => 0.75,
    warn: (line) => warnings.push(line),
  };
  const scene = loadState(needs, [...LIBRARY, noter, ...modules]);
  function step(frames = 1) {
    for (let frame = 0; frame < frames; frame++) {
      seen.length = 0;
      recorder.finish();
      graphics.beginFrame();
      scene.draw({ seconds: 0, elapsed: 0.1 });
    }
    return [...seen];
  }
  return { scene, step, warnings, recorder };
}
