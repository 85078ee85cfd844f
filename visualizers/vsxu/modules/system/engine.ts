// What the stage knows: time, its size, and the pictures that it hands a scene.
import { mat4 } from 'gl-matrix';
import type { Texture } from '../../../drawing/recording.js';
import { defineModule } from '../../module.js';
import type { TextureValue } from '../../values.js';
import { CLAMPED } from '../textures/surface.js';

/** The stage's pictures have v = 0 at their top, and VSXu's at their bottom. */
const UPRIGHT = mat4.fromValues(1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1);
const upright = (texture: Texture): TextureValue => ({ texture, matrix: UPRIGHT, sampling: CLAMPED });
const FADE_SECONDS = 3;

export const engineModules = [
  defineModule({
    identifier: 'system;time',
    description: 'Seconds since the state began, and since the frame before.',
    outputs: 'normal:complex{time:float,dtime:float},real:complex{r_time:float,r_dtime:float}',
    run(_, output, { now }) {
      output.time = output.r_time = now.seconds;
      output.dtime = output.r_dtime = now.elapsed;
    },
  }),
  defineModule({
    identifier: 'system;viewport_size',
    description: 'The size of the picture in pixels.',
    outputs: 'vx:float,vy:float',
    run: (_, output, { graphics: { size } }) => ([output.vx, output.vy] = [size.width, size.height]),
  }),
  defineModule({
    identifier: 'system;blocker',
    oldNames: ['system;blocker_limit'],
    description: 'Draws its input only while `block` has reached the limit.',
    inputs: 'render_in:render,block:float,limit:float',
    outputs: 'render_out:render,passthru:float',
    defaults: { block: 1, limit: 0.5 },
    create: (input, output) => ({
      run: () => (output.passthru = input.block),
      output(name) {
        if (name === 'render_out' && input.block >= input.limit) input.render_in();
      },
    }),
  }),
  defineModule({
    identifier: 'system;visual_fader',
    description:
      'The two pictures of a change, and how far it is. In a state that is shown alone, both are the cover.',
    outputs: 'texture_a_out:texture,texture_b_out:texture,fade_pos_out:float',
    run(_, output, { now }) {
      output.texture_a_out = upright(now.from ?? now.albumArt);
      output.texture_b_out = upright(now.to ?? now.albumArt);
      output.fade_pos_out = (now.seconds / FADE_SECONDS) % 1;
    },
  }),
  defineModule({
    identifier: 'hearth;album_art',
    description: 'The cover of the song that is playing.',
    outputs: 'texture:texture',
    run: (_, output, { now }) => (output.texture = upright(now.albumArt)),
  }),
];
