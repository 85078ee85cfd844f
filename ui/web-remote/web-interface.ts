// Serves a web-interface add-on of Kodi's, such as Chorus2, in place of our own page.
import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { WEB_INTERFACE } from '../../addons/manifest/support.js';
import type { Addon, AddonStore } from '../../addons/store/store.js';
import { plainText } from '../../library/items/facts.js';
import type { Core } from '../../system/core.js';
import { isWithin, percentDecode } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { refuse, REFUSALS } from '../../system/rpc/http/replies.js';
import type { Route } from '../../system/rpc/http/route.js';
import { STALL_TIMEOUT_MS } from '../../system/rpc/limits.js';
import { ownPage } from './routes.js';

const OWN = 'webinterface.hearth';
const INDEX = 'index.html';
/** Such pages use inline scripts, `eval` and pictures from the internet, so only framing is restricted. */
const POLICY = "frame-ancestors 'self'";

/** The path of a file within the folder. Links that lead out of it, and hidden files, count as missing. */
async function locate(folder: string, path: string): Promise<string | undefined> {
  if (path.split('/').some((name) => name.startsWith('.'))) return undefined;
  try {
    const file = await realpath(join(folder, path === '' || path.endsWith('/') ? path + INDEX : path));
    return isWithin(await realpath(folder), file) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function sendFile(request: IncomingMessage, response: ServerResponse, file: string): Promise<void> {
  const [{ lookup }, { size, ino, mtimeMs }] = await Promise.all([import('mime-types'), stat(file)]);
  const etag = `"${ino}-${size}-${mtimeMs}"`;
  const headers = { etag, 'cache-control': 'private, no-cache', 'content-security-policy': POLICY };
  if (request.headers['if-none-match'] === etag) {
    response.writeHead(304, headers).end();
    return;
  }
  const type = lookup(file) || 'application/octet-stream';
  response.writeHead(200, { ...headers, 'content-type': type, 'content-length': size });
  // A failure cuts the connection, which is all that can be said by now.
  await pipeline(createReadStream(file), response.setTimeout(STALL_TIMEOUT_MS)).catch(() => undefined);
}

export function webInterfaceRoutes({ settings }: Core, store: AddonStore): Route[] {
  const offered = () => store.extending(WEB_INTERFACE).filter(({ id, folder }) => folder && id !== OWN);
  const setting = settings.define({
    id: 'services.webskin',
    category: { section: 'services', id: 'control', label: msg('Remote control') },
    level: 'standard',
    label: msg('Web interface'),
    help: msg(
      "What a browser shows at this box's address. An add-on's page can do all that you can. Hearth's own stays at /remote/.",
    ),
    default: OWN,
    options: () => [
      { label: msg("Hearth's remote"), value: OWN },
      ...offered().map(({ id, manifest }) => ({ label: plainText(manifest.name), value: id })),
    ],
    open: true,
  });
  const chosen = (): Addon | undefined => offered().find(({ id }) => id === setting.value);

  const handle: Route['handle'] = async (request, response, rest) => {
    const addon = chosen();
    // A service worker would outlive the add-on, and could stand in for our own page.
    const isServed = addon && request.headers['service-worker'] === undefined;
    const file = isServed ? await locate(addon.folder, percentDecode(rest)) : undefined;
    if (file) await sendFile(request, response, file);
    else if (rest === '') await ownPage(request, response, rest);
    else refuse(response, REFUSALS.path);
  };
  return [
    { path: '/', linkable: true, handle },
    { path: '/*', handle },
  ];
}
