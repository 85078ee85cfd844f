import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { codeOf, InputError, messageOf } from '../../system/logging/errors.js';
import { drawIcon } from './icon.js';
import { entryOf, manifestOf, type Plan } from './manifest.js';

export interface ScaffoldRequest extends Plan {
  /** The folder in which the add-on's own is made. */
  parent: string;
}

// This file runs from dist/, and what it copies is not compiled.
const TEMPLATES = new URL('../../../addons/scaffold/templates/', import.meta.url);
const SDK_TYPES = new URL('../../../addons/sdk/types/', import.meta.url);

const LANGUAGES = ['python', 'typescript'];
const KINDS = ['plugin', 'script', 'service'];

function check({ id, language, kind }: Plan): void {
  if (!/^[a-z\d][a-z\d_-]*(\.[a-z\d_-]+)*$/.test(id) || id.length > 128) {
    throw new InputError(`"${id}" is not an id such as plugin.video.example: use a-z, digits, dots, - and _`);
  }
  if (!LANGUAGES.includes(language)) throw new InputError(`"${language}" is not ${LANGUAGES.join(' or ')}`);
  if (!KINDS.includes(kind)) throw new InputError(`"${kind}" is not one of ${KINDS.join(', ')}`);
}

async function fill(folder: string, plan: Plan): Promise<void> {
  const template = (name: string) => readFile(new URL(name, TEMPLATES));
  const entry = entryOf(plan);
  const contents: Record<string, string | Buffer> = {
    'addon.xml': manifestOf(plan),
    [entry]: await template(`${plan.language}/${entry.replace('main', plan.kind)}`),
    'resources/icon.png': await drawIcon(plan),
    'resources/settings.xml': String(await template('settings.xml')).replace('ADDON_ID', plan.id),
    'resources/language/resource.language.en_gb/strings.po': await template('strings.po'),
  };
  if (plan.language === 'typescript') {
    contents['tsconfig.json'] = await template('addon-tsconfig.json');
    await cp(SDK_TYPES, join(folder, 'types/hearth-sdk'), { recursive: true });
  }
  for (const [path, content] of Object.entries(contents)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
}

/** Writes a small add-on that works, and resolves to its folder. What is already there is never touched. */
export async function scaffold({ parent, ...plan }: ScaffoldRequest): Promise<string> {
  check(plan);
  const folder = resolve(parent, plan.id);
  try {
    await mkdir(dirname(folder), { recursive: true });
    await mkdir(folder);
  } catch (error) {
    const taken = codeOf(error) === 'EEXIST' && (error as NodeJS.ErrnoException).path === folder;
    throw new InputError(
      taken ? `${folder} exists already` : `${folder} cannot be made: ${messageOf(error)}`,
    );
  }
  try {
    await fill(folder, plan);
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw new InputError(`${folder} cannot be written: ${messageOf(error)}`);
  }
  return folder;
}
