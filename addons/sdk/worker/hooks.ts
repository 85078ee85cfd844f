// Node's module hooks. They never wait, so that they serve both in the add-on's thread and in one of their own.
import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { sourceOf } from './compile.js';

export interface Places {
  folder: string;
  searchPath: string[];
  /** Where compiled code may be kept. */
  cache: string;
}

type Next<Context> = (target: string, context: Context) => unknown;

const SDK = new URL('../index.js', import.meta.url).href;
const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '/index.ts', '/index.js'];

let port: MessagePort;
let places: Places | undefined;

export function initialize(from: MessagePort): void {
  port = from;
}

/** Undefined until the run has started. */
function knownPlaces(): Places | undefined {
  places ??= receiveMessageOnPort(port)?.message as Places | undefined;
  return places;
}

/** The path, if the URL is a file of the add-on or of a module add-on. Packages in node_modules are Node's to load. */
function ownPath(url: string | undefined): string | undefined {
  const known = knownPlaces();
  if (!known || !url?.startsWith('file:')) return undefined;
  const path = fileURLToPath(url);
  const holdsIt = (root: string) => !/^\.\.\/|(^|\/)node_modules\//.test(relative(root, path));
  return [known.folder, ...known.searchPath].some(holdsIt) ? path : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** TypeScript has `./a.js` stand for a.ts. */
const findFile = (path: string): string | undefined =>
  [...ENDINGS.map((ending) => path + ending), path.replace(/\.(m?)js$/, '.$1ts')].find(isFile);

function findImport(specifier: string, parent: string | undefined): string | undefined {
  if (specifier.startsWith('file:')) return ownPath(specifier);
  if (!ownPath(parent) || isBuiltin(specifier)) return undefined;
  if (/^\.\.?(\/|$)/.test(specifier)) return findFile(fileURLToPath(new URL(specifier, parent)));
  return knownPlaces()
    ?.searchPath.map((folder) => findFile(join(folder, specifier)))
    .find(Boolean);
}

export function resolve<C extends { parentURL?: string }>(
  specifier: string,
  context: C,
  next: Next<C>,
): unknown {
  if (specifier === 'hearth-tv/sdk') return { url: SDK, shortCircuit: true };
  const path = findImport(specifier, context.parentURL);
  return path ? { url: pathToFileURL(path).href, shortCircuit: true } : next(specifier, context);
}

export function load<C>(url: string, context: C, next: Next<C>): unknown {
  const path = ownPath(url);
  if (!places || !path || !/\.m?[jt]s$/.test(path)) return next(url, context);
  return { format: 'module', source: sourceOf(path, places.cache), shortCircuit: true };
}
