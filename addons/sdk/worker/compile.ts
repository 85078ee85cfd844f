import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../../../system/files/text.js';

const require = createRequire(import.meta.url);
const COMPILER = (require('sucrase/package.json') as { version: string }).version;

const digest = (text: string): string => createHash('sha1').update(text).digest('hex');

/** Sucrase leaves every line where it was, so errors need no source map. It takes 50 ms to load. */
function compile(source: string, path: string): string {
  const { transform } = require('sucrase') as typeof import('sucrase');
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const problem = new SyntaxError(
      `${basename(path)}:${loc?.line ?? 1}: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
    );
    problem.stack = `SyntaxError: ${problem.message}\n    at ${path}:${loc?.line ?? 1}`;
    throw problem;
  }
}

function readKept(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function keep(path: string, code: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, code);
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // With a full disk the add-on still runs, and is compiled again the next time.
  }
}

/** The JavaScript of one of an add-on's files. */
export function sourceOf(path: string, cache: string): string {
  const source = decodeText(readFileSync(path));
  if (!path.endsWith('ts')) return source;
  // Coming last, the stamp also shows that a power cut did not leave half a file.
  const stamp = `\n// ${digest(COMPILER + source)}`;
  const keptAt = join(cache, 'typescript', `${digest(path)}.js`);
  const kept = readKept(keptAt);
  if (kept.endsWith(stamp)) return kept;
  const code = compile(source, path) + stamp;
  keep(keptAt, code);
  return code;
}
