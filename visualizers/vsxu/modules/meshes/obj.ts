// Wavefront OBJ: vertices, texture coordinates, normals and faces. Materials and groups are passed over.
import { vec3 } from 'gl-matrix';
import { decodeText } from '../../../../system/files/text.js';
import { InputError } from '../../../../system/logging/errors.js';
import type { Mesh } from '../../../drawing/graphics.js';
import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import { rebuilding } from '../../rebuild.js';
import { Geometry, MAX_VERTICES, newPoint } from './geometry.js';
import { knotPoint, tube, TURN } from './surfaces.js';

const MAX_TRIANGLES = 200_000;
const COIL = { smallest: 0.1, largest: 20, girth: 0.15 };

class ObjReader {
  readonly mesh = { positions: [] as number[], texCoords: [] as number[], normals: [] as number[] };
  readonly indices: number[] = [];
  readonly lists = { v: [] as number[][], vt: [] as number[][], vn: [] as number[][] };
  hasAllNormals = true;
  private readonly known = new Map<string, number>();

  readLine(line: string): void {
    const [keyword, ...words] = line.replace(/#.*/, '').trim().split(/\s+/);
    if (keyword === 'v' || keyword === 'vt' || keyword === 'vn') this.readTuple(keyword, words);
    if (keyword !== 'f') return;
    const corners = words.map((word) => this.vertexOf(word));
    for (let at = 2; at < corners.length; at++)
      this.indices.push(corners[0] ?? 0, corners[at - 1] ?? 0, corners[at] ?? 0);
    if (this.indices.length > 3 * MAX_TRIANGLES) throw new InputError(`more than ${MAX_TRIANGLES} triangles`);
  }

  private readTuple(kind: keyof typeof this.lists, words: string[]): void {
    const numbers = [0, 1, 2].map((at) => Number(words[at] ?? (kind === 'vt' ? 0 : NaN)));
    if (!numbers.every(Number.isFinite)) throw new InputError(`"${kind}" is not followed by its numbers`);
    if (this.lists[kind].push(numbers) > MAX_VERTICES)
      throw new InputError(`more than ${MAX_VERTICES} vertices`);
  }

  /** Numbers count from 1, or back from the latest entry. */
  private placeOf(kind: keyof typeof this.lists, word: string): number {
    const { length } = this.lists[kind];
    const place = Number(word) < 0 ? length + Number(word) : Number(word) - 1;
    if (!this.lists[kind][place]) throw new InputError(`there is no "${kind}" number ${word}`);
    return place;
  }

  private vertexOf(word: string): number {
    const [v = '', vt, vn] = word.split('/');
    const position = this.placeOf('v', v);
    const [texCoord, normal] = [vt ? this.placeOf('vt', vt) : -1, vn ? this.placeOf('vn', vn) : -1];
    const key = `${position}/${texCoord}/${normal}`;
    const index = this.known.get(key) ?? this.known.size;
    if (index < this.known.size) return index;
    if (index >= MAX_VERTICES) throw new InputError(`more than ${MAX_VERTICES} vertices`);
    this.known.set(key, index);
    this.hasAllNormals &&= normal >= 0;
    this.mesh.positions.push(...(this.lists.v[position] ?? []));
    this.mesh.texCoords.push(...(this.lists.vt[texCoord]?.slice(0, 2) ?? [0, 0]));
    this.mesh.normals.push(...(this.lists.vn[normal] ?? newPoint()));
    return index;
  }
}

/** A file without faces is a cloud of points. */
export function parseObj(name: string, text: string): Mesh {
  const reader = new ObjReader();
  let number = 0;
  try {
    for (const [, line = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      number++;
      reader.readLine(line);
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}, line ${number}: ${error.message}`) : error;
  }
  const { mesh, indices, lists, hasAllNormals } = reader;
  if (lists.v.length === 0) throw new InputError(`${name} has no vertices`);
  if (indices.length === 0) return { positions: lists.v.flat() };
  return { ...mesh, indices, normals: hasAllNormals ? mesh.normals : undefined };
}

/** For a model that cannot be read. Its size is not known, so this is a coil that looks alike from any distance. */
function standIn(mesh: Geometry): void {
  const sizeAt = (along: number) => COIL.smallest * (COIL.largest / COIL.smallest) ** along;
  const girth = (along: number) => COIL.girth * sizeAt(along) * Math.sqrt(1 - along ** 40);
  tube(mesh, [12, 600], {
    spine(point, along) {
      knotPoint(point, TURN * along, 17, 11, 0);
      vec3.scale(point, point, sizeAt(along));
    },
    width: girth,
    height: girth,
    loop: false,
  });
}

function centre(mesh: Geometry): void {
  const middle = vec3.lerp(newPoint(), ...mesh.bounds(), 0.5);
  mesh.reshape((point) => vec3.subtract(point, point, middle));
}

export const objImporter = defineModule({
  identifier: 'mesh;importers;obj_importer',
  description: 'A Wavefront OBJ file.',
  inputs: `filename:resource,center_object:enum?NO|YES&nc=1,${hints('preserve_uv_coords')}`,
  outputs: 'mesh:mesh',
  create(input, output, context) {
    const mesh = (output.mesh = new Geometry(context));
    let pending = 0;
    let unreadable = false;
    async function load(name: string): Promise<void> {
      pending++;
      try {
        const model = parseObj(name, decodeText(await context.readFile(name)));
        if (name !== input.filename) return;
        mesh.copy(model);
        if (!model.normals) mesh.smoothNormals();
        if (input.center_object === 'YES') centre(mesh);
      } catch (error) {
        context.warn(error instanceof Error ? error.message : String(error));
        unreadable = true;
      } finally {
        pending--;
      }
    }
    const request = rebuilding(input, () => {
      if (input.filename !== '') void load(input.filename);
    });
    request.run();
    return {
      run() {
        request.run();
        if (unreadable) standIn(mesh);
        unreadable = false;
      },
      get loadingDone() {
        return pending === 0;
      },
    };
  },
});
