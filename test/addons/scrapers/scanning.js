// Drives a box that has scrapers.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** Resolves to a URL for the example's images, since the home screen fetches them. It has none of them. */
export async function artFolder() {
  const server = createServer((_request, response) => response.writeHead(404).end());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

export const sourceFlags = (media, contents) => [
  '--no-scan',
  ...contents.flatMap((content) => ['--source', `${content}=${join(media, content)}`]),
];

/** `library` is `VideoLibrary` or `AudioLibrary`. */
export async function scan(box, library = 'VideoLibrary', directory = '') {
  const finished = new Promise((resolve) => {
    box.socket.on('message', function hear(text) {
      if (JSON.parse(text).method !== `${library}.OnScanFinished`) return;
      box.socket.off('message', hear);
      resolve();
    });
  });
  await box.call(`${library}.Scan`, { directory });
  await finished;
}

/** The arguments of each run of an example scraper, but for the handle. `userdata` may be Kodi's. */
export function callsOf(userdata, content) {
  const file = join(userdata, 'addon_data', `metadata.example.${content}`, 'calls');
  return existsSync(file)
    ? readFileSync(file, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : [];
}
