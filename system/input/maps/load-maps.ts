import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Core } from '../../core.js';
import { bundled } from '../../files/locations.js';
import { msg } from '../../locale/message.js';
import { codeOf, InputError, messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import { readKeymap } from '../keymap/keymap-file.js';
import { Keymap } from '../keymap/keymap.js';
import { Lircmap } from './lircmap.js';

const DEFAULTS = 'system/input/keymaps';
const SYSTEM_LIRCMAP = '/usr/share/kodi/system/Lircmap.xml';
const LIRCMAP = /^lircmap\.xml$/i;
/** Hidden files are editors' drafts and macOS's resource forks. */
const XML = /^[^.].*\.xml$/i;
const MAX_FILE_BYTES = 1024 * 1024;
const NOTICE_MS = 10_000;

type Report = (problem: string) => void;

export interface LoadedMaps {
  keymap: Keymap;
  lircmap: Lircmap;
  /** The files and folders in which a change would matter. */
  paths: string[];
}

/** In the order in which they apply. */
function filesIn(folder: string, report: Report, wanted: (name: string) => boolean): string[] {
  try {
    const names = readdirSync(folder).filter(wanted);
    return names
      .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map((name) => join(folder, name));
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') report(`${folder} cannot be read: ${messageOf(error)}`);
    return [];
  }
}

function readEach(files: string[], report: Report, read: (bytes: Buffer, file: string) => void): void {
  for (const file of files) {
    try {
      const stats = statSync(file);
      if (!stats.isFile()) continue;
      if (stats.size > MAX_FILE_BYTES) throw new InputError(`${file}: a keymap may have 1 MiB at most`);
      read(readFileSync(file), file);
    } catch (error) {
      report(error instanceof InputError ? error.message : `${file}: ${messageOf(error)}`);
    }
  }
}

const targetsOfLinks = (files: string[]): string[] =>
  files
    .filter((file) => existsSync(file) && lstatSync(file).isSymbolicLink())
    .map((link) => realpathSync(link));

function tell({ home, log, notices }: Core, problems: string[]): void {
  for (const problem of problems) log.warn(problem);
  if (problems[0] === undefined) return;
  notices.emit({
    icon: 'warning',
    title:
      problems.length > 1 ? msg('{0} problems in keymaps', problems.length) : msg('A problem in a keymap'),
    text: problems[0].replace(home.keymaps + sep, '').replace(home.userdata + sep, ''),
    durationMs: NOTICE_MS,
  });
}

/** The default keymaps with the user's on top, and the user's Lircmap.xml. Problems are logged, and the first is shown. */
export function loadMaps(core: Core, hasBuiltin: (name: string) => boolean): LoadedMaps {
  const { userdata, keymaps } = core.home;
  const [keymap, lircmap] = [new Keymap(), new Lircmap()];
  const problems: string[] = [];
  const report = (problem: string) => problems.push(problem);
  const isKeymap = (name: string) => XML.test(name) && !LIRCMAP.test(name);

  readEach(filesIn(bundled(DEFAULTS), report, isKeymap), report, (bytes, file) =>
    readKeymap(bytes, file, { keymap, report, hasBuiltin: () => true }),
  );
  const ownKeymaps = filesIn(keymaps, report, isKeymap);
  readEach(ownKeymaps, report, (bytes, file) => readKeymap(bytes, file, { keymap, report, hasBuiltin }));
  // Kodi reads it from userdata, but people put it among the keymaps too.
  const lircmaps = [userdata, keymaps].flatMap((folder) =>
    filesIn(folder, report, (name) => LIRCMAP.test(name)),
  );
  readEach(lircmaps, report, (bytes, file) => lircmap.read(bytes, file, report));

  tell(core, [...new Set(problems)]);
  const usualNames = ['Lircmap.xml', 'lircmap.xml'].map((name) => join(userdata, name));
  const paths = [keymaps, ...usualNames, ...lircmaps, ...targetsOfLinks([...ownKeymaps, ...lircmaps])];
  return { keymap, lircmap, paths: [...new Set(paths)] };
}

/** Empty unless Debian's kodi-data is installed. Its mistakes are not the viewer's to mend. */
export function loadSystemLircmap(log: Log): Lircmap {
  const lircmap = new Lircmap();
  const report = (problem: string) => log.debug(problem);
  readEach([SYSTEM_LIRCMAP], report, (bytes, file) => lircmap.read(bytes, file, report));
  return lircmap;
}
