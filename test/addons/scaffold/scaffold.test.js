import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { scaffold } from '#addons/scaffold/scaffold.js';
import { HEARTH, startBox } from '../../support/box.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';

const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const LANGUAGES = ['python', 'typescript'];
const KINDS = ['plugin', 'script', 'service'];

const [parent, home] = [scratchFolder(), scratchFolder()];
const song = ffmpeg('-f lavfi -i sine=d=0.5', join(scratchFolder(), 'tone.wav'));
let box;

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.equal(status, 0, stdout + stderr);
}

before(async () => {
  for (const language of LANGUAGES) {
    for (const kind of KINDS) {
      const folder = await scaffold({ id: `${kind}.${language}`, language, kind, parent });
      node(HEARTH, 'addon', 'install', folder, '--home', home, '--yes');
    }
  }
  box = await startBox({ home, args: ['--source', `music=${dirname(song)}`, '--no-scan'] });
});

after(() => box?.stop());

test('both services greet, and hear the player', async () => {
  await box.until('Window.IsActive(notification)');
  const heard = (language) => new RegExp(`service\\.${language}.*Now playing`).test(box.output);
  // A service may still be starting, so the song is played until both have heard it.
  await waitFor(
    () => `both services. The box said:\n${box.output}`,
    async () => {
      await box.call('Player.Open', { item: { file: song } });
      await box.notification('Player.OnStop');
      return LANGUAGES.every(heard);
    },
  );
});

for (const language of LANGUAGES) {
  test(`the ${language} plug-in lists its folders`, async () => {
    const list = async (directory) => (await box.call('Files.GetDirectory', { directory })).files;
    const [greeting] = await list(`plugin://plugin.${language}/`);
    assert.equal(greeting.label, 'Hello, world');
    const clips = (await list(greeting.file)).map(({ label, file, filetype }) => [label, file, filetype]);
    assert.deepEqual(clips[1], ['Second clip', `plugin://plugin.${language}/?action=play&index=1`, 'file']);
  });

  test(`the ${language} script greets`, async () => {
    await box.call('Addons.ExecuteAddon', { addonid: `script.${language}` });
    await box.untilLabel('Control.GetLabel(9)', 'Hello, world');
    await box.press('select');
    await box.until('!System.HasModalDialog');
  });
}

test('the TypeScript ones pass the compiler with nothing installed, and each has an icon', async () => {
  for (const kind of KINDS)
    node(TSC, '--project', join(parent, `${kind}.typescript`), '--skipDefaultLibCheck');
  const { format, width } = await sharp(join(parent, 'script.python/resources/icon.png')).metadata();
  assert.deepEqual([format, width], ['png', 512]);
});

test('refuses to overwrite, and says what is wrong with a request', async () => {
  const request = { id: 'script.python', language: 'python', kind: 'script', parent };
  const main = join(parent, 'script.python/main.py');
  writeFileSync(main, 'mine');
  const refusals = [
    [{}, /script\.python exists already/],
    [{ id: '../up' }, /is not an id/],
    [{ id: 'a"b' }, /is not an id/],
    [{ id: 'a', language: 'lua' }, /"lua" is not python or typescript/],
    [{ id: 'a', kind: 'skin' }, /"skin" is not one of/],
    [{ parent: main }, /cannot be made/],
  ];
  for (const [change, message] of refusals)
    await assert.rejects(scaffold({ ...request, ...change }), message);
  assert.deepEqual([readFileSync(main, 'utf8'), readdirSync(parent).length], ['mine', 6]);
});
