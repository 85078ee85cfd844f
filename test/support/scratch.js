import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'hearth-test-'));
process.once('exit', () => rmSync(root, { recursive: true, force: true }));

/** A new folder that is removed when the test file ends, filled with `files` by their relative paths. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(root, 'scratch-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
