// The settings of one add-on, without a running box.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SettingsStore } from '#addons/settings/settings-store.js';
import { openHome } from '#system/files/locations.js';
import { Languages } from '#system/locale/languages.js';
import { Strings } from '#system/locale/strings.js';
import { Profiles } from '#system/profiles/profiles.js';
import { scratchFolder } from '../../support/scratch.js';

export const po = (entries) =>
  Object.entries(entries)
    .map(([id, text]) => [id, ...[text].flat()])
    .map(([id, english, translated = '']) => `msgctxt "#${id}"\nmsgid "${english}"\nmsgstr "${translated}"\n`)
    .join('\n');

export const poPath = (language) => `resources/language/resource.language.${language}/strings.po`;

export const newFormat = (settings) =>
  `<settings version="1"><section id="s"><category id="c"><group id="1">${settings}</group></category></section></settings>`;

export function rig(files, { stored, language = 'en_gb' } = {}) {
  const home = openHome(
    scratchFolder(stored === undefined ? {} : { 'userdata/addon_data/a/settings.xml': stored }),
  );
  const [warnings, notices] = [[], []];
  const store = new SettingsStore({
    home,
    profiles: new Profiles({ home }),
    log: { warn: (line) => warnings.push(line), error: (line) => warnings.push(line) },
    notices: { emit: (notice) => notices.push(notice) },
    settings: { find: () => ({ value: `resource.language.${language}` }) },
    strings: new Strings(new Languages((line) => warnings.push(line))),
  });
  const folder = join(home.userdata, 'addon_data/a');
  const path = join(folder, 'settings.xml');
  return {
    store,
    addon: { id: 'a', folder: scratchFolder(files) },
    warnings,
    notices,
    folder,
    path,
    written: () => readFileSync(path, 'utf8'),
    keptAside: () => readdirSync(folder).filter((name) => name.includes('.damaged-')),
  };
}
