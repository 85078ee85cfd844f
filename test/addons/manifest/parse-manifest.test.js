import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inEnglish } from '#addons/manifest/manifest.js';
import { parseManifest } from '#addons/manifest/parse-manifest.js';
import { readManifest } from '#addons/manifest/read-manifest.js';
import { askedPermissions, whyUnsupported } from '#addons/manifest/support.js';
import { MODULE, SCRIPT } from '../../support/addons.js';
import { scratchFolder } from '../../support/scratch.js';

const addon = (body, attributes = 'id="script.x" name="X" version="1.0"') =>
  `<addon ${attributes}>\n${body}\n</addon>`;
const metadata = (body) => `<extension point="xbmc.addon.metadata">${body}</extension>`;
const parse = (xml) => parseManifest(Buffer.from(xml), 'addon.xml');

const FULL = `<?xml version="1.0" encoding="UTF-8"?>
<addon id="plugin.video.cafe" name="Café & more" version="1.2.3+matrix.1" provider-name="One|Two">
  <requires>
    <import addon="xbmc.python" version="2.1.0"/>
    <import addon="script.module.extra" minversion="1.0" version="2.0" optional="true"/>
  </requires>
  <extension point="xbmc.python.pluginsource" library="lib\\main.py"><provides>Audio  video</provides></extension>
  <extension point="xbmc.service" library="./service.py" start="login"/>
  <permissions>control, network</permissions>
  <extension point="kodi.addon.metadata">
    <summary lang="de_DE">Kurz</summary><summary lang="en">Short</summary>
    <platform>linux osx</platform><license>MIT</license><reuselanguageinvoker>true</reuselanguageinvoker>
    <lifecyclestate type="deprecated" lang="en_GB">Use another</lifecyclestate>
    <assets><icon>art/i.png</icon><fanart>../../secret.jpg</fanart><screenshot>a.jpg</screenshot></assets>
  </extension>
</addon>`;

test('reads all of a manifest', () => {
  const manifest = parse(FULL);
  assert.deepEqual(manifest.dependencies[1], {
    id: 'script.module.extra',
    version: '1.0',
    writtenFor: '2.0',
    optional: true,
  });
  assert.deepEqual(
    manifest.extensions.map(({ point, library, provides }) => [point, library, provides]),
    [
      ['xbmc.python.pluginsource', 'lib/main.py', ['audio', 'video']],
      ['xbmc.service', 'service.py', []],
    ],
  );
  const { name, permissions, icon, fanart, screenshots, license, lifecycle, summary } = manifest;
  assert.deepEqual(
    [name, permissions, icon, fanart, screenshots, license, lifecycle.state, inEnglish(summary)],
    ['Café & more', ['network', 'control'], 'art/i.png', undefined, ['a.jpg'], 'MIT', 'deprecated', 'Short'],
  );
  assert.equal(whyUnsupported(manifest), undefined);
});

test('reads it alike in other encodings and with other line ends', () => {
  const saved = [
    Buffer.from(`\ufeff${FULL}`, 'utf16le'),
    Buffer.from(FULL.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    Buffer.from(`\ufeff${FULL.replaceAll('\n', '\r\n')}`),
  ];
  for (const bytes of saved) assert.deepEqual(parseManifest(bytes, 'addon.xml'), parse(FULL));
});

test('says what is wrong, and on which line', () => {
  const cases = [
    [addon('', 'version="1"'), /^addon.xml:1: <addon> has no id/],
    [addon('', 'id="../x" version="1"'), /:1: "..\/x" is not an add-on id/],
    [addon('', 'id=".hidden" version="1"'), /is not an add-on id/],
    [addon('', 'id="x"'), /has no version/],
    [addon('', 'id="x" version="1/../2"'), /is not a version/],
    [addon('<requires><import addon="a/b"/></requires>'), /:2: "a\/b" is not an add-on id/],
    [
      addon('<extension point="xbmc.service" library="../other/main.py"/>'),
      /:2: the library .* lies outside/,
    ],
    [addon('<permissions>root</permissions>'), /:2: "root" is not one of the permissions/],
    [addon('\n<requires>'), /:3: <requires> is never closed/],
    ['<html></html>', /<addon> is expected/],
    ['', /holds no XML/],
  ];
  for (const [xml, message] of cases) assert.throws(() => parse(xml), { message });
});

test('names what Hearth cannot run', () => {
  const cases = [
    ['<extension point="xbmc.pvrclient" library_linux="pvr.so.20.1"/>', /binary add-on/],
    ['<extension point="xbmc.ui.screensaver" library_linux="stars.so"/>', /binary add-on/],
    ['<extension point="xbmc.metadata.scraper.movies" library="tmdb.xml"/>', /XML scraper/],
    [SCRIPT + metadata('<platform>windx android</platform>'), /made for windx, android/],
  ];
  for (const [body, message] of cases) assert.match(whyUnsupported(parse(addon(body))), message);
});

test('code gets the default permissions unless it names its own, and a module gets none', () => {
  assert.deepEqual(askedPermissions(parse(addon(SCRIPT))), ['network', 'media']);
  assert.deepEqual(askedPermissions(parse(addon(`${SCRIPT}<permissions/>`))), []);
  assert.deepEqual(askedPermissions(parse(addon(MODULE))), []);
});

test('the old <broken> and icon.png count, and artwork that links out of the add-on does not', () => {
  const folder = scratchFolder({ 'Addon.XML': addon(metadata('<broken>Gone</broken>')), 'icon.png': '' });
  symlinkSync(join(scratchFolder({ 'private.jpg': '' }), 'private.jpg'), join(folder, 'fanart.jpg'));
  const { icon, fanart, lifecycle } = readManifest(folder);
  assert.deepEqual(
    [icon, fanart, lifecycle],
    ['icon.png', undefined, { state: 'broken', reason: { en_GB: 'Gone' } }],
  );
});
