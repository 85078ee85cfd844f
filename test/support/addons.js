// Writes add-ons for tests, and hears what they report.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startBox } from './box.js';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

export const PLUGIN =
  '<extension point="xbmc.python.pluginsource" library="main.py"><provides>video</provides></extension>';
export const SCRIPT =
  '<extension point="xbmc.python.script" library="main.py"><provides>executable</provides></extension>';
export const SERVICE = '<extension point="xbmc.service" library="main.py"/>';
export const MODULE = '<extension point="xbmc.python.module" library="lib"/>';

/** Lets an add-on hand a value to `reported`. */
const PROBE = `import json, os, xbmcvfs
from _hearth import link

def report(name, value=True):
    path = xbmcvfs.translatePath('special://profile/addon_data/%s/%s.json' % (link.start['id'], name))
    with open(path + '.new', 'w') as file:
        json.dump(value, file)
    os.replace(path + '.new', path)
`;

/** `files` maps paths to contents, and may replace addon.xml. Python code can `from probe import report`. */
export function writeAddon(parent, addon) {
  const { id, name = id, version = '1.0.0', extension = SCRIPT, requires = [], permissions, files } = addon;
  const imports = requires.map((needed) => `<import addon="${needed}"/>`).join('');
  const asked = permissions ? `<permissions>${permissions.join(' ')}</permissions>` : '';
  const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<addon id="${id}" name="${name}" version="${version}" provider-name="Hearth tests">
  <requires><import addon="xbmc.python" version="3.0.0"/>${imports}</requires>
  ${extension}${asked}
  <extension point="xbmc.addon.metadata"><summary lang="en_GB">For a test</summary></extension>
</addon>`;
  const folder = join(parent, id);
  for (const [path, content] of Object.entries({ 'addon.xml': manifest, 'probe.py': PROBE, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Starts the box on a home in which these add-ons are installed and enabled, with the permissions they ask for. */
export function startBoxWith(addons, { home = scratchFolder(), ...options } = {}) {
  for (const addon of addons) writeAddon(join(home, 'addons'), addon);
  return startBox({ home, ...options });
}

/** Resolves to the value of an add-on's `report(name, value)`. */
export async function reported(box, id, name) {
  const read = () => {
    try {
      return [JSON.parse(readFileSync(join(box.home, 'userdata/addon_data', id, `${name}.json`), 'utf8'))];
    } catch {
      return undefined;
    }
  };
  return (await waitFor(() => `${id} to report ${name}. The box said:\n${box.output}`, read))[0];
}
