import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { startBoxWith } from '../support/addons.js';
import { evaluate, evaluator } from '../support/evaluate.js';
import { scratchFolder } from '../support/scratch.js';
import * as lighttpd from '../system/files/servers/lighttpd.js';

/** Uses every function in a folder, which it leaves as it was. */
const exercise = (root) => `root = "${root}work/"
steps = [xbmcvfs.exists(root), xbmcvfs.mkdirs(root + "a/b"), xbmcvfs.mkdir(root + "a"), xbmcvfs.exists(root)]
with xbmcvfs.File(root + "one.txt", "w") as file:
    steps += [file.write("grüße "), file.write(bytearray(b"!" * 1500000))]
with xbmcvfs.File(root + "one.txt") as file:
    steps += [file.size(), file.read(7), file.tell(), file.seek(-2, 2), file.readBytes().decode(), file.read()]
steps += [xbmcvfs.copy(root + "one.txt", root + "a/two.txt"), xbmcvfs.rename(root + "one.txt", root + "three.txt")]
steps += [xbmcvfs.listdir(root), xbmcvfs.Stat(root + "a/two.txt").st_size(), xbmcvfs.Stat(root + "none").st_mtime()]
steps += [xbmcvfs.delete(root + "none"), xbmcvfs.delete(root + "three.txt"), xbmcvfs.rmdir(root)]
steps + [xbmcvfs.rmdir(root, force=True), xbmcvfs.exists(root), xbmcvfs.listdir(root)]`;

const STEPS = [
  ...[false, true, true, true, true, true],
  ...[1500008, 'grüße', 7, 1500006, '!!', ''],
  ...[true, true, [['a'], ['three.txt']], 1500008, 0],
  ...[false, true, false, true, false, [[], []]],
];

describe('xbmcvfs', () => {
  let box, web, folder, share;
  before(async () => {
    folder = scratchFolder({ 'Films/note.txt': 'shared', 'private.txt': 'beside the source' });
    web = lighttpd.skip ? undefined : await lighttpd.startLighttpd(folder);
    const { user, password } = lighttpd.LOGIN;
    share = `dav://${web?.host}/digest/Films/`;
    const source = `videos=${share.replace('//', `//${user}:${encodeURIComponent(password)}@`)}`;
    box = await startBoxWith(
      [evaluator('script.reader'), evaluator('script.writer', { permissions: ['media', 'media-write'] })],
      { args: web ? ['--source', source] : [] },
    );
  });
  after(async () => {
    await box?.stop();
    await web?.kill();
  });

  test("works in the add-on's own folders", async () => {
    for (const root of ['special://temp/', 'special://profile/addon_data/script.reader/'])
      assert.deepEqual(await evaluate(box, 'script.reader', exercise(root)), STEPS);
  });

  test('spells paths', async () => {
    const cases = [
      ['translatePath("special://home/addons/x/")', `${box.home}/addons/x/`],
      ['translatePath(b"special://PROFILE/../../a")', `${box.home}/userdata/a`],
      ['translatePath("special://temp")', `${box.home}/cache/addons/script.reader/temp/`],
      ['translatePath("smb://nas/a")', 'smb://nas/a'],
      [String.raw`validatePath("special://home//a\\b")`, 'special://home/a/b'],
      [
        'makeLegalFilename("smb://nas:445/Films/What? A: B./x.strm")',
        'smb://nas:445/Films/What_ A_ B/x.strm',
      ],
    ];
    const code = `[${cases.map(([call]) => `xbmcvfs.${call}`).join()}]`;
    assert.deepEqual(
      await evaluate(box, 'script.reader', code),
      cases.map(([, wanted]) => wanted),
    );
  });

  test('works on a share, with a password that the add-on never sees', { skip: lighttpd.skip }, async () => {
    assert.deepEqual(await evaluate(box, 'script.writer', exercise(share)), STEPS);
    assert.deepEqual(readdirSync(`${folder}/Films`), ['note.txt']);
    const code = `[xbmcvfs.File("${share}note.txt").read(), xbmcvfs.File("${share}%2e%2e/private.txt").read(),
      xbmcvfs.delete("${share}note.txt"), xbmcvfs.mkdir("${share}new"), "viewer" in str(rpc("Files.GetSources", media="video"))]`;
    assert.deepEqual(await evaluate(box, 'script.reader', code.replace('\n', '')), [
      'shared',
      '',
      false,
      false,
      false,
    ]);
    assert.equal(readFileSync(`${folder}/Films/note.txt`, 'utf8'), 'shared');
    assert.equal(existsSync(`${folder}/Films/new`), false);
  });
});
