// The boot partition, which the owner edits on another computer.
import { closeSync, fsyncSync, openSync, readdirSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Patch } from '../../../system/appliance/erase-secrets.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';

/** Notepad adds .txt, and Explorer hides an ending, so that people type it twice. The plainest name comes first. */
export function provisioningFilesIn(boot: string): string[] {
  try {
    const names = readdirSync(boot).filter((name) => /^hearth\.toml(\.toml|\.txt)*$/i.test(name));
    return names.sort((first, second) => first.length - second.length);
  } catch (error) {
    throw new InputError(`${boot} cannot be read: ${messageOf(error)}`);
  }
}

/** In any letter case, as on FAT. */
export function findOnCard(boot: string, path: string): string | undefined {
  let found = boot;
  for (const part of path.split('/')) {
    const names = statSync(found, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(found) : [];
    const name =
      names.find((each) => each === part) ?? names.find((each) => each.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return statSync(found, { throwIfNoEntry: false })?.isFile() ? found : undefined;
}

/** In place: a new file would leave the old bytes in free sectors, and FAT cannot rename safely. */
export function overwrite(path: string, patches: readonly Patch[]): void {
  if (patches.length === 0) return;
  const file = openSync(path, 'r+');
  try {
    for (const { at, bytes } of patches) writeSync(file, Buffer.from(bytes, 'base64'), 0, undefined, at);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
