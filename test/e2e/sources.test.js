import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { test } from 'node:test';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

test('a source and a resume point outlast a kill, and a start while the drive is absent', async (t) => {
  const drive = `${scratchFolder({ 'Drive/film.mkv': 'film' })}/Drive`;
  const file = `${drive}/film.mkv`;
  const resume = { position: 30, total: 90 };
  const args = ['--source', `videos=${drive}`];
  const first = await startBox({ args });
  t.after(() => first.stop());
  await first.call('Files.SetFileDetails', { file, media: 'video', resume });
  await first.stop('SIGKILL');

  renameSync(drive, `${drive}-unplugged`);
  const second = await startBox({ args, home: first.home });
  t.after(() => second.stop());
  const { sources } = await second.call('Files.GetSources', ['video']);
  assert.deepEqual(sources, [{ file: `${drive}/`, label: 'Drive' }]);

  renameSync(`${drive}-unplugged`, drive);
  const { filedetails } = await second.call('Files.GetFileDetails', [file, 'video', ['resume']]);
  assert.deepEqual(filedetails.resume, resume);
  const { details } = await second.call('Files.PrepareDownload', [file]);
  assert.equal(await (await fetch(`${second.url}/${details.path}`)).text(), 'film');
  assert.equal(await second.stop(), 0);
});
