import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundled } from '#system/files/locations.js';
import { parseXml } from '#system/files/xml.js';
import { formatDuration, formatSize } from '#system/locale/format.js';

const filesIn = (folder, extension) =>
  readdirSync(bundled(folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(bundled(folder), name));
const read = (path) => readFileSync(path, 'utf8');
const entries = (folder) =>
  [...read(filesIn(folder, 'en_gb/strings.po')[0]).matchAll(/msgctxt "#(\d+)"\nmsgid (".*")/g)].map(
    ([, id, text]) => [id, JSON.parse(text)],
  );

const [own, skins] = [new Map(entries('system/locale')), new Map(entries('ui/skins'))];
const skinFiles = filesIn('ui/skins/skin.hearth/xml', '.xml');
const sources = ['app', 'ui', 'addons', 'visualizers', 'player', 'library', 'system']
  .flatMap((folder) => filesIn(folder, '.ts'))
  .map(read);
const messages = sources.flatMap((code) =>
  [...code.matchAll(/\bmsg\(\s*(['"])((?:\\.|(?!\1).)*)\1/g)].map(([, , text]) =>
    text.replaceAll("\\'", "'"),
  ),
);
const skinIds = skinFiles.flatMap((file) =>
  [...read(file).matchAll(/\$LOCALIZE\[(\d+)]/g)].map(([, id]) => id),
);

test('every message of the code and the skin is in strings.po, and nothing else is', () => {
  const texts = new Set(own.values());
  assert.deepEqual(
    messages.filter((text) => !texts.has(text)),
    [],
  );
  assert.deepEqual(
    skinIds.filter((id) => !own.has(id) && !skins.has(id)),
    [],
  );
  assert.deepEqual(
    [...own, ...skins].filter(([id, text]) => !messages.includes(text) && !skinIds.includes(id)),
    [],
  );
});

test('the skin has no words of its own, and no text under 24 px', () => {
  const all = (element) => [element, ...element.children.flatMap(all)];
  const elements = skinFiles.flatMap((file) => all(parseXml(readFileSync(file), file, assert.fail)));
  const labels = elements.filter(({ name }) => name === 'label' || name === 'label2');
  assert.deepEqual(
    labels.map(({ text }) => text).filter((text) => /\p{L}/u.test(text.replace(/\$?\w*\[[^\]]*]+/g, ''))),
    [],
  );
  assert.deepEqual(
    elements.filter(({ name, text }) => name === 'size' && Number(text) < 24),
    [],
  );
});

test('sizes and durations read as in Kodi', () => {
  assert.deepEqual([999, 1024, 10_240, 102_400, 1_048_000].map(formatSize), [
    '999B',
    '1.00kB',
    '10.0kB',
    '100kB',
    '1.00MB',
  ]);
  assert.deepEqual(
    [formatDuration(65), formatDuration(3725), formatDuration(3725, 'mins')],
    ['01:05', '01:02:05', '62'],
  );
});
