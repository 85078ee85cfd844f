import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';

const KEY_LENGTH = 16;

/** Results of slow steps, each in a folder that is named after what it was made from. */
export class Cache {
  constructor(readonly folder: string) {}

  /** `make` fills an empty folder. A result appears whole or not at all, and replaces older ones of its name. */
  async entry(name: string, inputs: unknown, make: (folder: string) => Promise<void>): Promise<string> {
    const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, KEY_LENGTH);
    const result = join(this.folder, `${name}.${key}`);
    if (existsSync(result)) return result;
    await mkdir(this.folder, { recursive: true });
    const unfinished = await mkdtemp(join(this.folder, `${name}.unfinished-`));
    await make(unfinished);
    await rename(unfinished, result);
    const older = (await readdir(this.folder)).filter(
      (other) => other.startsWith(`${name}.`) && !other.endsWith(key),
    );
    for (const other of older) await rm(join(this.folder, other), { recursive: true, force: true });
    return result;
  }
}
