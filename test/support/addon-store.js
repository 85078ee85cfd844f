// Zips and repositories for tests, and the command line that installs from them.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import yazl from 'yazl';
import { writeAddon } from './addons.js';
import { HEARTH } from './box.js';
import { scratchFolder } from './scratch.js';

/** Runs `hearth addon ARGS --home HOME`. */
export async function hearthAddon(home, args, { input = '', nodeFlags = [], env } = {}) {
  const command = [...nodeFlags, HEARTH, 'addon', ...args, ...(home ? ['--home', home] : [])];
  const child = spawn(process.execPath, command, { env: { ...process.env, ...env }, timeout: 60_000 });
  child.stdin.on('error', () => undefined).end(input);
  const [out, errors, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { out, errors, code, signal };
}

/** `entries` maps names to contents, or to `{ content, mode }`. Names go in as they are, however unfit. */
export async function zipOf(entries) {
  const zip = new yazl.ZipFile();
  const names = Object.keys(entries).map((name, index) => {
    const { content = entries[name], mode } = entries[name];
    const standIn = `${index}~`.padEnd(Buffer.byteLength(name), '^');
    zip.addBuffer(Buffer.from(content), standIn, { mode });
    return [standIn, Buffer.from(name).toString('latin1')];
  });
  zip.end();
  const raw = (await buffer(zip.outputStream)).toString('latin1');
  return Buffer.from(
    names.reduce((all, [standIn, name]) => all.replaceAll(standIn, name), raw),
    'latin1',
  );
}

/** The files of an add-on as `writeAddon` takes it, by their names in a zip. */
export function entriesOf(addon, top = `${addon.id}/`) {
  const folder = writeAddon(scratchFolder(), addon);
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [top + path, readFileSync(join(folder, path))]));
}

export async function zipFile(entries, folder = scratchFolder(), name = 'addon.zip') {
  writeFileSync(join(folder, name), Buffer.isBuffer(entries) ? entries : await zipOf(entries));
  return join(folder, name);
}

export const digest = (algorithm, bytes, encoding = 'hex') =>
  createHash(algorithm).update(bytes).digest(encoding);

/** A repository on loopback. `files` maps paths to contents, or to functions that answer. */
export async function serveRepository(id = 'repository.test', name = 'Test repository') {
  const files = new Map();
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const file = files.get(decodeURIComponent(request.url));
    if (typeof file === 'function') file(response, request);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const extension = `<extension point="xbmc.addon.repository">
    <dir minversion="17.0.0" maxversion="18.9.0"><info>${url}/old.xml</info><datadir>${url}/old</datadir></dir>
    <dir minversion="19.0.0">
      <info>${url}/addons.xml.gz</info><checksum verify="sha256">${url}/addons.xml.gz.sha256</checksum>
      <datadir>${url}/zips/</datadir><hashes>sha256</hashes>
    </dir>
    <dir minversion="99.0.0"><info>${url}/future.xml</info><datadir>${url}/future</datadir></dir>
  </extension>`;

  /** Replaces what it lists. */
  async function publish(addons) {
    const manifests = [];
    for (const addon of addons) {
      const entries = entriesOf(addon);
      const path = `/zips/${addon.id}/${addon.id}-${addon.version ?? '1.0.0'}.zip`;
      const zip = await zipOf(entries);
      files.set(path, zip).set(`${path}.sha256`, `${digest('sha256', zip)}  ${addon.id}.zip\n`);
      for (const [file, content] of Object.entries(entries)) files.set(`/zips/${file}`, content);
      manifests.push(String(entries[`${addon.id}/addon.xml`]).replace(/<\?xml.*?\?>/, ''));
    }
    const list = gzipSync(`<?xml version="1.0"?>\n<addons>${manifests.join('\n')}</addons>`);
    files.set('/addons.xml.gz', list).set('/addons.xml.gz.sha256', digest('sha256', list));
  }

  function close() {
    server.closeAllConnections();
    server.close();
  }
  return { url, files, requests, publish, close, addon: { id, name, extension } };
}
