import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describeMistake, parseProvisioning } from '../../system/appliance/provisioning.js';
import { fileError } from '../../system/files/file-error.js';
import { InputError } from '../../system/logging/errors.js';

/** Checks a hearth.toml. Returns it and the add-on zips that it names, by their paths on the boot partition. */
export async function readProvisioning(path: string): Promise<Map<string, Buffer>> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError(path, error);
  });
  const { provisioning, problems } = parseProvisioning(bytes, path);
  const files = new Map([['hearth.toml', bytes]]);
  for (const { zip, line } of provisioning.addons) {
    if (!zip) continue;
    const source = join(dirname(path), zip);
    try {
      files.set(zip, await readFile(source));
    } catch (error) {
      problems.push(describeMistake(path, { line, message: fileError(source, error).message }));
    }
  }
  if (problems.length > 0) throw new InputError(problems.join('\n'));
  return files;
}
