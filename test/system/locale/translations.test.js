import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundled } from '#system/files/locations.js';
import { byEnglish, readLanguage } from '#system/locale/language-folder.js';

const FOLDERS = [
  'system/locale',
  'ui/skins/skin.hearth/language',
  ...readdirSync(bundled('addons/bundled'))
    .filter((name) => name.startsWith('plugin.'))
    .map((name) => `addons/bundled/${name}/resources/language`),
];
/** New English text may wait for its translation. This catches a file that is lost or cannot be read. */
const LEAST_COVERAGE = 0.7;

/** Numbered placeholders may change places, and those of printf may not. */
const placeholders = (text) => [(text.match(/\{\d+}/g) ?? []).sort(), text.match(/%[sd]/g)];

for (const code of ['de_de', 'fr_fr', 'es_es']) {
  test(`${code} keeps every placeholder, and covers our text`, (t) => {
    const count = { all: 0, missing: 0 };
    for (const folder of FOLDERS) {
      const read = (language) => readLanguage(bundled(folder), language, assert.fail);
      const english = new Set([...read('en_gb').values()].map((entry) => entry.english));
      const translations = byEnglish(read(code));
      for (const [source, text] of translations)
        assert.deepEqual(placeholders(text), placeholders(source), text);
      if (translations.size > 0)
        assert.match(
          readFileSync(bundled(`${folder}/resource.language.${code}/strings.po`), 'utf8'),
          /model-translated/,
        );
      const missing = [...english].filter((text) => !translations.has(text));
      const stale = [...translations.keys()].filter((text) => !english.has(text));
      t.diagnostic(`${folder}: ${english.size - missing.length} of ${english.size}, ${stale.length} stale`);
      for (const text of missing.slice(0, 20)) t.diagnostic(`  missing: ${text}`);
      count.all += english.size;
      count.missing += missing.length;
    }
    assert.ok(1 - count.missing / count.all > LEAST_COVERAGE);
  });
}
