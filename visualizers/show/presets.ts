import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pathBytes, pathFromBytes, readableName } from '../../system/files/names.js';
import { decodeText } from '../../system/files/text.js';

/** A folder of presets, graphs and transitions. */
export interface PresetPack {
  id: string;
  name: string;
  folder: string;
}

export interface Preset {
  /** Stays the same when the home folder or Hearth is moved. */
  id: string;
  name: string;
  path: string;
  /** Changes when the file does. */
  edition: string;
  isTransition: boolean;
}

const DEEPEST = 4;
const SNIFFED_BYTES = 4096;
const GRAPH_COMMAND = /^\s*(meta_set|component_create|macro_create)\s/m;
const NOT_PRESETS = /^\.|^(textures|resources)$|\.(png|jpe?g|dds|bmp|tga|md|bak)$|~$/i;
const byName = new Intl.Collator('en', { numeric: true });

/** VSXu's files have no extension of their own. */
async function isGraph(path: string): Promise<boolean> {
  const file = await open(pathBytes(path));
  const { buffer, bytesRead } = await file.read(Buffer.alloc(SNIFFED_BYTES)).finally(() => file.close());
  return GRAPH_COMMAND.test(decodeText(buffer.subarray(0, bytesRead)));
}

async function presetsAt(pack: PresetPack, steps: string[]): Promise<Preset[]> {
  const path = join(pack.folder, ...steps);
  const status = await stat(pathBytes(path));
  if (status.isDirectory() && steps.length < DEEPEST) {
    const found = [];
    for (const name of (await readdir(pathBytes(path), 'buffer')).map(pathFromBytes))
      if (!NOT_PRESETS.test(name)) found.push(...(await presetsAt(pack, [...steps, name]).catch(() => [])));
    return found;
  }
  if (!status.isFile() || !(/\.(vtx|tra)$/i.test(path) || (await isGraph(path)))) return [];
  return [
    {
      id: [pack.id, ...steps].join('/'),
      name: readableName(steps.at(-1) ?? '').replace(/\.(vtx|tra|vsxu?|state|txt)$/i, ''),
      path,
      edition: `${path} ${status.mtimeMs} ${status.size}`,
      isTransition: /\.tra$/i.test(path),
    },
  ];
}

/** By name. What cannot be read is left out. */
export async function findPresets(packs: PresetPack[]): Promise<Preset[]> {
  const found = await Promise.all(packs.map((pack) => presetsAt(pack, []).catch(() => [])));
  return found.flat().sort((first, second) => byName.compare(first.name, second.name));
}
