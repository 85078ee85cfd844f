import { after } from 'node:test';
import { openLibrary } from '#library/open-library.js';
import { openFiles } from '#system/files/open-files.js';
import { newCore } from '../system/rpc/served.js';

const stops = [];
after(() => Promise.all(stops.map((stop) => stop())));

/** The real library on a real core. `notices` collects the titles of what the viewer is told. */
export function opened(options) {
  const core = newCore(options);
  const notices = [];
  core.notices.on(({ title }) => notices.push(core.strings.say(title)));
  const files = openFiles(core.log, { home: core.home });
  const library = openLibrary(core, files);
  stops.push(() => library.stop().then(() => files.stop()));
  return { core, files, library, notices };
}

/** Empty files by their names, for `scratchFolder`. */
export const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

export const labels = (items) => items.map(({ label }) => label);
