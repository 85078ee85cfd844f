import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import { withTexture } from '../../scoped.js';
import type { Sequence } from '../../sequence.js';
import type { ParticleSystem } from '../../values.js';
import { Facing } from '../meshes/facing.js';
import { newPoint, read } from '../meshes/geometry.js';
import { isAlive, shareLived, useColour } from './particles.js';

const CURVE_STEPS = 256;
/** Nearer to the origin than this, a particle counts as not having left it. */
const AT_CENTRE = 0.001;

/** A sequence over a particle's life, as a table. */
class LifeCurve {
  private readonly levels = new Float32Array(CURVE_STEPS);
  private sequence?: Sequence;

  at(sequence: Sequence, lived: number): number {
    if (sequence !== this.sequence) {
      this.sequence = sequence;
      for (let step = 0; step < CURVE_STEPS; step++) this.levels[step] = sequence.at(step / CURVE_STEPS);
    }
    return this.levels[Math.floor(lived * CURVE_STEPS)] ?? 0;
  }
}

export const sprites = defineModule({
  identifier: 'renderers;particlesystems;simple',
  description: 'Draws a texture at each particle, facing the camera.',
  inputs: `particlesystem:particlesystem,texture:texture,options:complex{
    size_lifespan_type:enum?normal|sequence,size_lifespan_sequence:sequence,alpha_lifespan_sequence:sequence,
    color_lifespan_type:enum?normal|sequence,r_lifespan_sequence:sequence,g_lifespan_sequence:sequence,
    b_lifespan_sequence:sequence,ignore_particles_at_center:enum?no|yes},${hints('render_type')}`,
  outputs: 'render_out:render',
  create(input, _, { graphics }) {
    const [facing, point] = [new Facing(graphics), newPoint()];
    const [size, alpha] = [new LifeCurve(), new LifeCurve()];
    const [red, green, blue] = [new LifeCurve(), new LifeCurve(), new LifeCurve()];

    function drawSprite(system: ParticleSystem, index: number): void {
      read(point, system.positions, index);
      if (input.ignore_particles_at_center === 'yes' && Math.hypot(...point) < AT_CENTRE) return;
      const lived = shareLived(system, index);
      const opacity = alpha.at(input.alpha_lifespan_sequence, lived);
      if (input.color_lifespan_type === 'normal') {
        useColour(graphics, system, index, opacity);
      } else {
        graphics.colour(
          red.at(input.r_lifespan_sequence, lived),
          green.at(input.g_lifespan_sequence, lived),
          blue.at(input.b_lifespan_sequence, lived),
          opacity,
        );
      }
      const scale =
        input.size_lifespan_type === 'normal' ? 1 - lived : size.at(input.size_lifespan_sequence, lived);
      if (scale > 0) facing.square(point, scale * (system.sizes[index] ?? 0));
    }

    function draw(): void {
      const system = input.particlesystem;
      if (!system) return;
      facing.aim();
      graphics.begin('quads');
      for (let index = 0; index < system.count; index++)
        if (isAlive(system, index)) drawSprite(system, index);
      graphics.end();
      graphics.colour(1, 1, 1);
    }

    return { output: () => withTexture(graphics, input.texture, draw) };
  },
});
