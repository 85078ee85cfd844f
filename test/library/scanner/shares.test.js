import assert from 'node:assert/strict';
import { chmodSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { freePorts } from '../../support/box.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import * as web from '../../system/files/servers/lighttpd.js';
import * as smb from '../../system/files/servers/samba.js';
import { labels, opened } from '../opened.js';
import { PICTURE_INPUT, videos } from './scanned.js';

// ffprobe reads a share through our loopback, and must not ask a proxy for it.
const [unused] = await freePorts(1);
Object.assign(process.env, { http_proxy: `http://127.0.0.1:${unused}`, no_proxy: '' });

const SERVERS = [
  ['WebDAV', web, (folder) => web.startLighttpd(folder), (host) => `dav://${host}/basic/`],
  ['SMB', smb, (folder) => smb.startSamba(folder, 'SMB3_11'), (host) => `smb://${host}/My Media/`],
];

for (const [name, { skip, LOGIN }, start, rootAt] of SERVERS) {
  test(
    `a source on ${name} is scanned, and is not cleaned away while its server is gone`,
    { skip },
    async (t) => {
      const folder = scratchFolder({
        ...videos('50% Café #1 (2001)/a b.mkv', 'Gone.mkv'),
        '50% Café #1 (2001)/a b.nfo': '<movie><plot>Told</plot></movie>',
        '50% Café #1 (2001)/poster.jpg': 'image',
      });
      chmodSync(folder, 0o755);
      ffmpeg(PICTURE_INPUT, `${folder}/Old.avi`);
      const server = await start(folder);
      t.after(() => server.kill());
      const { files, library } = opened();
      await files.signIn(rootAt(server.host), LOGIN);
      await library.sources.add('movies', rootAt(server.host));
      const movies = async () =>
        (await library.catalogue.page('videodb://movies/titles/', {}, { start: 0, end: 9 })).items;

      await library.scanner.scan('video');
      assert.deepEqual(await library.scanner.problems(), []);
      const found = await movies();
      assert.deepEqual(found.map(({ label, tags }) => `${label} ${tags.duration}`).sort(), [
        '50% Café #1 2',
        'Gone 2',
        'Old 2',
      ]);
      const told = found.find(({ details }) => details.plot === 'Told');
      assert.equal(String(await files.read(told.art.poster, 10)), 'image');

      rmSync(`${folder}/Gone.mkv`);
      await library.scanner.clean('video');
      await server.kill();
      await library.scanner.clean('video');
      assert.deepEqual(labels(await movies()).sort(), ['50% Café #1', 'Old']);
      assert.match((await library.scanner.problems())[0].cause, /cannot be reached/);
    },
  );
}
