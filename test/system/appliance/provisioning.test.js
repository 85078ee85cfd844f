import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { PERMISSIONS } from '#addons/guard/permissions.js';
import { SOURCE_CONTENTS } from '#library/source.js';
import { patched, patchesFor } from '#system/appliance/erase-secrets.js';
import { CONTENTS, GRANTS } from '#system/appliance/provisioning-values.js';
import { parseProvisioning } from '#system/appliance/provisioning.js';

const parse = (text, stored) => parseProvisioning(Buffer.from(text), 'hearth.toml', stored);
const FILE = `name = "Küche für Gäste"
password = "geheim-ä#1" # für die App
[wifi]
ssid = "Café Müller"
password = 00123456
[[source]]
path = "smb://me:hush@hush@nas/Hörbücher"
[playlist]
items = [ # see http://a:b@c
  "https://radio:quiet@example.org/live", "/media/x"]
[settings]
proxy.password="z"`;

test("the lists are the library's and the add-ons'", () => {
  assert.deepEqual([CONTENTS, GRANTS], [SOURCE_CONTENTS, PERMISSIONS]);
});

test('the example does nothing as it is, and is right once its lines are turned on', () => {
  const example = readFileSync(new URL('../../../image-build/hearth.example.toml', import.meta.url), 'utf8');
  assert.deepEqual([parse(example).problems, parse(example).provisioning.settings], [[], []]);
  const { problems, provisioning } = parse(example.replace(/^#(?=[^\s]|$)(?!ssh_key)/gm, ''));
  assert.deepEqual(problems, []);
  assert.deepEqual(
    [provisioning.addons.length, provisioning.country, provisioning.playlist.repeat],
    [2, 'GB', 'all'],
  );
});

const crlf = FILE.replaceAll('\n', '\r\n');
for (const [name, encoding, text, addBOM] of [
  ['UTF-8', 'utf8', FILE, false],
  ['a mark and CRLF', 'utf8', crlf, true],
  ['UTF-16', 'utf16le', crlf, true],
  ['UTF-16 big-endian', 'utf16be', FILE, true],
  ['UTF-32', 'utf32le', FILE, true],
  ['a code page', 'windows-1252', crlf, false],
  ['curly quotes', 'windows-1252', FILE.replace(/"([^"]*)"/g, '“$1”'), false],
  ['capitals', 'utf8', FILE.replace(/^[[\w]+/gm, (word) => word.toUpperCase()), false],
])
  test(`it is read, and loses its secrets alone, with ${name}`, () => {
    const bytes = iconv.encode(text, encoding, { addBOM });
    const { provisioning, problems, secrets } = parse(bytes);
    assert.deepEqual([provisioning, problems], [parse(FILE).provisioning, []]);
    assert.deepEqual(provisioning.wifi, [{ ssid: 'Café Müller', password: '00123456', hidden: false }]);
    const after = patched(bytes, patchesFor(bytes, secrets));
    const left = iconv.decode(after, encoding);
    assert.doesNotMatch(left, /geheim|0012|hush|quiet|["“]z/);
    assert.match(left, /# für die App\r?\n.*smb:\/\/me:\*+@nas\/Hörbücher.*a:b@c/s);
    const stored = Object.fromEntries(secrets.map(({ id, value }) => [id, value]));
    assert.deepEqual(parse(after, stored).provisioning, provisioning);
    assert.equal(parse(after).mistakes.length, 5);
  });

for (const typed of [
  String.raw`"\\nas\films\new"`,
  String.raw`"\\nas\films\new\"`,
  String.raw`'\\nas\films\new'`,
  String.raw`"\\\\nas\\films\\new"`,
])
  test(`the share ${typed}`, () => {
    assert.match(
      parse(`[[source]]\npath = ${typed}`).provisioning.sources[0].path,
      /^smb:\/\/nas\/films\/new\/?$/,
    );
  });

for (const [text, line, message] of [
  ['pasword = "SECRET"', 1, /did you mean "password"/],
  ['\nSECRET', 2, /key = "value"/],
  ['SECRET = 1', 1, /unknown/],
  ['password = "SECRET', 1, /closing quote/],
  ['password = "SEC"RET"', 1, /follows the value/],
  ['password = SEC#RET', 1, /needs quotes/],
  ['password = "a"\npassword = "SECRET"', 2, /line 1 already/],
  ['[wifi\npassword = "SECRET"', 1, /heading/],
  ['[wify]\nssid = "a"', 1, /did you mean "wifi"/],
  ['[wifi]\nssid = "a"\npassword = "SECRET"', 3, /8 to 63/],
  ['[wifi]\nssid = "a"\npasswort = "SECRET12"', 3, /did you mean/],
  ['[wifi]\ncountry = "Germany"', 2, /two letters/],
  ['[wifi]\nname = "a"', 2, /above the first heading/],
  ['timezone = "Europe/Berln"', 1, /Europe\/Berlin"/],
  ['ssh_key = "-----BEGIN SECRET"', 1, /public key/],
  ['[[source]]\npath = "D:\\Films"', 2, /folder of the box/],
  ['[[addon]]\nzip = "../a.zip"', 2, /on this card/],
  ['[[addon]]\nzip = "a.zip"\npermissions = [\n"netwrk"]', 4, /did you mean "network"/],
  ['[playlist]\nitems = ["a"', 2, /closing \]/],
])
  test(`a mistake: ${JSON.stringify(text)}`, () => {
    const { mistakes, provisioning } = parse(`${text}\n[[source]]\npath = "/media/a"`);
    assert.deepEqual(
      mistakes.map((mistake) => mistake.line),
      [line],
    );
    assert.match(mistakes[0].message, message);
    assert.doesNotMatch(JSON.stringify([mistakes, provisioning]), /SEC.?RET/i);
    assert.deepEqual([provisioning.sources.length, provisioning.wifi, provisioning.addons], [1, [], []]);
  });
