import { mat4, quat, vec3 } from 'gl-matrix';
import type { Graphics, Mesh } from '../../../drawing/graphics.js';
import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import { withState, withTexture } from '../../scoped.js';
import type { ParticleSystem } from '../../values.js';
import { isAlive, Particles, shareLived, useColour } from '../particles/particles.js';
import { newPoint, read, vertexCountOf } from './geometry.js';

/** For all the copies of one mesh in a frame. Beyond it, they are thinned out. */
const COPY_BUDGET = { vertices: 60_000, indices: 300_000 };

const [place, size, turn, placing] = [newPoint(), newPoint(), quat.create(), mat4.create()];

const mostCopiesOf = (mesh: Mesh): number =>
  Math.min(COPY_BUDGET.vertices / vertexCountOf(mesh), COPY_BUDGET.indices / (mesh.indices?.length ?? 1));

function drawCopy(graphics: Graphics, mesh: Mesh, scale: number): void {
  if (scale === 0) return;
  graphics.push();
  mat4.fromRotationTranslationScale(placing, turn, place, vec3.set(size, scale, scale, scale));
  mat4.multiply(graphics.model, graphics.model, placing);
  graphics.drawMesh(mesh);
  graphics.pop();
}

/** With `fromCentre`, each copy stays at the origin and grows as its particle flies away. */
function drawAtParticles(graphics: Graphics, mesh: Mesh, system: ParticleSystem, fromCentre: boolean): void {
  const stride = Math.max(1, system.count / mostCopiesOf(mesh));
  for (let at = 0; at < system.count; at += stride) {
    const index = Math.floor(at);
    if (!isAlive(system, index)) continue;
    const left = 1 - shareLived(system, index);
    read(place, system.positions, index);
    if (system instanceof Particles) system.rotationOf(turn, index);
    const scale = fromCentre ? vec3.length(place) : (system.sizes[index] ?? 0) * left;
    if (fromCentre) vec3.zero(place);
    useColour(graphics, system, index, fromCentre ? left : 1);
    drawCopy(graphics, mesh, scale);
  }
  graphics.colour(1, 1, 1);
}

function drawAtVertices(graphics: Graphics, mesh: Mesh, cloud: Mesh): void {
  const count = Math.min(vertexCountOf(cloud), mostCopiesOf(mesh));
  quat.identity(turn);
  for (let index = 0; index < count; index++) {
    read(place, cloud.positions, index);
    drawCopy(graphics, mesh, 1);
  }
}

export const basicRender = defineModule({
  identifier: 'renderers;mesh;mesh_basic_render',
  description: 'Draws a mesh: once, at each particle, or at each vertex of another mesh.',
  inputs: `tex_a:texture,mesh_in:mesh,particles:particlesystem,particle_cloud:mesh,
    options:complex{vertex_colors:enum?no|yes,use_vertex_colors:enum?no|yes,particles_size_center:enum?no|yes},
    ${hints('use_display_list', 'ignore_uvs_in_vbo_updates')}`,
  outputs: 'render_out:render',
  defaults: { use_vertex_colors: 'yes' },
  output(input, _, { graphics }) {
    const { mesh_in, particles, particle_cloud } = input;
    if (!mesh_in?.indices?.length) return;
    const { positions, normals, texCoords, indices } = mesh_in;
    const colours = input.use_vertex_colors === 'yes' ? mesh_in.colours : undefined;
    const mesh = { positions, normals, texCoords, indices, colours };
    function draw(): void {
      if (particles) drawAtParticles(graphics, mesh, particles, input.particles_size_center === 'yes');
      else if (particle_cloud) drawAtVertices(graphics, mesh, particle_cloud);
      else graphics.drawMesh(mesh);
    }
    // `vertex_colors` lets the colours count under lights too.
    const { material } = graphics.state;
    const changes = input.vertex_colors === 'yes' ? { material: { ...material, diffuse: undefined } } : {};
    withState(graphics, changes, () => withTexture(graphics, input.tex_a, draw));
  },
});
