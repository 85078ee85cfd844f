// Finds the programs that a sandbox is made of.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { bundled } from '../../system/files/locations.js';
import { codeOf, InputError, messageOf } from '../../system/logging/errors.js';

export const PYTHON_MODULES = bundled('addons/python');

const SYSTEM_PYTHON = '/usr/bin/python3';
const OLDEST_MINOR = 11;
const PATIENCE_MS = 30_000;
const ABOUT_ITSELF =
  'import json, sys; print(json.dumps([sys.executable, sys.version_info[:2], [sys.prefix, sys.base_prefix]]))';

export interface Tools {
  python: string;
  /** Where its library is. */
  pythonFolders: string[];
  /** Whether bubblewrap can limit a tmpfs, which it learnt in 0.7. */
  sizesTmpfs: boolean;
}

async function outputOf(program: string, args: string[], debianPackage: string): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { timeout: PATIENCE_MS })).stdout;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT')
      throw new InputError(`${program} does not work: ${messageOf(error).trim()}`);
    throw new InputError(`${program} is not installed (apt-get install ${debianPackage})`);
  }
}

export async function findTools(): Promise<Tools> {
  const chosen = process.env.HEARTH_PYTHON || (existsSync(SYSTEM_PYTHON) ? SYSTEM_PYTHON : 'python3');
  const [help, about] = await Promise.all([
    outputOf('bwrap', ['--help'], 'bubblewrap'),
    outputOf(chosen, ['-I', '-c', ABOUT_ITSELF], 'python3'),
  ]);
  const [python, [major, minor], pythonFolders] = JSON.parse(about) as [string, [number, number], string[]];
  if (major < 3 || minor < OLDEST_MINOR)
    throw new InputError(`${python} is Python ${major}.${minor}, and 3.${OLDEST_MINOR} or later is needed`);
  return { python, pythonFolders, sizesTmpfs: help.includes('--size') };
}

/** A sandbox cannot write beside our modules. Where Hearth cannot either, each sandbox compiles them anew. */
export function compileModules({ python }: Tools): void {
  execFile(
    python,
    ['-I', '-m', 'compileall', '-q', PYTHON_MODULES],
    { timeout: PATIENCE_MS },
    () => undefined,
  );
}
