import { signal } from '@preact/signals-core';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { languagePacks } from '#addons/store/language-packs.js';
import { createCore } from '#app/core.js';
import { Topic } from '#system/events/topic.js';
import { openHome } from '#system/files/locations.js';
import { parseXml } from '#system/files/xml.js';
import { startLocale } from '#system/locale/start-locale.js';
import { scratchFolder } from '../../support/scratch.js';

export const DEBIAN_ADDONS = '/usr/share/kodi/addons';
export const needsDebianPacks = {
  skip: !existsSync(`${DEBIAN_ADDONS}/resource.language.de_de`) && "Debian's kodi-data is not installed",
};

/** Takes rows of id, English text and translation. */
export const po = (...rows) =>
  rows
    .map(([id, english, text = '']) => `msgctxt "#${id}"\nmsgid "${english}"\nmsgstr "${text}"\n`)
    .join('\n');

export function packIn(folder, code) {
  const file = join(folder, 'addon.xml');
  const children = existsSync(file) ? parseXml(readFileSync(file), file, () => undefined).children : [];
  const manifest = { name: code, extensions: children.map((element) => ({ element })) };
  return { id: `resource.language.${code}`, enabled: true, folder, manifest };
}

/** A core with the locale started. `addons` stands for the installed add-ons. */
export function rig(...packs) {
  const warnings = [];
  const log = { warn: (line) => warnings.push(line) };
  const core = createCore(openHome(scratchFolder()), log, new Topic(), new Map());
  const addons = signal(packs);
  startLocale(core, languagePacks({ all: addons }));
  const set = (id, value) => core.settings.find(`locale.${id}`).set(value);
  return { ...core, warnings, addons, set, choose: (code) => set('language', `resource.language.${code}`) };
}
