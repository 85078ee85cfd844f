import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { skip, startSamba } from '../../system/files/servers/samba.js';
import { labels, opened } from '../opened.js';
import { hardLibrary, PICTURE } from './hard-library.js';

test(
  'music on a share is scanned with its NFO files and covers, and goes with its source',
  { skip },
  async (t) => {
    const server = await startSamba(scratchFolder(hardLibrary()));
    t.after(() => server.kill());
    const { library } = opened();
    const source = await library.sources.add('music', `smb://${server.host}/open/`);
    library.start(false);
    await library.scanner.scan('music');
    assert.deepEqual(await library.scanner.problems(), []);

    const page = (path) => library.catalogue.page(path, {}, { start: 0, end: 50 });
    assert.equal((await page('musicdb://songs/')).total, 21);
    const [herons] = await library.catalogue.search('herons', 1);
    assert.equal(herons.details.plot, 'Four friends from Århus.');
    const [echo] = await library.catalogue.search('echo', 1);
    assert.deepEqual(await library.readImage(echo.art.thumb), PICTURE);

    await library.sources.remove(source);
    await library.scanner.scan('music');
    for (const node of ['songs', 'artists', 'genres', 'sources'])
      assert.deepEqual(labels((await page(`musicdb://${node}/`)).items), [], node);
  },
);
