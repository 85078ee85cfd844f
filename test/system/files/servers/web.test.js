import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, test } from 'node:test';
import { isUnreachable } from '#system/files/file-error.js';
import { indexEntries } from '#system/files/servers/web-listing.js';
import { checkReading, checkVanishing, checkWriting, newFiles, sampleFolder } from './contract.js';
import { LOGIN, skip, startLighttpd } from './lighttpd.js';

describe('a real web server', { skip }, () => {
  const folder = sampleFolder();
  const files = newFiles();
  let server;
  before(async () => (server = await startLighttpd(folder)));
  after(() => server?.kill());

  test('index pages are read, and nothing is written', async () => {
    await checkReading(files, `http://${server.host}/open/`, folder);
    await assert.rejects(files.write(`http://${server.host}/open/new`, ''), { code: 'EROFS' });
  });

  for (const method of ['basic', 'digest']) {
    test(`WebDAV is read and written with a ${method} login`, async () => {
      const root = `dav://${server.host}/${method}/`;
      await assert.rejects(files.signIn(root, { ...LOGIN, password: 'mistyped' }), { code: 'EACCES' });
      await files.signIn(root, LOGIN);
      await checkReading(files, root, folder);
      await checkWriting(files, root, folder);
    });
  }

  test('a server that is killed is unreachable until it is back', () =>
    checkVanishing(files, `dav://${server.host}/digest/`, server));
});

async function serve(t, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

test('servers that know no ranges, are starting up, or redirect elsewhere', async (t) => {
  const heard = [];
  const challenge = (response) => response.writeHead(401, { 'www-authenticate': 'Basic realm="x"' }).end();
  const other = await serve(t, ({ headers }, response) => {
    heard.push(headers.authorization);
    challenge(response);
  });
  const host = await serve(t, ({ url, headers }, response) => {
    if (!headers.authorization) challenge(response);
    else if (url === '/away') response.writeHead(302, { location: `http://${other}/` }).end();
    else response.writeHead(url === '/busy' ? 503 : 200, { 'content-length': 10 }).end('0123456789');
  });
  const files = newFiles();
  await files.signIn(`dav://${host}/`, LOGIN, { unchecked: true });
  await files.signIn(`http://${host}/`, LOGIN);
  assert.equal(String(await files.stream(`http://${host}/file`, { start: 3, end: 5 }).toArray()), '345');
  await assert.rejects(files.stat(`http://${host}/busy`), isUnreachable);
  await assert.rejects(files.list(`dav://${host}/`), isUnreachable);
  await assert.rejects(files.stat(`http://${host}/away`), { code: 'EACCES' });
  assert.deepEqual(heard, [undefined]);
});

test('index pages of other servers', () => {
  const modified = Date.UTC(2024, 0, 31, 12, 5);
  const pages = {
    apache: `<a href="?C=N;O=D">Name</a><a href="/">Parent Directory</a><tr><td><a href="a%20&amp;.mkv"><img></a>
      <td><a href="a%20&amp;.mkv">a &amp;..&gt;</a></td><td>2024-01-31 12:05  </td><td>1.5K</td>
      <tr><td><A HREF="sub/">sub/</A></td><td>2024-01-31 12:05</td><td> - </td>`,
    nginx: `<pre><a href="../">../</a>\n<a href="/films/a%20%26.mkv">a</a>   31-Jan-2024 12:05   1536
      <a href="./sub/">sub/</a>  31-Jan-2024 12:05  -\n<a href="http://other.invalid/films/x">x</a>
      <a href="sub/deeper">y</a><a href="%2e%2e%2fup">z</a></pre>`,
  };
  for (const page of Object.values(pages)) {
    assert.deepEqual(indexEntries(new URL('http://nas.invalid/films/'), page), [
      { name: 'a &.mkv', folder: false, size: 1536, modified },
      { name: 'sub', folder: true, size: 0, modified },
    ]);
  }
});
