import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Core } from '../../core.js';
import { bundled } from '../../files/locations.js';
import { msg } from '../../locale/message.js';
import { codeOf, InputError, messageOf } from '../../logging/errors.js';
import { readKeymap, type KeymapReading } from './keymap-file.js';
import { Keymap } from './keymap.js';

const DEFAULTS = 'system/input/keymaps';
const MAX_FILE_BYTES = 1024 * 1024;
const NOTICE_MS = 10_000;

/** In the order in which they apply. Hidden files are editors' drafts and macOS's resource forks. */
function keymapsIn(folder: string, report: KeymapReading['report']): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^[^.].*\.xml$/i.test(name));
    return names.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') report(`${folder} cannot be read: ${messageOf(error)}`);
    return [];
  }
}

function readFolder(folder: string, reading: KeymapReading): void {
  for (const name of keymapsIn(folder, reading.report)) {
    const file = join(folder, name);
    try {
      const stats = statSync(file);
      if (!stats.isFile()) continue;
      if (stats.size > MAX_FILE_BYTES) throw new InputError(`${file}: a keymap may have 1 MiB at most`);
      readKeymap(readFileSync(file), file, reading);
    } catch (error) {
      reading.report(error instanceof InputError ? error.message : `${file}: ${messageOf(error)}`);
    }
  }
}

/** The default keymaps with the user's on top. Problems are logged, and the first is shown. */
export function loadKeymap({ builtins, home, log, notices }: Core): Keymap {
  const keymap = new Keymap();
  const problems: string[] = [];
  const report = (problem: string) => problems.push(problem);
  readFolder(bundled(DEFAULTS), { keymap, report, hasBuiltin: () => true });
  readFolder(home.keymaps, { keymap, report, hasBuiltin: (name) => builtins.has(name) });

  for (const problem of problems) log.warn(problem);
  if (problems[0] !== undefined) {
    notices.emit({
      icon: 'warning',
      title:
        problems.length > 1 ? msg('{0} problems in keymaps', problems.length) : msg('A problem in a keymap'),
      text: problems[0].replace(home.keymaps + sep, ''),
      durationMs: NOTICE_MS,
    });
  }
  return keymap;
}
