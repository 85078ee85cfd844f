import { FIRST_STATE, type Blend, type Material } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';

const OVER: Blend = { source: 'src_alpha', destination: 'one_minus_src_alpha' };
const MATT: Material = { ...FIRST_STATE.material, diffuse: [0.8, 0.8, 0.8, 1] };

/** Every state has it, as `screen0`. Its gamma was the monitor's, which is not a state's to change here. */
export const screen = defineModule({
  identifier: 'outputs;screen',
  description: 'Shows what is connected to it. Nothing else is run.',
  inputs: 'screen:render,gamma_correction:float?min=0&max=4&nc=1,clear_color:float4',
  defaults: { gamma_correction: 1, clear_color: [0, 0, 0, 1] },
  output({ screen: draw, clear_color: [red, green, blue] }, _, { graphics }) {
    if (red + green + blue > 0) graphics.clear([red, green, blue, 1]);
    graphics.set({ blend: OVER, depthWrite: false, material: MATT });
    draw();
  },
});
