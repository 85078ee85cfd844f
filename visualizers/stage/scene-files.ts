// A scene's file, and the others that it may read.
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from '../../system/files/file-error.js';
import { isWithin, pathBytes } from '../../system/files/names.js';
import { decodeText } from '../../system/files/text.js';
import { formatSize } from '../../system/locale/format.js';
import { InputError } from '../../system/logging/errors.js';

const MAX_SCENE_BYTES = 2 * 1024 * 1024;
const MAX_RESOURCE_BYTES = 32 * 1024 * 1024;
/** From the scene's folder. VSXu keeps its resources beside the folder of all states. */
const PLACES = ['.', 'Textures', '../Textures', 'resources', '../resources', '../../resources'];

async function readUpTo(path: string, maxBytes: number): Promise<Buffer> {
  try {
    const status = await stat(pathBytes(path));
    if (!status.isFile()) throw new Error('it is not a file');
    if (status.size > maxBytes) throw new Error(`it is larger than ${formatSize(maxBytes)}`);
    return await readFile(pathBytes(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function readScene(path: string): Promise<string> {
  return decodeText(await readUpTo(path, MAX_SCENE_BYTES)).replace(/\r\n?/g, '\n');
}

async function inAnyCase(folder: string, steps: string[]): Promise<string | undefined> {
  let reached = folder;
  for (const step of steps) {
    const names = step.startsWith('.') ? [step] : await readdir(reached).catch(() => [] as string[]);
    const name = names.includes(step)
      ? step
      : names.find((other) => other.toLowerCase() === step.toLowerCase());
    if (name === undefined) return undefined;
    reached = join(reached, name);
  }
  return reached;
}

/** Neither dots nor links lead out of the places. Of a path from another machine, the last name is tried. */
export async function readResource(scene: string, name: string): Promise<Buffer> {
  const steps = name.split(/[/\\]/).filter((step) => step !== '' && !step.startsWith('.'));
  for (let skipped = 0; skipped < steps.length; skipped++) {
    for (const place of PLACES) {
      const folder = await inAnyCase(dirname(scene), place.split('/'));
      const found = folder && (await inAnyCase(folder, steps.slice(skipped)));
      const real = found && (await realpath(found).catch(() => undefined));
      if (real && isWithin(await realpath(folder), real)) return readUpTo(real, MAX_RESOURCE_BYTES);
    }
  }
  throw new InputError(`${name} is neither beside ${basename(scene)} nor in ../Textures`);
}
