import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import { Logins } from '../../system/files/logins.js';
import { openFiles } from '../../system/files/open-files.js';
import { InputError } from '../../system/logging/errors.js';
import { StoredFavourites } from '../favourites/stored-favourites.js';
import { StoredSources } from '../sources/stored-sources.js';
import { LibraryStore } from '../storage/store.js';
import { importFavourites } from './favourites.js';
import type { Report } from './report.js';
import { importLogins, importSources } from './sources.js';
import { Userdata } from './userdata.js';
import { importWatchStates } from './watch-states.js';

/** Files that mean the same in both programs, by their folder within userdata. */
const COPIED = [
  ['', /^lircmap\.xml$/i],
  ['keymaps', /^[^.].*\.xml$/i],
  ...['video', 'music', 'mixed'].map((kind) => [`playlists/${kind}`, /^[^.].*\.(xsp|m3u8?|pls)$/i] as const),
] as const;

async function copyFiles(from: string, to: string, files: Files, report: Report): Promise<void> {
  for (const [folder, pattern] of COPIED) {
    const names = existsSync(join(from, folder)) ? readdirSync(join(from, folder)) : [];
    for (const file of names.filter((name) => pattern.test(name)).map((name) => join(folder, name))) {
      await report.attempt(file, async () => {
        if (existsSync(join(to, file))) throw new InputError('Hearth has a file of that name');
        await files.write(join(to, file), readFileSync(join(from, file)));
        report.took(file);
      });
    }
  }
}

/** Takes what it can from a Kodi userdata folder. No box may be running on the home. */
export async function importKodi(
  core: Pick<Core, 'home' | 'log' | 'notices' | 'profiles'>,
  folder: string,
  report: Report,
): Promise<void> {
  const { home, log, notices } = core;
  const files = openFiles(log, { home, notices });
  const sources = new StoredSources(core, files);
  const favourites = new StoredFavourites(core);
  const store = new LibraryStore(core);
  const userdata = new Userdata(folder, home.cache);
  try {
    await report.attempt('the passwords', () => importLogins(userdata, new Logins(home, core), report));
    await report.attempt('the sources', () => importSources(userdata, sources, report));
    await importWatchStates(userdata, store, report);
    await report.attempt('the favourites', () => importFavourites(userdata, favourites, report));
    await report.attempt('keymaps and playlists', () => copyFiles(folder, home.userdata, files, report));
  } finally {
    userdata.close();
    sources.stop();
    await store.stop();
    files.stop();
  }
}
