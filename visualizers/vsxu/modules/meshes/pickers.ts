import { mat3, quat, vec3 } from 'gl-matrix';
import { countOf } from '../../allowance.js';
import { defineModule } from '../../module.js';
import { rebuilding } from '../../rebuild.js';
import type { MeshValue } from '../../values.js';
import { newPoint, read, vertexCountOf } from './geometry.js';

/** One that is out of range stands for the nearest that is not. */
const indexIn = (mesh: MeshValue, id: number): number => countOf(id, 0, vertexCountOf(mesh) - 1);

export const pickerModules = [
  defineModule({
    identifier: 'mesh;modifiers;pickers;mesh_vertex_picker',
    description: 'Reads one vertex of a mesh.',
    inputs: 'mesh_in:mesh,id:float',
    outputs: 'vertex:float3,normal:float3,color:float4,texcoords:float3,passthru:mesh',
    create: (input, output) =>
      rebuilding(input, () => {
        const mesh = (output.passthru = input.mesh_in);
        if (!mesh) return;
        const index = indexIn(mesh, input.id);
        const level = (channel: number) => mesh.colours?.[4 * index + channel] ?? 1;
        output.vertex = read(newPoint(), mesh.positions, index);
        output.normal = read(newPoint(), mesh.normals ?? [], index);
        output.color = [level(0), level(1), level(2), level(3)];
        output.texcoords = [mesh.texCoords?.[2 * index] ?? 0, mesh.texCoords?.[2 * index + 1] ?? 0, 0];
      }),
  }),
  defineModule({
    identifier: 'mesh;modifiers;pickers;mesh_attach_picker',
    description: 'Stands something on a vertex: its y along the normal, and its z towards a second vertex.',
    inputs: 'mesh_in:mesh,id_a:float,id_b:float',
    outputs: 'position:float3,rotation:quaternion',
    create: (input, output) =>
      rebuilding(input, () => {
        const mesh = input.mesh_in;
        if (!mesh) return;
        const up = read(newPoint(), mesh.normals ?? [], indexIn(mesh, input.id_a));
        const ahead = read(newPoint(), mesh.positions, indexIn(mesh, input.id_b));
        const side = newPoint();
        output.position = read(newPoint(), mesh.positions, indexIn(mesh, input.id_a));
        vec3.normalize(side, vec3.cross(side, up, vec3.subtract(ahead, ahead, output.position)));
        vec3.cross(ahead, side, up);
        const rotation: [number, number, number, number] = [0, 0, 0, 1];
        if (vec3.length(side) > 0) quat.fromMat3(rotation, mat3.fromValues(...side, ...up, ...ahead));
        output.rotation = rotation;
      }),
  }),
];
