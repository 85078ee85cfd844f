// Runs the test files, or those whose paths start with an argument: node test/run.js test/system/input
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** These take minutes, and have npm scripts of their own. */
const SLOW = ['test/device/', 'test/image/', 'test/install/', 'test/kodi/'];
const FILE_TIMEOUT_MS = 10 * 60_000;
/** From Node 24 on the limit above is per test, and so misses a file that leaves something running. */
const RUN_TIMEOUT_MS = 75 * 60_000;

const wanted = process.argv.slice(2).map((path) => normalize(path));
const isWanted = (path) =>
  wanted.length > 0
    ? wanted.some((start) => path.startsWith(start))
    : !SLOW.some((start) => path.startsWith(start));

// The test runner of Node 20 takes no patterns.
const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((path) => join('test', path))
  .filter((path) => path.endsWith('.test.js') && isWanted(path))
  .sort();

if (files.length === 0) {
  console.error(`no test file starts with ${wanted.join(' or ')}`);
  process.exit(1);
}
const flags = ['--test', '--test-concurrency=2', `--test-timeout=${FILE_TIMEOUT_MS}`, '--test-reporter=spec'];
const options = { cwd: ROOT, stdio: 'inherit', timeout: RUN_TIMEOUT_MS };
const { status, error } = spawnSync(process.execPath, [...flags, ...files], options);
if (error) console.error(`the tests did not finish: ${error.message}`);
process.exitCode = status ?? 1;
